package io.patterndocs.internal.constraints;

import io.patterndocs.internal.examples.Datum;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the examples show of one argument.
 *
 * @param depth how many lists are around its numbers or strings
 * @param text whether those are strings
 * @param even whether its items, be they lists or strings, have equal lengths within each example
 */
record Shape(String name, int depth, boolean text, boolean even) {
    /** Empty unless its values are all whole numbers or all strings, at one depth. */
    static Optional<Shape> of(String name, int argument, List<List<Datum>> examples) {
        Part part = Part.whole(argument);
        while (part.depth() < 3 && valuesOf(part, examples).anyMatch(Datum.Seq.class::isInstance)) {
            part = part.item(-1);
        }
        List<Datum> leaves = valuesOf(part, examples).toList();
        boolean text = leaves.stream().allMatch(Datum.Str.class::isInstance);
        Part rows = Part.whole(argument).item(-1).size();
        boolean even = examples.stream()
                .allMatch(it -> Set.copyOf(rows.numbers(it, -1)).size() <= 1);
        int depth = part.depth();
        boolean isPlain = !leaves.isEmpty()
                && (text || leaves.stream().allMatch(it -> it instanceof Datum.Num number && !number.isDecimal()))
                && IntStream.range(0, depth)
                        .allMatch(level -> valuesOf(new Part(argument, level, -1, false), examples)
                                .allMatch(Datum.Seq.class::isInstance));
        return Optional.of(new Shape(name, depth, text, even)).filter(it -> isPlain);
    }

    /** How many of its levels have a length: each list, and the strings. */
    int levels() {
        return depth + (text ? 1 : 0);
    }

    /** Its numbers or strings. */
    Part leaves(int argument) {
        return new Part(argument, depth, -1, false);
    }

    private static Stream<Datum> valuesOf(Part part, List<List<Datum>> examples) {
        return examples.stream().flatMap(it -> part.in(it, -1).stream());
    }
}
