package io.patterndocs.markdown;

import java.util.Arrays;

/** Shows a lexer, in place of what it would misread, something of the same length that it reads well. */
final class Disguises {
    private Disguises() {}

    /** The lexer takes the quote of {@code &'a str} for the start of a character. */
    static char[] rustLifetimes(String code) {
        char[] chars = code.toCharArray();
        for (int i = code.indexOf('\''); i >= 0; i = code.indexOf('\'', i + 1)) {
            char next = Chars.at(code, i + 1);
            if ((Chars.isLetter(next) || next == '_') && Chars.at(code, i + 2) != '\'') {
                chars[i] = '_';
            }
        }
        return chars;
    }

    /**
     * At what may be a regular expression, the lexer loads AWT's native library. So it is shown such an expression as a
     * string, and no slash but those of comments.
     */
    static char[] scriptSlashes(String code) {
        char[] chars = code.replace('/', '%').toCharArray();
        char before = ';';
        int at = 0;
        while (at < code.length()) {
            char c = code.charAt(at);
            int end = at + 1;
            if (code.startsWith("//", at) || code.startsWith("/*", at)) {
                int close = code.charAt(at + 1) == '/' ? Chars.lineEnd(code, at) - 2 : code.indexOf("*/", at + 2);
                end = close < 0 ? code.length() : close + 2;
                code.getChars(at, end, chars, at);
            } else if (c == '"' || c == '\'' || c == '`') {
                end = SettingsLexer.stringEnd(code, at, true);
            } else if (c == '/' && ("(,=:[!&|?{;".indexOf(before) >= 0 || code.startsWith("return ", at - 7))) {
                end = SettingsLexer.stringEnd(code, at, true);
                Arrays.fill(chars, at, end, ' ');
                chars[at] = '"';
                chars[end - 1] = '"';
            }
            before = Chars.isSpace(c) ? before : c;
            at = end;
        }
        return chars;
    }

    /** The lexer knows no backticks: each line of a raw string becomes a quoted one. */
    static char[] goRawStrings(String code) {
        char[] chars = code.toCharArray();
        int at = 0;
        while (at < code.length()) {
            char c = code.charAt(at);
            if (c == '`' && code.indexOf('`', at + 1) > 0) {
                int end = code.indexOf('`', at + 1) + 1;
                for (int i = at; i < end; i++) {
                    boolean first = i == at || code.charAt(i - 1) == '\n';
                    boolean last = i == end - 1 || code.charAt(i + 1) == '\n';
                    chars[i] = first != last ? '"' : ' ';
                }
                at = end;
            } else if (c == '"' || c == '\'') {
                at = SettingsLexer.stringEnd(code, at, true);
            } else {
                at = code.startsWith("//", at) ? Chars.lineEnd(code, at) : at + 1;
            }
        }
        return chars;
    }
}
