package io.patterndocs.samples.internal.examples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.ExampleValues;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.run.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A function {@code judge(result, expected, ...arguments)} that an author wrote, for a problem with several right answers. */
record AuthorsJudge(Fence fence, Execution execution) {
    private static final String NAME = "judge";

    /**
     * Whether it accepts an answer. Throws a {@link Fault} if it does not work, or rejects the example's own output.
     */
    boolean accepts(ExampleCall.Fit fit, Datum answer) {
        requireAcceptance(fit.example(), fit.values());
        return ask(fit.values().arguments(), fit.values().output(), answer);
    }

    /** The error if it does not work on one of these examples, or rejects the example's own output. */
    Optional<Diagnostic> errorOn(ExampleSet set) {
        try {
            for (ExampleSet.Placed it : set.examples()) {
                if (it.values() instanceof ExampleValues.Read values) {
                    requireAcceptance(it, values);
                }
            }
            return Optional.empty();
        } catch (Fault broken) {
            return Optional.of(broken.diagnostic());
        }
    }

    private void requireAcceptance(ExampleSet.Placed example, ExampleValues.Read values) {
        if (!ask(values.arguments(), values.output(), values.output())) {
            throw fault(fence.sample().place(), "it rejects the output of " + example.nameFor(fence.sample()));
        }
    }

    /** Whether it accepts an answer to any input. Throws a {@link Fault} if it does not work. */
    boolean ask(List<Datum> input, Datum expected, Datum answer) {
        List<Datum> arguments = new ArrayList<>(List.of(answer, expected));
        arguments.addAll(input);
        Signature judge = fence.outline().signatures().stream()
                .filter(it -> it.name().equals(NAME) && it.takes(arguments.size()))
                .findFirst()
                .orElseThrow(() -> fault(
                        fence.sample().place(),
                        "it needs a function judge(result, expected, ...) with "
                                + TextReport.count(arguments.size(), "parameter")));
        CallResult result = execution
                .now(List.of(Map.entry(fence, fence.submission(judge.at(), List.of(Call.of(judge, arguments)), ""))))
                .get(0)
                .get(0);
        if (result instanceof CallResult.Failed failed) {
            throw fault(
                    fence.sample().place(),
                    "given " + Mismatch.excerpt(answer.json()) + ", it fails: " + Mismatch.printable(failed.message()));
        }
        Datum ruling = ((CallResult.Returned) result).results().get(0);
        if (ruling instanceof Datum.Bool accepted) {
            return accepted.value();
        }
        throw fault(fence.sample().place(), "it returns " + Mismatch.excerpt(ruling.json()) + ", not true or false");
    }

    private static Fault fault(Place place, String why) {
        return new Fault(Code.BAD_SAMPLE.at(place, "this judge cannot be used: " + why));
    }
}
