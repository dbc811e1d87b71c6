package io.patterndocs.internal.examples;

/**
 * An example as its author wrote it. {@link ExampleValues} reads the values.
 *
 * @param explanation the text after an {@code Explanation} label, or empty
 * @param line the line of the input label in the text that was read, counted from 1
 * @param garbled whether Markdown took characters out of a value, as it takes the stars out of {@code "a*b*"}
 */
public record Example(String input, String output, String explanation, int line, boolean garbled) {
    public Example(String input, String output, String explanation, int line) {
        this(input, output, explanation, line, false);
    }
}
