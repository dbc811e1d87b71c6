package io.patterndocs.internal.examples;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Compares a result with an example's output. This is the one comparison for every language. */
public final class Equivalence {
    private static final BigDecimal DECIMAL_TOLERANCE = new BigDecimal("1e-5");

    /** An output that is written as a whole number allows only for floating-point rounding. */
    private static final BigDecimal ROUNDING = new BigDecimal("1e-9");

    private Equivalence() {}

    /** Equal item by item. An output with a decimal point is matched within 1e-5, relative or absolute. */
    public static boolean same(Datum expected, Datum actual) {
        if (expected instanceof Datum.Num want && actual instanceof Datum.Num got) {
            BigDecimal tolerance = want.isDecimal()
                    ? DECIMAL_TOLERANCE.multiply(want.value().abs().max(BigDecimal.ONE))
                    : ROUNDING;
            return want.value().subtract(got.value()).abs().compareTo(tolerance) <= 0;
        }
        if (expected instanceof Datum.Seq && actual instanceof Datum.Seq) {
            return expected.items().size() == actual.items().size()
                    && IntStream.range(0, expected.items().size())
                            .allMatch(i ->
                                    same(expected.items().get(i), actual.items().get(i)));
        }
        if (expected instanceof Datum.Dict want && actual instanceof Datum.Dict got) {
            return want.members().keySet().equals(got.members().keySet())
                    && want.members().keySet().stream().allMatch(key -> same(want.get(key), got.get(key)));
        }
        return expected.equals(actual);
    }

    /**
     * Equal but for the order of the items. The order within each item is free too, as in groups of anagrams, unless
     * the output shows that it matters by having two items that differ only in order, as permutations do.
     */
    public static boolean sameInAnyOrder(Datum expected, Datum actual) {
        return paired(expected, actual, Equivalence::same)
                || (!innerOrderMatters(expected.items())
                        && paired(expected, actual, (want, got) -> paired(want, got, Equivalence::same)));
    }

    /** A linked list or a tree in its shortest form: no nulls at the end, and an empty list for no nodes. */
    public static Datum asNodes(Datum value) {
        List<Datum> items = new ArrayList<>(value.items());
        while (!items.isEmpty() && items.get(items.size() - 1) instanceof Datum.Null) {
            items.remove(items.size() - 1);
        }
        return value instanceof Datum.Seq || value instanceof Datum.Null ? new Datum.Seq(items) : value;
    }

    private static boolean innerOrderMatters(List<Datum> items) {
        long asWritten = items.stream().distinct().count();
        long sorted = items.stream()
                .map(item -> item.items().stream().map(Datum::json).sorted().toList())
                .distinct()
                .count();
        return sorted < asWritten;
    }

    /** Whether each expected item has an equal item of its own in the result. */
    private static boolean paired(Datum expected, Datum actual, BiPredicate<Datum, Datum> equal) {
        if (!(expected instanceof Datum.Seq && actual instanceof Datum.Seq)) {
            return same(expected, actual);
        }
        List<Datum> unpaired = new ArrayList<>(actual.items());
        for (Datum item : expected.items()) {
            int found = IntStream.range(0, unpaired.size())
                    .filter(i -> equal.test(item, unpaired.get(i)))
                    .findFirst()
                    .orElse(-1);
            if (found < 0) {
                return false;
            }
            unpaired.remove(found);
        }
        return unpaired.isEmpty();
    }
}
