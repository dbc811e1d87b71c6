package io.patterndocs.internal.examples;

import java.util.List;
import java.util.Optional;

/** The values that an example states, or the reason why it states none beyond doubt. */
public sealed interface ExampleValues {
    /**
     * The arguments, in the written order, and the result.
     *
     * @param unordered whether the output was written in braces, which may have meant a set
     */
    record Read(List<Literals.Argument> input, Datum output, boolean unordered) implements ExampleValues {}

    /** No values. {@code why} completes "the example at line 3 ...". */
    record Unreadable(String why) implements ExampleValues {}

    static ExampleValues of(Example example) {
        if (example.garbled()) {
            return unreadable(
                    "has a value in which Markdown reads markup, so it belongs in a code span",
                    example.input() + " gives " + example.output());
        }
        TreeDrawing given = TreeDrawing.in(example.input());
        Optional<List<Literals.Argument>> input = Notation.input(given.rest())
                .filter(read -> given.repeats(
                        read.stream().map(Literals.Argument::value).toList()));
        if (input.isEmpty()) {
            return unreadable("has an input that " + fault(given, "cannot be read"), example.input());
        }
        TreeDrawing wanted = TreeDrawing.in(example.output());
        return Notation.output(wanted.rest())
                .filter(output -> wanted.repeats(List.of(output.value())))
                .<ExampleValues>map(output -> new Read(input.get(), output.value(), output.braces()))
                .orElseGet(() ->
                        unreadable("has an output that " + fault(wanted, "is not a plain value"), example.output()));
    }

    private static String fault(TreeDrawing text, String otherwise) {
        if (!text.nodes().isEmpty()) {
            return "draws a tree and does not give it as a list";
        }
        boolean several = Notation.input(text.rest().replaceAll("\\sor ", ","))
                .filter(values -> values.size() > 1)
                .isPresent();
        return several ? "gives more than one value" : text.rest().isBlank() ? "is empty or a picture" : otherwise;
    }

    private static Unreadable unreadable(String fault, String text) {
        int shown = text.offsetByCodePoints(0, Math.min(60, text.codePointCount(0, text.length())));
        String excerpt = text.substring(0, shown).replaceAll("\\s+", " ") + (shown < text.length() ? "..." : "");
        return new Unreadable(text.isEmpty() ? fault : fault + ": " + excerpt);
    }
}
