package io.patterndocs.samples.internal.examples;

import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.ExampleValues;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.internal.calls.Call;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** An example as a call of one definition, or the reason why it cannot be one. */
sealed interface ExampleCall {
    /**
     * A call.
     *
     * @param named whether the example names its inputs as the definition names its parameters
     * @param order for each parameter, the index of its value in the example; empty for a design problem
     */
    record Fit(
            ExampleSet.Placed example,
            ExampleValues.Read values,
            Call call,
            List<Signature> methods,
            boolean named,
            List<Integer> order)
            implements ExampleCall {
        /** The arguments of its first invocation, in the order of the parameters. */
        List<Datum> arguments() {
            return call.invocations().get(0).arguments();
        }

        /** The same call on other values. The output stays, since it shows the form of an answer. */
        Fit withInput(List<Datum> input) {
            List<Literals.Argument> arguments =
                    input.stream().map(it -> new Literals.Argument("", it)).toList();
            Call other = Call.of(methods.get(0), order.stream().map(input::get).toList());
            return new Fit(
                    example,
                    new ExampleValues.Read(arguments, values.output(), values.prefixOf()),
                    other,
                    methods,
                    named,
                    order);
        }
    }

    /** No call. {@code why} completes "the example at line 3 ...". */
    record Misfit(ExampleSet.Placed example, String why) implements ExampleCall {}

    /** A design problem's methods, and the decoder that goes with an encoder, are found among {@code all} the definitions. */
    static ExampleCall of(ExampleSet.Placed example, Signature entry, List<Signature> all) {
        if (!(example.values() instanceof ExampleValues.Read values)) {
            return new Misfit(example, ((ExampleValues.Unreadable) example.values()).why());
        }
        return entry.isConstructor()
                ? design(example, values, entry, all)
                : ordinary(example, values, entry, decoder(entry, all));
    }

    /** The class and then the methods that an example calls, if it is that of a design problem. */
    static List<String> designedCalls(ExampleValues.Read values) {
        List<Literals.Argument> input = values.input();
        List<String> names =
                input.get(0).value().items().stream().map(Datum::text).toList();
        boolean isDesign = input.size() == 2
                && names.size() > 1
                && names.size() == input.get(1).value().items().size()
                && names.get(0).matches("[A-Z]\\w*")
                && names.stream().allMatch(name -> name.matches("[A-Za-z_]\\w*"))
                && input.get(1).value().items().stream().allMatch(Datum.Seq.class::isInstance);
        return isDesign ? names : List.of();
    }

    /** The definition that undoes this one, as "decode" undoes "encode", and "unpack" undoes "pack". */
    static Optional<Signature> decoder(Signature encoder, List<Signature> all) {
        String stem = Signature.fold(encoder.name()).replaceFirst("^en", "");
        return all.stream()
                .filter(it -> it.owner().equals(encoder.owner()) && it.takes(1) && encoder.takes(1))
                .filter(it -> it.isNamed("de" + stem) || it.isNamed("un" + stem))
                .findFirst();
    }

    private static ExampleCall ordinary(
            ExampleSet.Placed example, ExampleValues.Read read, Signature entry, Optional<Signature> decoder) {
        List<Literals.Argument> input = read.input();
        if (!entry.takes(input.size())) {
            return new Misfit(
                    example,
                    "has " + TextReport.count(input.size(), "input") + ", and " + entry.name() + " takes "
                            + entry.parameters().size());
        }
        List<String> parameters = entry.parameters().stream()
                .limit(input.size())
                .map(it -> Signature.fold(it.name()))
                .toList();
        List<String> names = read.names().stream().map(Signature::fold).toList();
        boolean named = !names.contains("") && names.containsAll(parameters) && parameters.containsAll(names);
        List<Integer> order = order(parameters, names);
        List<Datum> values = order.stream().map(i -> input.get(i).value()).toList();
        Call call = Call.of(entry, values);
        // An example whose output is its input describes the round trip.
        Optional<Signature> undoing = decoder.filter(it -> read.output().equals(values.get(0)));
        Signature last = undoing.orElse(entry);
        ValueType result = last.result().base() == ValueType.Base.VOID && !values.isEmpty()
                ? last.parameters().get(0).type()
                : last.result();
        boolean outputFits = read.output() instanceof Datum.Null
                || result.fits(
                        read.prefixOf() < 0
                                ? read.output()
                                : read.output().items().get(0))
                || (result.isNode() && namesANode(entry, values));
        Optional<String> misfit = misfit(entry, values)
                .or(() -> Optional.of("has an output of another type than " + entry.name() + " gives: "
                                + Mismatch.excerpt(read.output().json()))
                        .filter(it -> !outputFits));
        return misfit.<ExampleCall>map(why -> new Misfit(example, why))
                .orElseGet(() -> new Fit(
                        example, read, undoing.map(call::thenWithItsResult).orElse(call), List.of(last), named, order));
    }

