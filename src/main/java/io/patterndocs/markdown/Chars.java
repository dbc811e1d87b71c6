package io.patterndocs.markdown;

/** Classes of characters, and runs of them, as Markdown's rules name them. */
final class Chars {
    private Chars() {}

    /** The character there; outside the text, a line end. */
    static char at(String text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
    }

    /** Where the run of {@code c} that starts at {@code from} ends. */
    static int skip(String text, int from, char c) {
        int end = from;
        while (end < text.length() && text.charAt(end) == c) {
            end++;
        }
        return end;
    }

    /** The index of the next line end, or the text's length. */
    static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    static int skipSpace(String text, int from) {
        int end = from;
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\n';
    }

    static boolean isUnicodeSpace(int c) {
        return c < 128 ? c == '\f' || isSpace((char) c) : Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetterOrDigit(char c) {
        return isLetter(c) || isDigit(c);
    }

    /** ASCII punctuation: what a backslash escapes. */
    static boolean isEscapable(char c) {
        return c > ' ' && c < 127 && !isLetterOrDigit(c);
    }

    static boolean isEscape(String text, int index) {
        return text.charAt(index) == '\\' && isEscapable(at(text, index + 1));
    }

    /** Where the code span that opens at {@code from} ends, or -1 if no run of as many backticks follows. */
    static int codeSpanEnd(String text, int from) {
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

    /** The text trimmed, with one space for each run of spaces and line ends. */
    static String collapseSpace(String text) {
        char[] chars = text.toCharArray();
        int length = 0;
        for (char c : chars) {
            if (c > ' ' || !isSpace(c)) {
                chars[length++] = c;
            } else if (length > 0 && chars[length - 1] != ' ') {
                chars[length++] = ' ';
            }
        }
        return new String(chars, 0, length > 0 && chars[length - 1] == ' ' ? length - 1 : length);
    }

    static String unescape(String text) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            i += isEscape(text, i) ? 1 : 0;
            out.append(text.charAt(i++));
        }
        return out.toString();
    }
}
