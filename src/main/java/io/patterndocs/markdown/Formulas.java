package io.patterndocs.markdown;

/** Tells inline math from prices, shell variables and escaped parentheses. */
final class Formulas {
    private Formulas() {}

    /** Where the {@code $tex$} that opens at {@code from} ends, or -1. */
    static int dollarEnd(String text, int from) {
        if (Chars.isSpace(Chars.at(text, from + 1)) || Chars.isLetterOrDigit(Chars.at(text, from - 1))) {
            return -1;
        }
        int close = from + 1;
        while (close < text.length() && text.charAt(close) != '$' && text.charAt(close) != '`') {
            close += Chars.isEscape(text, close) ? 2 : 1;
        }
        if (close == from + 1 || Chars.at(text, close) != '$') {
            return -1;
        }
        char last = text.charAt(close - 1);
        char after = Chars.at(text, close + 1);
        boolean opensAnother = Chars.isDigit(after)
                || ((Chars.isLetter(after) || after == '{') && !Chars.isLetterOrDigit(last) && last != ')');
        return Chars.isSpace(last) || last == '(' || opensAnother ? -1 : close + 1;
    }

    /** Whether what stands between {@code \(} and {@code \)} is TeX, and not words or a number in parentheses. */
    static boolean isTex(String inside) {
        boolean letter = false;
        int word = 0;
        int longest = 0;
        for (int i = 0; i < inside.length(); i++) {
            char c = inside.charAt(i);
            if (c == '^' || c == '_' || c == '=' || (c == '\\' && Chars.isLetter(Chars.at(inside, i + 1)))) {
                return true;
            }
            letter |= Chars.isLetter(c) || c == '+';
            word = Chars.isLetter(c) ? word + 1 : 0;
            longest = Math.max(longest, word);
        }
        return letter && longest <= 3;
    }
}
