package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scripts;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the solution whose cases a fence is judged on. */
record ProblemLookup(Runner runner, Scripts scripts, Diagnostics diagnostics) {
    /** Empty if the fence has no problem, or that has no solution. */
    Optional<ProblemCases> of(Sample sample) {
        return scripts.ofProblem(sample.problemIn(scripts))
                .map(script -> new ProblemCases(runner, new Solver(runner, script), scripts.cases(), diagnostics));
    }

    /**
     * How to judge a fence in a language other than Python on its problem's cases. The result is empty if there are none,
     * and an empty list if the fence does not solve the problem. An attempt with no calls only reports.
     */
    Optional<List<Attempt>> attempts(Sample sample, List<Signature> signatures) {
        if (signatures.isEmpty()) {
            return Optional.empty();
        }
        List<Attempt> attempts = new ArrayList<>();
        try {
            Optional<ProblemCases> found = of(sample).filter(ProblemCases::hasInputs);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            ProblemCases problem = found.get();
            SolutionMatch match = problem.match(sample, signatures, constructor -> false);
            problem.unmatched(sample, match)
                    .ifPresent(result -> attempts.add(Attempt.reporting(signatures.get(0), result)));
            for (SolutionMatch.Entry entry : match.entries()) {
                attempts.add(new SolveBridge(problem, sample, signatures, entry).attempt());
            }
        } catch (Fault fault) {
            attempts.add(Attempt.reporting(signatures.get(0), blocked(sample, fault)));
        }
        return Optional.of(attempts);
    }

    /** The result when a fault of the solution or its cases stands in the way. A missing Python is not the fence's. */
    static SampleResult blocked(Sample sample, Fault fault) {
        if (fault.diagnostic().code() == Code.MISSING_RUNTIME) {
            throw fault;
        }
        return SampleResult.of(sample, SampleResult.Level.CASES, Verdict.ERROR, fault.diagnostic());
    }
}
