package io.patterndocs.internal.constraints;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.internal.examples.Datum;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * A part of an input that a constraint speaks of, such as {@code k}, {@code grid[i].length} or {@code edges[i][0]}.
 *
 * @param argument its index among the arguments
 * @param depth how many indexes follow the argument's name
 * @param column the last index if that is fixed, and otherwise -1
 * @param length whether its length is meant, which for a tree is its number of nodes
 */
record Part(int argument, int depth, int column, boolean length) {
    static Part whole(int argument) {
        return new Part(argument, 0, -1, false);
    }

    Part item(int at) {
        return new Part(argument, depth + 1, at, false);
    }

    Part size() {
        return new Part(argument, depth, column, true);
    }

    /** Whether this is the other part or includes it, as {@code edges[i][j]} includes {@code edges[i][0]}. */
    boolean covers(Part other) {
        return equals(other) || equals(new Part(other.argument, other.depth, -1, other.length));
    }

    /** Whether its value depends on the row, as that of {@code nums[i]} does and that of {@code nums[0]} does not. */
    boolean varies() {
        return depth > 1 || (depth == 1 && column < 0);
    }

    /**
     * Its values in an input, without the nulls of a tree.
     *
     * @param row the first index, or -1 for all rows
     */
    List<Datum> in(List<Datum> input, int row) {
        List<Datum> found = List.of(input.get(argument));
        for (int level = 1; level <= depth; level++) {
            int index = level == depth && column >= 0 ? column : level == 1 ? row : -1;
            found = found.stream()
                    .flatMap(it -> index < 0
                            ? it.items().stream()
                            : index < it.items().size() ? Stream.of(it.items().get(index)) : Stream.empty())
                    .toList();
        }
        return found.stream().filter(it -> !(it instanceof Datum.Null)).toList();
    }

    /** Its values as numbers. A string or a list is encoded as a number that is good only for testing equality. */
    List<BigInteger> numbers(List<Datum> input, int row) {
        return in(input, row).stream().map(this::number).toList();
    }

    private BigInteger number(Datum value) {
        if (length) {
            return BigInteger.valueOf(
                    value instanceof Datum.Str
                            ? value.text().length()
                            : value.items().stream()
                                    .filter(it -> !(it instanceof Datum.Null))
                                    .count());
        }
        return value instanceof Datum.Num it
                ? it.value().toBigInteger()
                : new BigInteger(value.json().getBytes(UTF_8));
    }
}
