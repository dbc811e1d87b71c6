package io.patterndocs.internal.examples;

import java.util.List;
import java.util.regex.Pattern;

/** Finds where an output ends, since no label marks that. */
final class OutputText {
    /** A string literal. An unclosed one runs to the end of its line, so that no line is scanned twice. */
    static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'(?:[^'\\\\\\n]++|\\\\.)*+'?");

    /** A line that goes on with the output: it has only literals, or starts with "or" or an ellipsis. */
    private static final Pattern VALUES = Pattern.compile(
            "(?i)(?:or\\b|或|\\.{3}|…).*+|(?=[-\\[{(]*+[\\w\\]])(?:[-\\d\\s,，.\\[\\]{}()>→]++|true|false|null|none)++(?:(?://|#).*+)?");

    private OutputText() {}

    /** The first line of the text after the label, and each further line that continues the value or has more values. */
    static String in(String text) {
        List<String> lines = List.of(text.split("\n", -1));
        int end = 0;
        int depth = 0;
        int first = -1;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty()) {
                continue;
            }
            String code = STRING.matcher(line).replaceAll("0");
            boolean drawn = TreeDrawing.isDrawn(lines, i);
            boolean isRow = first > 0 && i == end && line.startsWith("[");
            boolean isMore = i <= end + 1 && !drawn && VALUES.matcher(code).matches();
            if (first >= 0 && depth <= 0 && !isRow && !isMore) {
                break;
            }
            first = first < 0 && !drawn ? i : first;
            depth += code.chars()
                    .map(c -> c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0)
                    .sum();
            end = i + 1;
        }
        // A bracket that is never closed would take in the rest of the page.
        boolean runaway = depth > 0 && text.strip().contains("\n\n");
        return String.join("\n", lines.subList(0, runaway ? first + 1 : end));
    }
}
