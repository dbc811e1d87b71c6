package io.patterndocs.source.internal.values;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lines of {@code key: value} at the top of a text, which MkDocs reads as metadata. An indented line, or a key that is
 * repeated, continues the value.
 *
 * @param end the offset of the first line that is not metadata
 */
public record MetadataLines(Value table, int end) {
    private static final Pattern LINE =
            Pattern.compile("(?: {0,3}([A-Za-z0-9_-]+):|(?: {4}|\t)(?=[ \t]*\\S))([^\n]*)\n");

    public static MetadataLines read(String text, int firstLine) {
        Map<String, Value> fields = new LinkedHashMap<>();
        Matcher matcher = LINE.matcher(text);
        String key = "";
        int end = 0;
        for (int line = firstLine; matcher.region(end, text.length()).lookingAt(); line++) {
            key = matcher.group(1) == null ? key : matcher.group(1).toLowerCase(Locale.ROOT);
            if (key.isEmpty()) {
                break;
            }
            fields.merge(key, Value.scalar(matcher.group(2).strip(), line, 1), MetadataLines::joined);
            end = matcher.end();
        }
        return new MetadataLines(Value.table(fields, firstLine, 1), end);
    }

    private static Value joined(Value first, Value next) {
        return Value.scalar(first.text() + " " + next.text(), first.line(), 1);
    }
}
