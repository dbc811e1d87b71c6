package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Proofs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Every method of a solution, tried on every one of its cases.
 *
 * @param trials by method, then by case; none if it has no cases
 * @param generated the generated inputs that each method passed, by its key. A generated input is in {@code trials}
 *     only if the method did not pass it
 */
public record Suite(
        Script script, List<Method> methods, List<Trial> trials, Map<String, List<Proofs.Check>> generated) {
    public Suite(Script script, List<Method> methods, List<Trial> trials) {
        this(script, methods, trials, Map.of());
    }

    /** Runs it, and reports its failures or its lack of cases. */
    public static Suite run(Runner runner, Script script, CaseFolder folder, Diagnostics diagnostics) {
        List<Case> cases = folder.cases(script.stem());
        Solver solver = new Solver(runner, script, cases.stream().findFirst());
        List<Method> methods = solver.methods();
        List<Method> distinct =
                methods.stream().map(solver::original).distinct().toList();
        List<List<Trial>> runs = runner.map(distinct, method -> runner.map(cases, input -> solver.test(method, input)));
        List<Trial> trials = methods.stream()
                .flatMap(method -> runs.get(distinct.indexOf(solver.original(method))).stream()
                        .map(run -> new Trial(script, method, run.input(), run.outcome())))
                .toList();
        if (cases.isEmpty()) {
            diagnostics.add(script.noCases(runner.project()));
        } else if (solver.fault().isPresent()) {
            diagnostics.add(solver.fault().get());
        } else {
            trials.stream().filter(Trial::failed).forEach(trial -> diagnostics.add(trial.diagnostic(trial.command())));
            cases.stream()
                    .filter(input -> !solver.canJudge(input))
                    .forEach(input -> diagnostics.add(Code.UNUSED_CASE
                            .at(
                                    Place.of(folder.path(script.stem(), input)),
                                    "this case is skipped: it has no .out file, and its solution no judge")
                            .withHint("write " + input.name() + ".out, or record it with `site run " + script.stem()
                                    + " --record`")));
        }
        return new Suite(script, methods, trials);
    }

    /** What each method has proved, by its key. One that failed, or is in doubt, has no entry. */
    public Map<String, Proofs.Proof> proofs() {
        Map<String, Proofs.Proof> proofs = new LinkedHashMap<>();
        for (Method method : methods) {
            List<Trial> own = trialsOf(method);
            List<Proofs.Check> checks = new ArrayList<>(own.stream()
                    .filter(trial -> trial.outcome().verdict() == Verdict.PASS)
                    .map(Trial::check)
                    .toList());
            int cases = checks.size();
            checks.addAll(generated.getOrDefault(method.key(), List.of()));
            if (own.stream()
                    .noneMatch(trial ->
                            trial.failed() || !trial.outcome().message().isEmpty())) {
                proofs.put(
                        method.key(),
                        checks.isEmpty()
                                ? new Proofs.Proof(Proofs.Claim.NO_CASES, 0)
                                : Proofs.Proof.passed(cases, checks.size() - cases, checks));
            }
        }
        return proofs;
    }

    public List<Trial> trialsOf(Method method) {
        return trials.stream().filter(trial -> trial.method().equals(method)).toList();
    }
}
