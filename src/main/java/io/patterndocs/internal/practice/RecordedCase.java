package io.patterndocs.internal.practice;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.internal.languages.node.NodeLanguages;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.TrustedInput;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An input, with the calls that {@code solve()} makes on the solution's class for it. JavaScript is given those calls,
 * and so needs no Python.
 *
 * @param output what the solution printed
 * @param log from the harness's {@code calls.bridge}; empty if the calls cannot be written as JSON
 */
record RecordedCase(TrustedInput input, String output, List<Datum> log) {

    /**
     * Records each input. One for which {@code solve()} never calls a method cannot test a reader's code, and is left
     * out.
     */
    static List<RecordedCase> all(Solver solver, Job recording, List<TrustedInput> inputs, double seconds) {
        List<Outcome> runs = solver.attemptEach(
                input -> recording, inputs.stream().map(TrustedInput::input).toList(), false, seconds);
        List<RecordedCase> recorded = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            TrustedInput input = inputs.get(i);
            Outcome run = runs.get(i);
            String trimmed = input.input().input().replaceFirst("\\A[ \\t\\n]*\\n", "");
            if (run.verdict() != Verdict.PASS && !trimmed.equals(input.input().input())) {
                // The runner, too, tries a case again without its leading blank lines.
                Case old = input.input();
                Case again = new Case(old.name(), old.number(), trimmed, old.expected(), old.generated());
                recorded.addAll(all(solver, recording, List.of(new TrustedInput(again, input.mayDiffer())), seconds));
            } else if (run.verdict() != Verdict.PASS) {
                recorded.add(new RecordedCase(input, "", List.of()));
            } else {
                List<Datum> log = run.fact("calls")
                        .flatMap(Literals::value)
                        .map(Datum::items)
                        .orElse(List.of());
                if (!log.stream().allMatch(RecordedCase::isConstructor)) {
                    recorded.add(new RecordedCase(input, run.stdout(), log));
                }
            }
        }
        return recorded;
    }

    boolean changesArguments() {
        return log.stream().filter(it -> !isConstructor(it)).anyMatch(it -> {
            List<Datum> before = arguments(it);
            List<Datum> after = after(it).items();
            return IntStream.range(0, Math.min(before.size(), after.size()))
                    .anyMatch(i -> !(after.get(i) instanceof Datum.Null)
                            && !after.get(i).equals(before.get(i)));
        });
    }

    /** The recorded results, in the format of the harness's {@code answers} field, without the changed arguments. */
    String resultsAlone() {
        return new Datum.Seq(log.stream()
                        .filter(it -> !isConstructor(it))
                        .map(it -> new Members()
                                .put("result", result(it))
                                .put("arguments", Stream.empty())
                                .datum())
                        .toList())
                .json();
    }

    /** @param argumentsCount whether what the calls leave in their arguments is part of the answer */
    Datum datum(boolean argumentsCount) {
        Case own = input.input();
        return new Members()
                .put("input", own.input())
                .put("expected", own.expected().<Datum>map(Datum.Str::new).orElse(new Datum.Null()))
                .put("shown", own.expected().isPresent() ? "" : output)
                .put("generated", own.generated())
                .put("mayDiffer", input.mayDiffer())
                .put("calls", objects().stream().map(it -> call(it, argumentsCount)))
                .datum();
    }

    /** The log, split at each constructor call. Empty if the calls cannot be replayed in JavaScript. */
    private List<List<Datum>> objects() {
        List<List<Datum>> objects = new ArrayList<>();
        Datum current = new Datum.Null();
        for (Datum it : log) {
            if (isConstructor(it)) {
                objects.add(new ArrayList<>());
                current = it.get("object");
            }
            boolean fits = !input.input().generated() || NodeLanguages.JAVASCRIPT.holds(ValueType.ANY, result(it));
            if (!fits || values(it).isEmpty() || !current.equals(it.get("object"))) {
                return List.of();
            }
            objects.get(objects.size() - 1).add(it);
        }
        objects.removeIf(it -> it.size() == 1);
        boolean passesText = IntStream.range(1, objects.size())
                .anyMatch(i -> decodes(objects.get(i).get(1), objects.get(i - 1).get(1)));
        return passesText ? List.of() : objects;
    }

    private static Datum call(List<Datum> log, boolean argumentsCount) {
        List<Datum> invocations = log.subList(1, log.size());
        return new Members()
                .put("new", invocation(log.get(0), false))
                .put(
                        "calls",
                        IntStream.range(1, log.size())
                                .mapToObj(i -> invocation(log.get(i), decodes(log.get(i), log.get(i - 1)))))
                .exact(
                        "results",
                        new Datum.Seq(
                                invocations.stream().map(RecordedCase::result).toList()))
                .exact("after", argumentsCount ? after(log.get(log.size() - 1)) : new Datum.Seq(List.of()))
                .datum();
    }

    /**
     * Whether this call decodes the earlier call's result, as in {@code decode(encode(x))}. The reader's decoder must
     * then get the output of the reader's encoder, not the recorded text.
     */
    private static boolean decodes(Datum entry, Datum earlier) {
        return entry.get("method")
                        .text()
                        .matches("(?:de|un)"
                                + Pattern.quote(earlier.get("method").text().replaceFirst("^en", "")))
                && arguments(entry).equals(List.of(result(earlier)));
    }

    private static Datum invocation(Datum entry, boolean takesPrevious) {
        return new Members()
                .put("method", entry.get("method"))
                .exact("arguments", new Datum.Seq(arguments(entry)))
                .put("types", takesPrevious ? new Datum.Seq(List.of(new Datum.Str("previous"))) : entry.get("types"))
                .datum();
    }

    private static boolean isConstructor(Datum entry) {
        return entry.get("method").text().equals("__init__");
    }

    /** The result, and then the arguments. */
    private static List<Datum> values(Datum entry) {
        return Literals.value(entry.get("values").text()).map(Datum::items).orElse(List.of());
    }

    private static Datum result(Datum entry) {
        return values(entry).stream().findFirst().orElse(new Datum.Null());
    }

    private static List<Datum> arguments(Datum entry) {
        return values(entry).stream().skip(1).toList();
    }

    private static Datum after(Datum entry) {
        return Literals.value(entry.get("after").text()).orElse(new Datum.Seq(List.of()));
    }
}
