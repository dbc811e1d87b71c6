package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.runner.internal.calls.Cause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A solution's generator of inputs. Any failure in it is thrown as a {@link Fault}. */
public final class Generator {
    /** How many of the smallest inputs show whether the judge needs an expected output. */
    private static final int PROBED_INPUTS = 8;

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
     * Inputs that depend only on the seed. Unless the judge works without an expected output, each expects the
     * reference method's output.
     */
    public List<Case> cases(int count, long seed) {
        return cases(texts(checked(runner.run(job(seed).with("count", count)))));
    }

    /** The same for inputs that were made in another way. */
    public List<Case> cases(List<String> texts) {
        List<Case> inputs = inputs(texts);
        List<Case> some = smallestFirst(inputs).stream().limit(PROBED_INPUTS).toList();
        return solver.hasJudge() && judgesAlone(tried(some, runner.limits().timeoutSeconds()))
                ? inputs
                : runner.map(inputs, this::answered);
    }

    /**
     * Runs the reference method on the generated inputs, smallest first, and returns the trials that pass. Duplicates
     * are left out, and so are inputs that are very long or take more than {@code seconds} of processor time.
     *
     * @param onFault called if the generator fails, in which case the inputs before the failure are used, or if the
     *     reference method crashes on every input
     */
    public List<Trial> accepted(int count, long seed, double seconds, Consumer<Diagnostic> onFault) {
        Outcome made = hurried(count, seed);
        if (made.verdict().failed()) {
            onFault.accept(fault(made));
        }
        List<Case> inputs = smallestFirst(inputs(texts(made))).stream()
                .filter(input -> input.input().length() < SharedProcess.LONGEST_TEXT)
                .toList();
        List<Trial> trials = tried(inputs, seconds);
        if (!trials.isEmpty()
                && !made.verdict().failed()
                && trials.stream().allMatch(it -> it.outcome().verdict() == Verdict.ERROR)) {
            onFault.accept(Code.BAD_GENERATOR
                    .at(Place.of(path), "no generated input is used: the default method crashes on every one")
                    .withSeverity(Severity.NOTE));
        }
        if (!solver.hasJudge()
                || !judgesAlone(trials.stream().limit(PROBED_INPUTS).toList())) {
            List<Trial> answered = trials.stream()
                    .filter(Generator::hasOutput)
                    .map(it -> trial(it.input().expecting(it.outcome().stdout()), it.outcome()))
                    .toList();
            trials = solver.hasJudge()
                    ? tried(answered.stream().map(Trial::input).toList(), seconds)
                    : answered;
        }
        return trials.stream().filter(trial -> !trial.failed()).toList();
    }

    /** How many inputs can be asked for: all of them, or as many as the generator gives before it breaks down. */
    public int available(int count, long seed) {
        Outcome made = hurried(count, seed);
        return made.verdict().failed() ? made.rows().size() : count;
    }

    /**
     * Generates with a short time limit for each input, so that a generator that hangs does not cost the full limit.
     */
    private Outcome hurried(int count, long seed) {
        double seconds = Math.max(1, runner.limits().timeoutSeconds() / 10);
        return runner.run(job(seed).with("count", count).with("seconds", seconds));
    }

    private static List<String> texts(Outcome made) {
        return made.rows().stream().map(row -> row.getOrDefault("input", "")).toList();
    }

    private List<Case> inputs(List<String> texts) {
        List<Case> cases = new ArrayList<>();
        for (String text : texts) {
            int number = cases.size() + 1;
            String name = solver.script().stem() + "_generated_" + number;
            cases.add(new Case(name, number, text, Optional.empty(), true));
        }
        return cases;
    }

    private static List<Case> smallestFirst(List<Case> inputs) {
        Set<String> seen = new HashSet<>();
        return inputs.stream()
                .filter(input -> seen.add(input.input()))
                .sorted(Comparator.comparingInt(input -> input.input().length()))
                .toList();
    }

    private List<Trial> tried(List<Case> inputs, double seconds) {
        Job job = solver.solving(solver.reference().key());
        List<Outcome> outcomes = solver.attemptEach(input -> job, inputs, solver.hasJudge(), seconds);
        return IntStream.range(0, outcomes.size())
                .mapToObj(i -> trial(inputs.get(i), outcomes.get(i)))
                .toList();
    }

    private Trial trial(Case input, Outcome outcome) {
        return new Trial(solver.script(), solver.reference(), input, outcome);
    }

    private static boolean hasOutput(Trial trial) {
        return !trial.failed() || trial.outcome().verdict() == Verdict.FAIL;
    }

    /** An input of size n. */
    String ofSize(int n, long seed) {
        Outcome made = runner.measure(job(seed).with("size", n), Double.MAX_VALUE);
        return checked(made).fact("input").orElse("") + "\n";
    }

    /**
     * Whether the judge works without an expected output. Many only compare with it, and without one reject everything
     * or accept anything of the right shape. So the judge must reject the output of a different input.
     */
    private boolean judgesAlone(List<Trial> trials) {
        List<Trial> accepted = trials.stream().filter(trial -> !trial.failed()).toList();
        if (accepted.isEmpty()) {
            // It rejected every output. If it also rejects one that is given as the expected output, it is not just
            // comparing.
            return trials.stream().filter(Generator::hasOutput).limit(1).allMatch(trial -> {
                String own = trial.outcome().stdout();
                return refuses(trial.input().expecting(own), own);
            });
        }
        return accepted.stream()
                .anyMatch(trial -> refuses(
                        trial.input(),
                        accepted.stream()
                                .map(other -> other.outcome().stdout())
                                .filter(other -> !other.equals(trial.outcome().stdout()))
                                .findFirst()
                                .orElse("no answer")));
    }

    private boolean refuses(Case input, String output) {
        Job job = solver.job("judge").with("input", input.input()).with("actual", output);
        return runner.run(job.expecting(input.expected())).verdict().failed();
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
        return Job.of("generate")
                .with("generator", runner.locate(path))
                .with("seed", seed)
                .with("seconds", 0);
    }

    private Outcome checked(Outcome outcome) {
        if (outcome.verdict().failed()) {
            throw new Fault(fault(outcome));
        }
        return outcome;
    }

    private Diagnostic fault(Outcome outcome) {
        // Where a slow generator was stopped differs from run to run, and the finding should not.
        Optional<Place> place = outcome.place().filter(it -> outcome.cause() != Cause.TIMEOUT);
        return Code.BAD_SOLUTION.at(place.orElse(Place.of(path)), "cannot generate inputs: " + outcome.message());
    }
}
