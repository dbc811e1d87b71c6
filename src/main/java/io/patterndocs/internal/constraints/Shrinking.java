package io.patterndocs.internal.constraints;

import io.patterndocs.internal.examples.Datum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steps that make an input simpler: first deleting a part, then making a value smaller. A step may break a rule. */
final class Shrinking {
    /** By the length of the text, and then by the text, in which a smaller digit or letter comes first. */
    static final Comparator<List<Datum>> SMALLEST_FIRST = Comparator.comparing(
            input -> new Datum.Seq(input).json(),
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));

    private Shrinking() {}

    static Stream<List<Datum>> steps(List<Datum> input) {
        int longest = input.stream().mapToInt(Shrinking::length).max().orElse(0);
        // Delete one index from every list at once, which keeps equal lengths equal. Also try that with a smaller
        // number, which may be their length.
        Stream<List<Datum>> together = IntStream.range(0, longest)
                .mapToObj(i -> input.stream().map(it -> without(it, i)).toList())
                .flatMap(shorter -> Stream.concat(Stream.of(shorter), eachChanged(shorter, Shrinking::smaller)));
        return Stream.concat(together, eachChanged(input, Shrinking::simpler));
    }

    private static Stream<Datum> simpler(Datum value) {
        List<Datum> items = value.items();
        int columns = items.stream().mapToInt(Shrinking::length).min().orElse(0);
        return Stream.of(
                        IntStream.range(0, length(value)).mapToObj(i -> without(value, i)),
                        IntStream.range(0, columns)
                                .<Datum>mapToObj(i -> new Datum.Seq(
                                        items.stream().map(it -> without(it, i)).toList())),
                        eachChanged(items, Shrinking::simpler).<Datum>map(Datum.Seq::new),
                        smaller(value))
                .flatMap(Function.identity());
    }

    private static Stream<Datum> smaller(Datum value) {
        if (!(value instanceof Datum.Num it)) {
            return Stream.empty();
        }
        BigInteger number = it.value().toBigInteger();
        return Stream.of(
                        BigInteger.ZERO,
                        BigInteger.ONE,
                        number.divide(BigInteger.TEN),
                        number.divide(BigInteger.TWO),
                        number.negate(),
                        number.subtract(BigInteger.valueOf(number.signum())))
                .filter(other -> !other.equals(number)
                        && other.abs().compareTo(number.abs().max(BigInteger.ONE)) <= 0)
                .map(other -> new Datum.Num(other.toString()));
    }

    /** The lists that differ from this one in one item. */
    private static Stream<List<Datum>> eachChanged(List<Datum> items, Function<Datum, Stream<Datum>> change) {
        return IntStream.range(0, items.size())
                .boxed()
                .flatMap(i -> change.apply(items.get(i)).map(changed -> {
                    List<Datum> copy = new ArrayList<>(items);
                    copy.set(i, changed);
                    return copy;
                }));
    }

    private static int length(Datum value) {
        return value instanceof Datum.Str
                ? value.text().length()
                : value.items().size();
    }

    private static Datum without(Datum value, int index) {
        if (index >= length(value)) {
            return value;
        } else if (value instanceof Datum.Str) {
            return new Datum.Str(
                    new StringBuilder(value.text()).deleteCharAt(index).toString());
        }
        List<Datum> items = new ArrayList<>(value.items());
        items.remove(index);
        return Datum.asNodes(new Datum.Seq(items));
    }
}
