package io.patterndocs.internal.checker;

import io.patterndocs.internal.examples.Datum;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Compares two values, either in order or ignoring order.
 *
 * @param tolerance how far a number may be from an expected one with a decimal point, relative or absolute
 * @param forWhole the absolute tolerance if the expected number is an integer and the actual one has a decimal point
 */
record Comparison(BigDecimal tolerance, BigDecimal forWhole) {
    static final Comparison EXACT = new Comparison(BigDecimal.ZERO, BigDecimal.ZERO);

    boolean same(Datum expected, Datum actual) {
        if (expected instanceof Datum.Num want && actual instanceof Datum.Num got) {
            BigDecimal allowed = want.isDecimal()
                    ? tolerance.multiply(want.value().abs().max(BigDecimal.ONE))
                    : got.isDecimal() ? forWhole : BigDecimal.ZERO;
            return want.value().subtract(got.value()).abs().compareTo(allowed) <= 0;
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

    /** Equal but for the order of the outermost list. */
    boolean sameItems(Datum expected, Datum actual) {
        return same(sorted(expected), sorted(actual));
    }

    /** Equal but for that order and the order inside each item, as two groupings of anagrams are. */
    boolean sameGroups(Datum expected, Datum actual) {
        return sameItems(eachSorted(expected), eachSorted(actual));
    }

    /**
     * Whether two items are permutations of each other, as in {@code [[1,2],[2,1]]}. Their inner order then matters.
     */
    static boolean innerOrderCounts(Datum expected) {
        return eachSorted(expected).items().stream().distinct().count()
                < expected.items().stream().distinct().count();
    }

    /** A list without its repeats. */
    static Datum distinct(Datum value) {
        Set<Datum> items = new TreeSet<>(Comparison::compare);
        items.addAll(value.items());
        return value instanceof Datum.Seq ? new Datum.Seq(List.copyOf(items)) : value;
    }

    private static Datum sorted(Datum value) {
        return value instanceof Datum.Seq
                ? new Datum.Seq(
                        value.items().stream().sorted(Comparison::compare).toList())
                : value;
    }

    private static Datum eachSorted(Datum value) {
        return value instanceof Datum.Seq
                ? new Datum.Seq(value.items().stream().map(Comparison::sorted).toList())
                : value;
    }

    /** An arbitrary total order, in which {@code 1} and {@code 1.0} are equal. */
    private static int compare(Datum one, Datum other) {
        if (one instanceof Datum.Num first && other instanceof Datum.Num second) {
            return first.value().compareTo(second.value());
        }
        if (one instanceof Datum.Seq && other instanceof Datum.Seq) {
            return Arrays.compare(
                    one.items().toArray(Datum[]::new), other.items().toArray(Datum[]::new), Comparison::compare);
        }
        int byKind = one.getClass().getName().compareTo(other.getClass().getName());
        return byKind != 0 ? byKind : one.json().compareTo(other.json());
    }
}
