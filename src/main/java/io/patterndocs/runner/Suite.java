package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Proofs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Every method of a solution, tried on every one of its cases.
 *
 * @param trials by method, then by case; none if it has no cases
 */
public record Suite(Script script, List<Method> methods, List<Trial> trials) {
    /** Runs it, and reports its failures or its lack of cases. */
    public static Suite run(Runner runner, Script script, CaseFolder folder, Diagnostics diagnostics) {
        List<Case> cases = folder.cases(script.stem());
        Solver solver = new Solver(runner, script, cases.stream().findFirst());
        List<Method> methods = solver.methods();
        List<Trial> trials =
                runner.map(methods, method -> runner.map(cases, input -> solver.test(method, input))).stream()
                        .flatMap(List::stream)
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

    /** What each method that did not fail has proved, by its key. */
    public Map<String, Proofs.Proof> proofs() {
        Map<String, Proofs.Proof> proofs = new LinkedHashMap<>();
        for (Method method : methods) {
            List<Trial> own = trials.stream()
                    .filter(trial -> trial.method().equals(method))
                    .toList();
            int passed = (int) own.stream()
                    .filter(trial -> trial.outcome().verdict() == Verdict.PASS)
                    .count();
            if (own.stream().noneMatch(Trial::failed)) {
                proofs.put(
                        method.key(),
                        new Proofs.Proof(passed > 0 ? Proofs.Claim.PASSES_CASES : Proofs.Claim.NO_CASES, passed));
            }
        }
        return proofs;
    }
}
