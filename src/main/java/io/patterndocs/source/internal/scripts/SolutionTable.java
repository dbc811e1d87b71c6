package io.patterndocs.source.internal.scripts;

import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the strings and class names in a script's {@code SOLUTIONS} table, so that a site builds without Python. */
public final class SolutionTable {
    private SolutionTable() {}

    /** By method key, then by {@code class}, {@code method}, {@code complexity} or {@code description}. */
    public static Map<String, Map<String, String>> read(String literal) {
        Map<String, Map<String, String>> table = new LinkedHashMap<>();
        Map<String, String> row = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder();
        String key = "";
        int depth = 0;
        int at = 0;
        while (at < literal.length()) {
            char c = literal.charAt(at);
            int next = at + 1;
            if (c == '"' || c == '\'') {
                next = PythonLines.endOfString(literal, at);
                text.append(unquote(literal.substring(at, next)));
            } else if (c == '#') {
                next = PythonLines.endOfLine(literal, at);
            } else if (c == ':') {
                key = text.toString();
                text.setLength(0);
                if (depth == 1) {
                    row = new LinkedHashMap<>();
                    table.put(key, row);
                }
            } else if (c == ',' || c == '}') {
                if (depth == 2 && !text.isEmpty()) {
                    row.putIfAbsent(key, text.toString().strip());
                }
                text.setLength(0);
                depth -= c == '}' ? 1 : 0;
            } else if (c == '{') {
                depth++;
            } else if (depth == 2 && key.equals("class") && Character.isJavaIdentifierPart(c)) {
                // The table may hold the class itself in place of its name.
                text.append(c);
            }
            at = next;
        }
        table.remove("");
        return table;
    }

    private static String unquote(String quoted) {
        int quotes = quoted.length() >= 6 && quoted.charAt(1) == quoted.charAt(0) ? 3 : 1;
        String body = quoted.substring(quotes, Math.max(quotes, quoted.length() - quotes));
        try {
            return body.translateEscapes();
        } catch (IllegalArgumentException pythonOnlyEscape) {
            return body;
        }
    }
}
