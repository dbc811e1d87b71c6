package io.patterndocs.markdown;

import io.patterndocs.markdown.Paint.Ink;
import java.util.Set;

/** Paints YAML and TOML. RSyntaxTextArea has no lexer for TOML, and its YAML lexer does not know a key. */
final class SettingsLexer {
    private static final Set<String> CONSTANTS = Set.of("true", "false", "True", "False", "null", "~");

    private final String code;
    private final Paint paint;
    private final boolean yaml;
    /** TOML: the quotes that close the string which the last line left open. */
    private String openString = "";
    /** YAML: lines indented deeper than this are the text of a {@code |} or {@code >} scalar. */
    private int scalarIndent = Integer.MAX_VALUE;

    private SettingsLexer(String code, Paint paint, boolean yaml) {
        this.code = code;
        this.paint = paint;
        this.yaml = yaml;
    }

    static void yaml(String code, Paint paint) {
        new SettingsLexer(code, paint, true).run();
    }

    static void toml(String code, Paint paint) {
        new SettingsLexer(code, paint, false).run();
    }

    private void run() {
        int start = 0;
        while (start < code.length()) {
            int end = Chars.lineEnd(code, start);
            int at = Chars.skip(code, start, ' ');
            int indent = at - start;
            if (at < end && indent > scalarIndent) {
                paint.fill(at, end, Ink.STRING);
            } else if (at < end) {
                scalarIndent = Integer.MAX_VALUE;
                at = openString.isEmpty() ? table(at, end) : longString(at, at, end);
                while (at < end) {
                    at = token(at, end, indent);
                }
            }
            start = end + 1;
        }
    }

    private int table(int at, int end) {
        String line = code.substring(at, end);
        int close = line.indexOf(']');
        if (yaml || !line.startsWith("[") || close < 0 || line.lastIndexOf(',', close) >= 0) {
            return at;
        }
        int tableEnd = Chars.skip(code, at + close, ']');
        paint.fill(at, tableEnd, Ink.TAG);
        return tableEnd;
    }

    private int token(int at, int lineEnd, int indent) {
        char c = code.charAt(at);
        if (c == '#') {
            paint.fill(at, lineEnd, Ink.COMMENT);
            return lineEnd;
        }
        if (Chars.isSpace(c)
                || "[]{},=".indexOf(c) >= 0
                || ((c == '-' || c == ':') && Chars.isSpace(Chars.at(code, at + 1)))) {
            return at + 1;
        }
        if (!yaml && (code.startsWith("\"\"\"", at) || code.startsWith("'''", at))) {
            openString = code.substring(at, at + 3);
            return longString(at, at + 3, lineEnd);
        }
        boolean quoted = c == '"' || c == '\'';
        int end = quoted ? stringEnd(code, at, c == '"') : bareEnd(at, lineEnd);
        String word = code.substring(at, end).stripTrailing();
        if (Chars.at(code, Chars.skip(code, end, ' ')) == (yaml ? ':' : '=')) {
            paint.fill(at, at + word.length(), Ink.VARIABLE);
        } else if (quoted) {
            paint.fill(at, end, Ink.STRING);
        } else if (CONSTANTS.contains(word) || isNumber(word)) {
            paint.fill(at, at + word.length(), Ink.CONSTANT);
        } else if (yaml && word.length() <= 2 && (c == '|' || c == '>')) {
            scalarIndent = indent;
        }
        return end;
    }

    private int bareEnd(int from, int lineEnd) {
        for (int i = from + 1; i < lineEnd; i++) {
            char c = code.charAt(i);
            boolean ends = yaml
                    ? (c == ':' && Chars.isSpace(Chars.at(code, i + 1))) || (c == '#' && code.charAt(i - 1) == ' ')
                    : c == '=' || c == '#';
            if (ends || c == ',' || c == ']' || c == '}') {
                return i;
            }
        }
        return lineEnd;
    }

    private int longString(int start, int from, int lineEnd) {
        int end = from;
        while (end < lineEnd && !code.startsWith(openString, end)) {
            end++;
        }
        if (end < lineEnd) {
            end += 3;
            openString = "";
        }
        paint.fill(start, end, Ink.STRING);
        return end;
    }

    /** Where the quoted string at {@code from} ends: after its closing quote, or at the line's end. */
    static int stringEnd(String code, int from, boolean escapes) {
        int at = from + 1;
        while (Chars.at(code, at) != '\n' && code.charAt(at) != code.charAt(from)) {
            at += escapes && Chars.isEscape(code, at) ? 2 : 1;
        }
        return Chars.at(code, at) == '\n' ? at : at + 1;
    }

    private static boolean isNumber(String word) {
        boolean digit = false;
        for (int i = 0; i < word.length(); i++) {
            digit |= Chars.isDigit(word.charAt(i));
            if (!Chars.isDigit(word.charAt(i)) && "+-._:".indexOf(word.charAt(i)) < 0) {
                return false;
            }
        }
        return digit;
    }
}