    /**
     * For each parameter, the index of its input. They are matched by name, or else by a unique prefix ({@code n} for
     * {@code nums}), or else by position.
     */
    private static List<Integer> order(List<String> parameters, List<String> names) {
        List<BiPredicate<String, String>> likenesses = List.of(String::equals, String::startsWith);
        for (BiPredicate<String, String> isLike : likenesses) {
            List<Integer> found = parameters.stream()
                    .flatMap(parameter -> IntStream.range(0, names.size())
                            .filter(i -> !parameter.isEmpty() && isLike.test(names.get(i), parameter))
                            .boxed())
                    .toList();
            if (found.size() == names.size()
                    && Set.copyOf(found).size() == names.size()
                    && parameters.stream().allMatch(it -> names.stream().anyMatch(name -> isLike.test(name, it)))) {
                return found;
            }
        }
        return IntStream.range(0, names.size()).boxed().toList();
    }

    private static ExampleCall design(
            ExampleSet.Placed example, ExampleValues.Read read, Signature entry, List<Signature> all) {
        List<String> names = designedCalls(read);
        if (names.isEmpty() || read.output().items().size() != names.size()) {
            return new Misfit(example, "is not a list of calls with one result for each");
        }
        List<Signature> methods = new ArrayList<>();
        List<Call.Invocation> invocations = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = i == 0 ? entry.name() : names.get(i);
            List<Datum> values = read.input().get(1).value().items().get(i).items();
            Optional<Signature> method = all.stream()
                    .filter(it -> it.unit() == entry.unit() && it.isNamed(name))
                    .filter(it -> it.takes(values.size()) && misfit(it, values).isEmpty())
                    .min(Comparator.comparing(it -> !it.name().equals(name)));
            if (method.isEmpty()) {
                return new Misfit(
                        example,
                        "calls " + name + " with " + Mismatch.excerpt(new Datum.Seq(values).json()) + ", and "
                                + entry.owner() + " has nothing that takes that");
            }
            methods.add(method.get());
            invocations.add(Call.Invocation.of(method.get(), values));
        }
        Call call = new Call(
                Call.ownerOf(entry), invocations.get(0), List.copyOf(invocations.subList(1, invocations.size())));
        return new Fit(example, read, call, methods, true, List.of());
    }

    /** Whether an argument is a node of the first argument, given by its value, as in {@code root = [3,5,1], p = 5}. */
    static boolean namesANode(Signature entry, List<Datum> values) {
        return IntStream.range(0, values.size()).anyMatch(i -> isNodeValue(entry, values, i));
    }

    private static boolean isNodeValue(Signature entry, List<Datum> values, int index) {
        ValueType type = entry.parameters().get(index).type();
        return index > 0
                && type.isNode()
                && type.equals(entry.parameters().get(0).type())
                && values.get(index) instanceof Datum.Num
                && Collections.frequency(values.get(0).items(), values.get(index)) == 1;
    }

    private static Optional<String> misfit(Signature entry, List<Datum> values) {
        return IntStream.range(0, values.size())
                .filter(i -> !entry.parameters().get(i).type().fits(values.get(i)) && !isNodeValue(entry, values, i))
                .mapToObj(i -> "gives " + Mismatch.excerpt(values.get(i).json()) + " for the parameter "
                        + entry.parameters().get(i).name() + ", which has another type")
                .findFirst();
    }
}
