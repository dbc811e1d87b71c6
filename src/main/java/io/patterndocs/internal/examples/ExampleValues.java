package io.patterndocs.internal.examples;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parsed values of an example, or the reason why they cannot be parsed unambiguously. */
public sealed interface ExampleValues {
    /**
     * The arguments, in the written order, and the result.
     *
     * @param prefixOf for an output such as {@code 2, nums = [1,2,_]}, the index of that argument, and otherwise -1. The
     *     output is then a list of the count and of that many items, which the call leaves at the argument's start
     */
    record Read(List<Literals.Argument> input, Datum output, int prefixOf) implements ExampleValues {
        public List<String> names() {
            return input.stream().map(Literals.Argument::name).toList();
        }

        public List<Datum> arguments() {
            return input.stream().map(Literals.Argument::value).toList();
        }
    }

    /** No values. {@code why} completes "the example at line 3 ...". */
    record Unreadable(String why) implements ExampleValues {}

    /** The values of those examples that can be read. */
    static List<Read> readable(Stream<Example> examples) {
        return examples.map(ExampleValues::of)
                .filter(Read.class::isInstance)
                .map(Read.class::cast)
                .toList();
    }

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
                .filter(output -> wanted.repeats(List.of(output)))
                .<ExampleValues>map(output -> new Read(input.get(), output, -1))
                .or(() -> countAndPrefix(input.get(), example.output()))
                .orElseGet(() ->
                        unreadable("has an output that " + fault(wanted, "is not a plain value"), example.output()));
    }

    /**
     * Parses an output such as {@code 2, nums = [1,2,_]}: a count, then an argument with that many items before any
     * blanks.
     */
    private static Optional<ExampleValues> countAndPrefix(List<Literals.Argument> input, String output) {
        List<String> names = input.stream().map(Literals.Argument::name).toList();
        return Notation.input(output.replaceAll("(?<=[\\[,]) ?_(?:,|(?=]))", "").replaceFirst("\\((.*)\\)", ",$1"))
                .filter(read -> read.size() == 2
                        && read.get(0).name().isEmpty()
                        && names.contains(read.get(1).name()))
                .filter(read -> read.get(1).value() instanceof Datum.Seq items
                        && read.get(0).value().equals(Datum.Num.of(items.items().size())))
                .map(read -> new Read(
                        input,
                        new Datum.Seq(
                                read.stream().map(Literals.Argument::value).toList()),
                        names.indexOf(read.get(1).name())));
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
