package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.CaseFolder;
import io.patterndocs.runner.Generator;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Method;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Judges a sample as a solution of its problem.
 *
 * @param scope the sample, last, after those whose definitions it sees
 */
record Binding(Runner runner, Solver solver, CaseFolder folder, List<Sample> scope, Diagnostics diagnostics) {
    private static final int GENERATED = 10;
    private static final long SEED = 1;

    /** Empty if the sample neither solves the problem nor claims to. */
    Optional<SampleResult> check() {
        if (solver.fault().isPresent()) {
            return Optional.of(blocked(solver.fault().get()));
        }
        Outcome found = runner.run(solver.job("bind").with("code", sample().code()));
        if (found.fact("misspelt").isPresent() && !sample().says("problem")) {
            found.rows().forEach(row -> diagnostics.add(misspelt(row)));
        }
        if (found.fact("name").isEmpty()) {
            String hint = found.hint().isEmpty()
                    ? "the solution has no class that a sample could replace"
                    : "define " + found.hint();
            return unbound(
                    "it does not define the solution's method", found.verdict().failed() ? found.message() : hint);
        }
        List<Case> cases;
        try {
            cases = cases();
        } catch (Fault fault) {
            if (fault.diagnostic().code() == Code.MISSING_RUNTIME) {
                throw fault;
            }
            return Optional.of(blocked(fault.diagnostic()));
        }
        if (cases.isEmpty()) {
            String why = new Generator(runner, solver).exists()
                    ? "the solution passes none of its generated inputs"
                    : "no generator";
            return Optional.of(result(
                    Verdict.SKIP,
                    Code.NO_CASES.at(
                            sample().place(), "this sample is not judged: " + stem() + " has no cases, and " + why)));
        }
        boolean reached = false;
        for (Map<String, String> candidate : found.rows()) {
            Job job = solver.solving(candidate.getOrDefault("key", Method.DEFAULT))
                    .with("fences", PythonSamples.fences(scope))
                    .with("binding", candidate);
            for (Case input : cases) {
                Outcome outcome = solver.attempt(job, input);
                if (outcome.verdict().failed()) {
                    return Optional.of(failed(candidate.getOrDefault("name", ""), input, outcome));
                }
                reached |= outcome.reached();
            }
        }
        if (reached && cases.get(0).expectsOwnOutput() && found.rows().stream().allMatch(this::isReference)) {
            return Optional.of(SampleResult.proved(sample(), SampleResult.Level.RUN, Proofs.Claim.RAN, 0));
        }
        Proofs.Claim claim = cases.get(0).generated() ? Proofs.Claim.PASSES_GENERATED : Proofs.Claim.PASSES_CASES;
        return reached
                ? Optional.of(SampleResult.proved(sample(), SampleResult.Level.CASES, claim, cases.size()))
                : unbound(
                        "the solution never passes its input to the class in its table",
                        "read stdin and call get_solver(SOLUTIONS) in solve()");
    }

    /** Whether this is the very class that other code is compared with, which cannot but agree with itself. */
    private boolean isReference(Map<String, String> candidate) {
        return sample().source().equals(solver.script().path())
                && solver.reference().key().equals(candidate.get("key"))
                && candidate.getOrDefault("name", "").equals(candidate.get("replaces"));
    }

    private Diagnostic misspelt(Map<String, String> row) {
        String name = row.getOrDefault("misspelt", "");
        String meant = row.getOrDefault("meant", "");
        return Code.UNCHECKED_SAMPLE
                .at(
                        sample().at(Integer.parseInt(row.getOrDefault("line", "1"))),
                        name + " is not judged: the method of " + stem() + " is " + meant)
                .suggesting(name, List.of(meant));
    }

    /** The problem's cases; without any, the generated inputs that the solution itself passes. */
    private List<Case> cases() {
        List<Case> cases =
                folder.cases(stem()).stream().filter(solver::canJudge).toList();
        Generator generator = new Generator(runner, solver);
        if (!cases.isEmpty() || !generator.exists()) {
            return cases;
        }
        return generator.cases(GENERATED, SEED).stream()
                .filter(this::solutionPasses)
                .toList();
    }

    private boolean solutionPasses(Case input) {
        return solver.test(solver.reference(), input).outcome().verdict() == Verdict.PASS;
    }

    private SampleResult failed(String name, Case input, Outcome outcome) {
        FailureReport failure = new FailureReport(scope, outcome);
        String where = input.generated()
                ? "generated input " + input.number() + " of " + stem() + " (seed " + SEED + ")"
                : input.name();
        Diagnostic finding =
                failure.diagnostic(name + " fails " + where + ": " + Mismatch.explain(outcome, input.expected()));
        List<String> hints = new ArrayList<>(List.of("the input is " + Mismatch.excerpt(input.input())));
        if (!outcome.hint().isEmpty()) {
            hints.add(outcome.hint());
        }
        if (!failure.isInSample() && !solutionPasses(input)) {
            hints.add(
                    "the solution fails this case too: mend " + solver.script().path() + " or the case first");
            if (sample().says("fails")) {
                // Such a failure shows nothing about the sample.
                finding = Code.BAD_SAMPLE.at(finding.place(), finding.message());
            }
        }
        return result(outcome.verdict(), finding.withHint(String.join("\n", hints)));
    }

    /** A fault of the solution, its generator or its cases stands in the way. */
    private SampleResult blocked(Diagnostic fault) {
        return result(Verdict.ERROR, fault);
    }

    private Optional<SampleResult> unbound(String why, String hint) {
        Diagnostic finding = Code.BAD_SAMPLE.at(sample().place(), "cannot bind this sample to " + stem() + ": " + why);
        return sample().says("problem") ? Optional.of(result(Verdict.ERROR, finding.withHint(hint))) : Optional.empty();
    }

    private SampleResult result(Verdict verdict, Diagnostic finding) {
        return SampleResult.of(sample(), SampleResult.Level.CASES, verdict, finding);
    }

    private Sample sample() {
        return scope.get(scope.size() - 1);
    }

    private String stem() {
        return solver.script().stem();
    }
}
