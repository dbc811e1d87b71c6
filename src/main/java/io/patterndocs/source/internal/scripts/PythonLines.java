package io.patterndocs.source.internal.scripts;

import java.util.ArrayList;
import java.util.List;

/** Splits Python source into logical lines, so that text in strings and brackets is never taken for a statement. */
public final class PythonLines {
    private PythonLines() {}

    /**
     * One statement, or one clause of a compound statement.
     *
     * @param start the offset of its first physical line
     * @param end the offset after its last character
     * @param indent how many blanks it starts with
     * @param line of its start, from 1
     */
    public record LogicalLine(int start, int end, int indent, int line) {}

    public static List<LogicalLine> statements(String source) {
        List<LogicalLine> statements = new ArrayList<>();
        int line = 1;
        int start = 0;
        while (start < source.length()) {
            int first = afterBlanks(source, start);
            int end = endOfStatement(source, first);
            if (end > first && source.charAt(first) != '#') {
                statements.add(new LogicalLine(start, end, first - start, line));
            }
            for (int at = source.indexOf('\n', start); at >= 0 && at <= end; at = source.indexOf('\n', at + 1)) {
                line++;
            }
            start = end + 1;
        }
        return statements;
    }

    private static int endOfStatement(String source, int from) {
        int depth = 0;
        int at = from;
        while (at < source.length()) {
            char c = source.charAt(at);
            if (c == '\n' && depth <= 0) {
                return at;
            }
            switch (c) {
                case '#' -> at = endOfLine(source, at);
                case '"', '\'' -> at = endOfString(source, at);
                case '\\' -> at += 2;
                default -> {
                    depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
                    at++;
                }
            }
        }
        return source.length();
    }

    public static int endOfLine(String source, int from) {
        int end = source.indexOf('\n', from);
        return end < 0 ? source.length() : end;
    }

    /** The offset after the string literal whose opening quote is at {@code from}. */
    static int endOfString(String source, int from) {
        char quote = source.charAt(from);
        String triple = quote == '"' ? "\"\"\"" : "'''";
        boolean isLong = source.startsWith(triple, from);
        for (int at = from + (isLong ? 3 : 1); at < source.length(); at++) {
            char c = source.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == '\n' && !isLong) {
                return at;
            } else if (c == quote && (!isLong || source.startsWith(triple, at))) {
                return at + (isLong ? 3 : 1);
            }
        }
        return source.length();
    }

    /** The offset after the spaces and tabs at {@code from}. */
    public static int afterBlanks(String source, int from) {
        int at = from;
        while (at < source.length() && (source.charAt(at) == ' ' || source.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }
}
