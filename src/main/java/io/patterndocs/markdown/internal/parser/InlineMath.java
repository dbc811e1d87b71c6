package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Chars;
import java.util.regex.Pattern;

/** Tells inline math from prices, shell variables and escaped parentheses. flexmark's GitLab extension reads only the form with backticks. */
final class InlineMath {
    private static final Pattern TEX = Pattern.compile("(?s)[_=^]|\\\\[A-Za-z]|\\A(?!.*[A-Za-z]{4}).*[A-Za-z+]");

    private InlineMath() {}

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
                || ((Chars.isLetter(after) || after == '{')
                        && !Chars.isLetterOrDigit(last)
                        && last != ')'
                        && text.charAt(from + 1) != '\\');
        return Chars.isSpace(last) || opensAnother ? -1 : close + 1;
    }

    /** Whether what stands between {@code \(} and {@code \)} is TeX, and not words or a number in parentheses. */
    static boolean isTex(String inside) {
        return TEX.matcher(inside).find();
    }

    /** The same for what follows {@code \[} at the start of a line. A lone word or number is an escaped {@code [label]}. */
    static boolean isDisplayTex(String inside) {
        return inside.isEmpty() || inside.startsWith(" ") || (isTex(inside) && !inside.matches("[\\w ]*+(?<!_\\w)"));
    }
}
