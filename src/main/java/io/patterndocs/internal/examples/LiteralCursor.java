package io.patterndocs.internal.examples;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position in a text of literals. A method that finds something else throws {@link IllegalArgumentException}. */
final class LiteralCursor {
    static final int MAX_DEPTH = 200;

    /** BigDecimal takes time in proportion to the square of a number's length, so a longer one is kept as written. */
    private static final int LONG_NUMBER = 1000;

    /** Digits with a leading zero, as in 00101, are a bit pattern or a code, and not the number 101. */
    private static final Pattern NUMBER =
            Pattern.compile("(?!0\\d++(?!\\.\\d))[-+−]?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][-+]?\\d{1,3})?(?!\\w)");

    private static final Pattern KEYWORD = Pattern.compile("(?i)(?:true|false|null|none|nil)\\b");

    private final String text;
    private final String padding;
    private int at;

    /** @param padding the characters to skip between tokens */
    LiteralCursor(String text, String padding) {
        this.text = text;
        this.padding = padding;
    }

    /** A string, a number, a truth value or null. */
    Datum scalar() {
        int quote = "\"'“‘".indexOf(peek());
        if (quote >= 0) {
            at++;
            return string("\"'”’".charAt(quote));
        }
        return match(NUMBER)
                .map(found -> number(found.group().replace('−', '-')))
                .or(() -> match(KEYWORD).map(found -> keyword(found.group())))
                .orElseThrow(IllegalArgumentException::new);
    }

    private static Datum number(String written) {
        return new Datum.Num(written.length() > LONG_NUMBER ? written : new BigDecimal(written).toPlainString());
    }

    private static Datum keyword(String word) {
        boolean isTrue = word.equalsIgnoreCase("true");
        return isTrue || word.equalsIgnoreCase("false") ? new Datum.Bool(isTrue) : new Datum.Null();
    }

    private Datum string(char quote) {
        StringBuilder value = new StringBuilder();
        for (char c = take(); c != quote; c = take()) {
            require(c != '\n');
            if (c != '\\') {
                value.append(c);
                continue;
            }
            char escaped = take();
            int known = "ntrbf\"'\\/".indexOf(escaped);
            if (escaped == 'u') {
                value.append((char) Integer.parseInt("" + take() + take() + take() + take(), 16));
            } else {
                value.append(known < 0 ? "\\" + escaped : "\n\t\r\b\f\"'\\/".charAt(known));
            }
        }
        return new Datum.Str(value.toString());
    }

    /** Consumes what the pattern matches after the padding. */
    Optional<Matcher> match(Pattern pattern) {
        peek();
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher);
    }

    /** Consumes the next character if it is one of these. */
    boolean accept(String characters) {
        boolean found = characters.indexOf(peek()) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    /** Skips padding and gives the next character, or NUL at the end. */
    char peek() {
        while (at < text.length() && padding.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : '\0';
    }

    /** How many line ends the padding before the next token has. */
    int lineEnds() {
        peek();
        int count = 0;
        for (int i = at - 1; i >= 0 && padding.indexOf(text.charAt(i)) >= 0; i--) {
            count += text.charAt(i) == '\n' ? 1 : 0;
        }
        return count;
    }

    private char take() {
        require(at < text.length());
        return text.charAt(at++);
    }

    void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("not a literal at offset " + at);
        }
    }
}
