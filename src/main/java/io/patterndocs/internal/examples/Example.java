package io.patterndocs.internal.examples;

/**
 * An example as its author wrote it. {@link Literals} reads the values.
 *
 * @param explanation the text after an {@code Explanation} label, or empty
 * @param line the line of the input label in the text that was read, counted from 1
 */
public record Example(String input, String output, String explanation, int line) {}
