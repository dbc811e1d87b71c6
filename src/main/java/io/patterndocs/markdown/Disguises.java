package io.patterndocs.markdown;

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
