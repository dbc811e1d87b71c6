package io.patterndocs.runner.internal;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.CaseFolder;
import io.patterndocs.runner.Generator;
import io.patterndocs.runner.Method;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The steps of {@code site run}: choosing methods and inputs, running them, and recording outputs. Each failure is
 * added to the diagnostics.
 *
 * @param command gives the command line that reproduces a trial
 */
public record SolutionRun(Runner runner, Solver solver, Function<Trial, String> command, Diagnostics diagnostics) {
    /** Every method, or the one with this key, or the default method if the key is empty. */
    public List<Method> methods(boolean all, String key) {
        if (all || solver.fault().isPresent()) {
            return solver.methods();
        }
        if (key.isEmpty()) {
            return List.of(solver.reference());
        }
        List<String> keys = solver.methods().stream().map(Method::key).toList();
        if (!keys.contains(key)) {
            String known =
                    (keys.size() == 1 ? "the only one is \"" : "the methods are \"") + String.join("\", \"", keys);
            throw new Fault(Code.UNKNOWN_NAME
                    .at(solver.tablePlace(), "there is no method \"" + key + "\"; " + known + "\"")
                    .suggesting(key, keys));
        }
        return List.of(solver.methods().get(keys.indexOf(key)));
    }

    /** The case with this number. It is a fault if there is none. */
    public Case numberedCase(CaseFolder folder, int number) {
        List<Case> cases = folder.cases(solver.script().stem());
        List<String> numbers = cases.stream().map(known -> "" + known.number()).toList();
        if (!numbers.contains("" + number)) {
            throw new Fault(Code.UNKNOWN_NAME
                    .at(Place.of(solver.script().path()), solver.script().stem() + " has no case " + number)
                    .withHint(cases.isEmpty() ? "" : "its cases are " + String.join(", ", numbers)));
        }
        return cases.get(numbers.indexOf("" + number));
    }

    /** The given cases, followed by {@code count} generated inputs. */
    public List<Case> inputs(List<Case> cases, int count, long seed) {
        List<Case> inputs = new ArrayList<>(cases);
        solver.fault().ifPresent(diagnostics::add);
        if (count > 0 && solver.fault().isEmpty()) {
            Generator generator = new Generator(runner, solver);
            diagnostics
                    .attempt(() -> generator.exists()
                            ? generator.cases(count, seed)
                            : generator.cases(new ConstraintInputs(runner, solver).make(count, seed)))
                    .ifPresent(inputs::addAll);
        } else if (cases.isEmpty() && count == 0) {
            diagnostics.add(solver.script().noCases(runner.project()));
        }
        return inputs;
    }

    /** Judges a method on each input, and hands over each trial as soon as it ends. */
    public void judge(Method method, List<Case> inputs, Consumer<Trial> onTrial) {
        inputs.forEach(input -> onTrial.accept(reported(solver.test(method, input))));
    }

    /** Runs a method on one case, and keeps all that it prints. */
    public Trial observe(Method method, Case input) {
        return reported(solver.observe(method, input));
    }

    /** Writes the missing {@code .out} files. Each case is handed over with its new file, or with none if it failed. */
    public void recordOutputs(List<Method> methods, CaseFolder folder, BiConsumer<Case, Optional<String>> onCase) {
        for (Case input : folder.cases(solver.script().stem())) {
            if (input.expected().isEmpty()) {
                Trial trial = observe(methods.size() == 1 ? methods.get(0) : solver.reference(), input);
                onCase.accept(
                        input,
                        trial.failed()
                                ? Optional.empty()
                                : Optional.of(
                                        folder.record(input, trial.outcome().stdout())));
            }
        }
    }

    private Trial reported(Trial trial) {
        if (trial.failed()) {
            diagnostics.add(solver.fault().orElseGet(() -> trial.diagnostic(command.apply(trial))));
        }
        return trial;
    }
}
