package io.patterndocs.runner.internal;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.CaseFolder;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Method;
import io.patterndocs.runner.Mismatch;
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
    private static final String IGNORED = "solve() never calls it";

    /** How many generated inputs may show, after the cases, that solve() calls a method. */
    private static final int PROBES = 5;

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
            trials.addAll(others.contains(method) ? check(method, own, inputs, generated) : own);
        }
        return new Suite(suite.script(), suite.methods(), trials, generated);
    }

    /** The method's trials as they are to be reported. The generated inputs that it passes go into the map. */
    private List<Trial> check(
            Method method, List<Trial> own, GeneratedInputs inputs, Map<String, List<Proofs.Check>> generated) {
        Solver solver = inputs.solver();
        List<Case> cases =
                own.stream().map(Trial::input).filter(solver::canJudge).toList();
        List<Case> probes = Stream.concat(
                        cases.stream(), inputs.inputs().stream().limit(PROBES))
                .toList();
        Job chosen = solver.solving(method.key()).with("force", false);
        // If solve() always uses the default class, this method would pass without running. So force solve() to use it.
        boolean forced = !probes.isEmpty() && !reaches(solver, chosen, probes);
        Job job = chosen.with("force", forced);
        Optional<String> doubt = forced ? whyUnproved(solver, job, cases, probes) : Optional.empty();
        if (doubt.isPresent()) {
            note(method, doubt.get(), "call get_solver(SOLUTIONS) in solve()");
            return own.stream()
                    .map(trial -> skipped(trial, method, doubt.get()))
                    .toList();
        }
        GeneratedInputs.Result result = inputs.check(input -> job);
        generated.put(method.key(), result.passed());
        return Stream.concat(own.stream(), result.failure().map(it -> reported(inputs, method, it, forced)).stream())
                .toList();
    }

    private static boolean reaches(Solver solver, Job job, List<Case> inputs) {
        return inputs.stream().anyMatch(input -> solver.attempt(job, input).reached());
    }

    /**
     * Why a method that solve() ignores is unproved, if it is. The cases were not written for it, so a failure is not
     * an error.
     */
    private static Optional<String> whyUnproved(Solver solver, Job forced, List<Case> cases, List<Case> probes) {
        for (Case input : cases) {
            Outcome outcome = solver.attempt(forced, input);
            if (outcome.verdict().failed()) {
                return Optional.of(IGNORED + ", and in the default's place it fails " + input.name() + ": "
                        + Mismatch.explain(outcome, input.expected()));
            }
        }
        return reaches(solver, forced, probes) ? Optional.empty() : Optional.of(IGNORED);
    }

    private Trial reported(GeneratedInputs inputs, Method method, Trial failure, boolean forced) {
        String command = inputs.command(method.key());
        if (forced || failure.outcome().verdict() == Verdict.TIMEOUT) {
            String why = "it fails " + failure.input().name() + ": "
                    + Mismatch.explain(failure.outcome(), failure.input().expected());
            note(
                    method,
                    why,
                    (forced ? "call get_solver(SOLUTIONS) in solve(), and " : "") + "run it with `" + command + "`");
            return skipped(failure, method, why);
        }
        Trial trial = new Trial(failure.script(), method, failure.input(), failure.outcome());
        diagnostics.add(trial.diagnostic(command));
        return trial;
    }

    private void note(Method method, String why, String hint) {
        diagnostics.add(Code.UNPROVED_SAMPLE
                .at(method.place(), "method " + method.key() + " is not proved: " + why)
                .withHint(hint));
    }

    private static Trial skipped(Trial trial, Method method, String why) {
        return new Trial(trial.script(), method, trial.input(), Outcome.of(Verdict.SKIP, why));
    }
}
