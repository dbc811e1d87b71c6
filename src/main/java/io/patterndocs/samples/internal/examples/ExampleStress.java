package io.patterndocs.samples.internal.examples;

import io.patterndocs.diagnostic.Fault;
import io.patterndocs.internal.checker.Answer;
import io.patterndocs.internal.checker.Checker;
import io.patterndocs.internal.checker.Ruling;
import io.patterndocs.internal.constraints.InputSpace;
import io.patterndocs.internal.constraints.NotStressed;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.prose.StatedLimits;
import io.patterndocs.samples.internal.run.Execution;
import io.patterndocs.samples.internal.stress.Entrant;
import io.patterndocs.samples.internal.stress.StressTest;
import io.patterndocs.samples.internal.verdict.Attempt;
import io.patterndocs.samples.internal.verdict.Observation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Sets up the stress test of one problem: makes its inputs, collects its solutions, and compares their answers. */
public final class ExampleStress {
    private final ExampleSet set;
    private final int count;
    private final Map<List<Object>, String> refusals = new HashMap<>();
    private Optional<StressTest> test = Optional.empty();
    private Optional<AuthorsJudge> judge = Optional.empty();
    private String reason = "no solution can be called with its examples";

    /** @param count how many inputs to make */
    ExampleStress(ExampleSet set, int count) {
        this.set = set;
        this.count = count;
    }

    public Optional<StressTest> test() {
        return test;
    }

    /** Compares the solutions whose fences are {@code proved}. */
    public StressTest.Ending judge(Execution execution, Predicate<Fence> proved) {
        return test.map(it -> it.judge(execution, this::rule, proved))
                .orElseGet(() -> StressTest.Ending.skipped(set.place(), reason));
    }

    /** Adds a solution to the test, and returns its attempt with a call for each input appended. */
    Attempt enter(Fence fence, ExampleCheck check, Attempt attempt, Optional<AuthorsJudge> stated) {
        if (attempt.confidence() != Attempt.Confidence.SURE
                || !attempt.tries()
                || fence.sample().says("fails")
                || !prepare(check)) {
            return attempt;
        }
        judge = stated;
        ExampleCall.Fit first = check.fits.get(0);
        ReturnedAnswers reader = check.reader();
        Function<List<Datum>, Call> call = input -> first.withInput(input).call();
        int own = attempt.calls().size();
        Function<List<CallResult>, Attempt.Checked> onExamples =
                results -> attempt.check().apply(results.subList(0, Math.min(own, results.size())));
        List<Call> calls = new ArrayList<>(attempt.calls());
        test.orElseThrow().inputs().forEach(input -> calls.add(call.apply(input).at(Call.Pace.QUICK)));
        test.orElseThrow()
                .add(new Entrant(
                        fence,
                        check.entry,
                        fence.submission(check.entry.at(), calls, ""),
                        results -> onExamples.apply(results).observation() instanceof Observation.Passed,
                        call,
                        (input, returned) -> reader.of(first.withInput(input), returned)));
        return new Attempt(attempt.entry(), attempt.confidence(), calls, onExamples, true);
    }

    /**
     * Whether this solution can take part. The inputs are made for the first that can, because its parameters name the
     * arguments if the examples do not.
     */
    private boolean prepare(ExampleCheck check) {
        ExampleCall.Fit first = check.fits.get(0);
        if (set.limits().isEmpty()) {
            reason = "it says `stress: false`";
            return false;
        } else if (first.call().invocations().size() > 1
                || check.entry.isConstructor()
                || ExampleCall.namesANode(check.entry, first.arguments())) {
            reason = "its examples are not plain calls";
            return false;
        }
        List<String> shown = first.values().names();
        if (test.isEmpty()) {
            List<String> names = IntStream.range(0, shown.size())
                    .mapToObj(i -> shown.get(i).isEmpty()
                            ? check.entry.parameters().get(i).name()
                            : shown.get(i))
                    .toList();
            makeTest(
                    names,
                    check.fits.stream()
                            .filter(it -> it.order().equals(first.order()))
                            .map(it -> it.values().arguments())
                            .toList());
        }
        return test.filter(it -> it.inputs().get(0).size() == shown.size()).isPresent();
    }

    /** After a refusal the constraints are parsed again only for other names or examples, which may fit them. */
    private void makeTest(List<String> names, List<List<Datum>> examples) {
        List<Object> key = List.of(names, examples);
        if (refusals.containsKey(key)) {
            reason = refusals.get(key);
            return;
        }
        StatedLimits limits = set.limits().orElseThrow().get();
        try {
            test = Optional.of(new StressTest(
                    set.place(), new InputSpace(names, examples, limits.constraints(), limits.statement()), count));
        } catch (NotStressed refusal) {
            reason = refusal.why();
            refusals.put(key, reason);
        }
    }

    /**
     * Compares two answers. An author's judge must accept each with the other as expected; if it crashes, the input is
     * undecided.
     */
    private Ruling.Kind rule(List<Datum> input, Answer expected, Answer actual) {
        if (judge.isPresent()) {
            try {
                return judge.get().ask(input, expected.value(), actual.value())
                                && judge.get().ask(input, actual.value(), expected.value())
                        ? Ruling.Kind.RIGHT
                        : Ruling.Kind.WRONG;
            } catch (Fault broken) {
                return Ruling.Kind.UNDECIDED;
            }
        }
        Answer.Form form = expected.form() == Answer.Form.NODES ? expected.form() : actual.form();
        return Checker.check(
                        set.expected(input, expected.value()),
                        List.of(new Answer(actual.value(), actual.other(), form)))
                .kind();
    }
}
