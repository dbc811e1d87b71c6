package io.patterndocs.runner.internal;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.CaseFolder;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Method;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Suite;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Checks the methods of a solution other than the default: that they really ran, and on generated inputs. */
public record OtherMethods(Runner runner, CaseFolder folder, Diagnostics diagnostics) {
    /** The suite with what those checks add. Each failure is reported. */
    public Suite check(Suite suite) {
        if (suite.methods().size() < 2) {
            return suite;
        }
        List<Case> cases = folder.cases(suite.script().stem());
        Solver solver = new Solver(runner, suite.script(), cases.stream().findFirst());
        List<Method> others = suite.methods().stream()
                .filter(solver::isAlternative)
                .filter(method -> suite.trialsOf(method).stream().noneMatch(Trial::failed))
                .toList();
        if (others.isEmpty()) {
            return suite;
        }
        GeneratedInputs inputs = GeneratedInputs.of(runner, solver, cases, diagnostics);
        List<Trial> trials = new ArrayList<>();
        Map<String, List<Proofs.Check>> generated = new TreeMap<>();
        for (Method method : suite.methods()) {
            List<Trial> own = suite.trialsOf(method);
            // With no cases, the largest generated input shows whether solve() uses the method.
            List<Case> probes = Stream.concat(own.stream().map(Trial::input), last(inputs.inputs()))
                    .filter(input -> input.generated() || solver.canJudge(input))
                    .toList();
            if (!others.contains(method) || probes.isEmpty()) {
                trials.addAll(own);
                continue;
            }
            Optional<Job> job = Stream.of(false, true)
                    .map(force -> solver.solving(method.key()).with("force", force))
                    .filter(it -> probes.stream()
                            .anyMatch(input -> solver.attempt(it, input).reached()))
                    .findFirst();
            if (job.isEmpty()) {
                own.forEach(trial -> trials.add(
                        unproved(method, trial, "solve() never calls it", "call get_solver(SOLUTIONS) in solve()")));
                continue;
            }
            GeneratedInputs.Result result = inputs.check(input -> job.get());
            generated.put(method.key(), result.passed());
            trials.addAll(own);
            result.failure().ifPresent(failure -> trials.add(reported(solver, method, failure)));
        }
        return new Suite(suite.script(), suite.methods(), trials, generated);
    }

    private static Stream<Case> last(List<Case> inputs) {
        return inputs.stream().skip(Math.max(0, inputs.size() - 1));
    }

    private Trial reported(Solver solver, Method method, Trial failure) {
        String command = GeneratedInputs.command(runner, solver, method.key());
        if (failure.outcome().verdict() == Verdict.TIMEOUT) {
            String why =
                    "on " + failure.input().name() + ", " + failure.outcome().message();
            return unproved(method, failure, why, "look for an endless loop with `" + command + "`");
        }
        Trial trial = new Trial(failure.script(), method, failure.input(), failure.outcome());
        diagnostics.add(trial.diagnostic(command));
        return trial;
    }

    private Trial unproved(Method method, Trial trial, String why, String hint) {
        diagnostics.add(Code.UNPROVED_SAMPLE
                .at(method.place(), "method " + method.key() + " is not proved: " + why)
                .withHint(hint));
        return new Trial(trial.script(), method, trial.input(), Outcome.of(Verdict.SKIP, why));
    }
}
