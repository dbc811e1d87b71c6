package io.patterndocs.samples;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.internal.calls.Call;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An example as a call of one definition, or the reason why it cannot be one. */
sealed interface ExampleCall {
    /** A call. It is {@code named} if the example names its inputs as the definition names its parameters. */
    record Fit(ExampleSet.Placed example, Call call, Datum expected, boolean named) implements ExampleCall {}

    /** No call. {@code why} completes "the example at line 3 ...". */
    record Misfit(ExampleSet.Placed example, String why) implements ExampleCall {}

    /** A design problem's methods are found among {@code all} the fence's definitions. */
    static ExampleCall of(ExampleSet.Placed example, Signature entry, List<Signature> all) {
        Optional<List<Literals.Argument>> input =
                Literals.arguments(example.example().input());
        Optional<Datum> output = Literals.value(example.example().output());
        if (input.isEmpty()) {
            return new Misfit(
                    example,
                    "has an input that cannot be read: "
                            + Mismatch.excerpt(example.example().input()));
        } else if (output.isEmpty()) {
            return new Misfit(
                    example,
                    "has an output that is not a plain value: "
                            + Mismatch.excerpt(example.example().output()));
        }
        return entry.isConstructor()
                ? design(example, input.get(), output.get(), entry, all)
                : ordinary(example, input.get(), output.get(), entry);
    }

    /** The class that an example constructs, if it is that of a design problem. */
    static Optional<String> designedClass(ExampleSet.Placed example) {
        return Literals.arguments(example.example().input())
                .filter(ExampleCall::isDesign)
                .map(input -> input.get(0).value().items().get(0).text());
    }

    private static boolean isDesign(List<Literals.Argument> input) {
        List<Datum> names = input.get(0).value().items();
        return input.size() == 2
                && names.size() > 1
                && names.size() == input.get(1).value().items().size()
                && names.get(0).text().matches("[A-Z]\\w*")
                && names.stream().allMatch(name -> name.text().matches("[A-Za-z_]\\w*"))
                && input.get(1).value().items().stream().allMatch(Datum.Seq.class::isInstance);
    }

    private static ExampleCall ordinary(
            ExampleSet.Placed example, List<Literals.Argument> input, Datum output, Signature entry) {
        if (!entry.takes(input.size())) {
            return new Misfit(
                    example,
                    "has " + input.size() + (input.size() == 1 ? " input" : " inputs") + ", and " + entry.name()
                            + " takes " + entry.parameters().size());
        }
        List<String> parameters = entry.parameters().stream()
                .limit(input.size())
                .map(it -> Signature.fold(it.name()))
                .toList();
        List<String> names = input.stream().map(it -> Signature.fold(it.name())).toList();
        boolean named = !names.contains("") && names.containsAll(parameters) && parameters.containsAll(names);
        List<Datum> values = IntStream.range(0, input.size())
                .mapToObj(i ->
                        input.get(named ? names.indexOf(parameters.get(i)) : i).value())
                .toList();
        Optional<String> misfit = misfit(entry, values);
        ValueType result = entry.result().base() == ValueType.Base.VOID
                ? entry.parameters().get(0).type()
                : entry.result();
        if (misfit.isEmpty() && !(output instanceof Datum.Null) && !result.fits(output)) {
            misfit = Optional.of("has an output of another type than " + entry.name() + " gives: "
                    + Mismatch.excerpt(output.json()));
        }
        return misfit.<ExampleCall>map(why -> new Misfit(example, why))
                .orElseGet(() -> new Fit(example, Call.of(entry, values), output, named));
    }

    private static ExampleCall design(
            ExampleSet.Placed example,
            List<Literals.Argument> input,
            Datum output,
            Signature entry,
            List<Signature> all) {
        if (!isDesign(input)
                || output.items().size() != input.get(0).value().items().size()) {
            return new Misfit(example, "is not a list of calls with one result for each");
        }
        List<Call.Invocation> invocations = new ArrayList<>();
        for (int i = 0; i < output.items().size(); i++) {
            String name =
                    i == 0 ? entry.name() : input.get(0).value().items().get(i).text();
            List<Datum> values = input.get(1).value().items().get(i).items();
            Optional<Signature> method = all.stream()
                    .filter(it -> it.owner().equals(entry.owner())
                            && Signature.fold(it.name()).equals(Signature.fold(name)))
                    .filter(it -> it.takes(values.size()) && misfit(it, values).isEmpty())
                    .min(Comparator.comparing(it -> !it.name().equals(name)));
            if (method.isEmpty()) {
                return new Misfit(
                        example,
                        "calls " + name + " with " + Mismatch.excerpt(new Datum.Seq(values).json()) + ", and "
                                + entry.owner() + " has nothing that takes that");
            }
            invocations.add(Call.Invocation.of(method.get(), values));
        }
        return new Fit(
                example,
                new Call(entry.owner(), invocations.get(0), List.copyOf(invocations.subList(1, invocations.size()))),
                output,
                true);
    }

    private static Optional<String> misfit(Signature entry, List<Datum> values) {
        return IntStream.range(0, values.size())
                .filter(i -> !entry.parameters().get(i).type().fits(values.get(i)))
                .mapToObj(i -> "gives " + Mismatch.excerpt(values.get(i).json()) + " for the parameter "
                        + entry.parameters().get(i).name() + ", which has another type")
                .findFirst();
    }
}
