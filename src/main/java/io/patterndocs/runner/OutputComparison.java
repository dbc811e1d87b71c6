package io.patterndocs.runner;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares what a program printed with what is expected, where no {@code JUDGE_FUNC} decides. */
final class OutputComparison {
    private OutputComparison() {}

    /** @param mode a solution's {@code COMPARE_MODE}: exact, sorted or set */
    static boolean matches(String mode, String expected, String actual) {
        if (Mismatch.normalize(expected).equals(Mismatch.normalize(actual))) {
            return true;
        }
        return !mode.equals("exact") && equal(items(mode, expected), items(mode, actual));
    }

    /** Whether two outputs hold the same value, however it is spaced or quoted. */
    static boolean sameValue(String expected, String actual) {
        return equal(
                Literals.value(expected).map(OutputComparison::canonical),
                Literals.value(actual).map(OutputComparison::canonical));
    }

    private static boolean equal(Optional<?> expected, Optional<?> actual) {
        return expected.isPresent() && expected.equals(actual);
    }

    /** The outer list's items in a fixed order. Any other value stays as it is. */
    private static Optional<Object> items(String mode, String output) {
        return Literals.value(output).map(value -> {
            Stream<String> items = value.items().stream().map(OutputComparison::canonical);
            List<String> sorted =
                    (mode.equals("set") ? items.distinct() : items).sorted().toList();
            return value instanceof Datum.Seq ? sorted : canonical(value);
        });
    }

    /** Text that is the same for equal values: {@code 1.0} equals {@code 1}, and neither equals {@code true}. */
    private static String canonical(Datum value) {
        if (value instanceof Datum.Num number) {
            return number.value().stripTrailingZeros().toString();
        }
        if (value instanceof Datum.Dict object) {
            TreeMap<String, String> members = new TreeMap<>();
            object.members().forEach((key, item) -> members.put(new Datum.Str(key).json(), canonical(item)));
            return members.toString();
        }
        return value instanceof Datum.Seq
                ? value.items().stream()
                        .map(OutputComparison::canonical)
                        .toList()
                        .toString()
                : value.json();
    }
}
