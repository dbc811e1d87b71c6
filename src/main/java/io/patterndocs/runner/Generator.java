package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A solution's generator of inputs. Whatever goes wrong in it is a {@link Fault}. */
public final class Generator {
    private final Runner runner;
    private final Solver solver;
    private final String path;

    public Generator(Runner runner, Solver solver) {
        this.runner = runner;
        this.solver = solver;
        this.path = solver.script().generator();
    }

    public boolean exists() {
        return runner.project().sources().isFile(path);
    }

    /**
     * Seeded inputs, the same for the same seed. Where no judge can rule on an input by itself, the reference method's
     * output is what is expected.
     */
    public List<Case> cases(int count, long seed) {
        List<Case> cases = new ArrayList<>();
        for (Map<String, String> row :
                checked(runner.run(job(seed).with("count", count))).rows()) {
            int number = cases.size() + 1;
            String name = solver.script().stem() + "_generated_" + number;
            cases.add(new Case(name, number, row.getOrDefault("input", ""), Optional.empty(), true));
        }
        return cases.isEmpty() || judgesAlone(cases.get(0)) ? cases : runner.map(cases, this::answered);
    }

    /** An input of size n. */
    String ofSize(int n, long seed) {
        Outcome made = runner.measure(job(seed).with("size", n), Double.MAX_VALUE);
        return checked(made).fact("input").orElse("") + "\n";
    }

    /** Many judges only compare with the expected output, and accept or refuse anything when there is none. */
    private boolean judgesAlone(Case input) {
        Job nonsense = solver.job("judge").with("input", input.input()).with("actual", "no answer");
        if (!solver.hasJudge() || runner.run(nonsense).verdict() == Verdict.PASS) {
            return false;
        }
        Method reference = solver.reference();
        return !solver.test(reference, input).outcome().verdict().failed()
                || solver.test(reference, answered(input)).outcome().verdict().failed();
    }

    private Case answered(Case input) {
        Outcome own = runner.run(solver.solving(solver.reference().key())
                .with("judged", false)
                .with("keep_output", true)
                .with("input", input.input()));
        return own.verdict().failed() ? input : input.expecting(own.stdout());
    }

    private Job job(long seed) {
        if (!exists()) {
            throw new Fault(Code.BAD_SOLUTION
                    .at(Place.of(solver.script().path()), "this solution has no generator")
                    .withHint("write generate(count, seed) and generate_for_complexity(n) in " + path));
        }
        return Job.of("generate").with("generator", runner.locate(path)).with("seed", seed);
    }

    private Outcome checked(Outcome outcome) {
        if (outcome.verdict().failed()) {
            throw new Fault(Code.BAD_SOLUTION.at(
                    outcome.place().orElse(Place.of(path)), "cannot generate inputs: " + outcome.message()));
        }
        return outcome;
    }
}
