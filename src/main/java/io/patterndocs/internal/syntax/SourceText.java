package io.patterndocs.internal.syntax;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blanks out parts of code. Offsets never change. */
public final class SourceText {
    private SourceText() {}

    /** Blanks out every match. */
    public static String without(Pattern pattern, String code) {
        StringBuilder text = new StringBuilder(code);
        for (Matcher found = pattern.matcher(code); found.find(); ) {
            blank(text, found.start(), found.end());
        }
        return text.toString();
    }

    /** Puts spaces in a range, and keeps its line ends. */
    public static void blank(StringBuilder text, int start, int end) {
        for (int i = start; i < end; i++) {
            text.setCharAt(i, text.charAt(i) == '\n' ? '\n' : ' ');
        }
    }

    /** Merges two partly blanked copies of one text, keeping what either has. An empty string counts as all blank. */
    public static String overlay(String first, String second) {
        if (first.length() != second.length()) {
            return first.isEmpty() ? second : first;
        }
        StringBuilder text = new StringBuilder(first);
        for (int i = 0; i < text.length(); i++) {
            text.setCharAt(i, first.charAt(i) == ' ' ? second.charAt(i) : first.charAt(i));
        }
        return text.toString();
    }

    /** The offset of the brace that closes the block around this offset, or the end. */
    public static int blockEnd(String bare, int from) {
        int at = from;
        for (int depth = 0; at < bare.length() && (depth > 0 || bare.charAt(at) != '}'); at++) {
            depth += bare.charAt(at) == '{' ? 1 : bare.charAt(at) == '}' ? -1 : 0;
        }
        return at;
    }

    /** Whether each kind of bracket is closed as often as it is opened. */
    public static boolean isBalanced(String bare) {
        return List.of("()", "[]", "{}").stream()
                .allMatch(pair -> bare.chars()
                                .map(c -> c == pair.charAt(0) ? 1 : c == pair.charAt(1) ? -1 : 0)
                                .sum()
                        == 0);
    }
}
