package io.patterndocs.markdown.internal.syntax;

import java.util.regex.Pattern;

/** Classes of characters, and runs of them, as Markdown's rules name them. */
public final class Chars {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");

    private Chars() {}

    /** The character there; outside the text, a line end. */
    public static char at(String text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
    }

    /** Where the run of {@code c} that starts at {@code from} ends. */
    public static int skip(String text, int from, char c) {
        int end = from;
        while (end < text.length() && text.charAt(end) == c) {
            end++;
        }
        return end;
    }

    /** The index of the next line end, or the text's length. */
    public static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    public static int skipSpace(String text, int from) {
        int end = from;
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    public static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\n';
    }

    public static boolean isUnicodeSpace(int c) {
        return c < 128 ? c == '\f' || isSpace((char) c) : Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    public static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetterOrDigit(char c) {
        return isLetter(c) || isDigit(c);
    }

    /** ASCII punctuation: what a backslash escapes. */
    private static boolean isEscapable(char c) {
        return c > ' ' && c < 127 && !isLetterOrDigit(c);
    }

    public static boolean isEscape(String text, int index) {
        return text.charAt(index) == '\\' && isEscapable(at(text, index + 1));
    }

    /** Where the code span that opens at {@code from} ends, or -1 if no run of as many backticks follows. */
    public static int codeSpanEnd(String text, int from) {
        int end = skip(text, from, '`');
        int length = end - from;
        for (int run = text.indexOf('`', end); run >= 0; run = text.indexOf('`', end)) {
            end = skip(text, run, '`');
            if (end - run == length) {
                return end;
            }
        }
        return -1;
    }

    public static String unescape(String text) {
        return text.indexOf('\\') < 0 ? text : ESCAPE.matcher(text).replaceAll("$1");
    }

    /** Escapes text for an element's content, where quotes can stay as they are. */
    public static String escapeHtml(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
