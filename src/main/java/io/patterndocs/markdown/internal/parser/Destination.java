package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.util.sequence.Escaping;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.MappedText;
import org.jspecify.annotations.Nullable;

/**
 * The target of a link. flexmark reads it with regular expressions that overflow the stack on a long title and
 * refuse a space between angle brackets.
 *
 * @param end where the whole construct ends
 */
record Destination(Inline.LinkTarget target, int end) {
    private static final int MAX_PARENTHESES = 32;

    /** The {@code (address "title")} at {@code from}, if there is one. */
    static @Nullable Destination inline(MappedText passage, int from) {
        String text = passage.text();
        if (Chars.at(text, from) != '(') {
            return null;
        }
        int start = Chars.skipSpace(text, from + 1);
        int addressEnd = addressEnd(text, start);
        if (addressEnd < 0) {
            return null;
        }
        int titleStart = Chars.skipSpace(text, addressEnd);
        int titleEnd = titleStart > addressEnd ? titleEnd(text, titleStart) : -1;
        int close = titleEnd < 0 ? titleStart : Chars.skipSpace(text, titleEnd);
        return Chars.at(text, close) == ')' ? of(passage, start, addressEnd, titleStart, titleEnd, close + 1) : null;
    }

    /** The {@code address "title"} that ends a definition's line, if there is one. */
    static @Nullable Destination defined(MappedText passage, int from) {
        String text = passage.text();
        int start = Chars.skipSpace(text, from);
        int addressEnd = addressEnd(text, start);
        if (addressEnd <= start) {
            return null;
        }
        int titleStart = Chars.skipSpace(text, addressEnd);
        int titleEnd = titleStart > addressEnd ? titleEnd(text, titleStart) : -1;
        if (titleEnd >= 0 && lineEnd(text, titleEnd) >= 0) {
            return of(passage, start, addressEnd, titleStart, titleEnd, lineEnd(text, titleEnd));
        }
        int end = lineEnd(text, addressEnd);
        return end < 0 ? null : of(passage, start, addressEnd, titleStart, -1, end);
    }

    private static Destination of(
            MappedText passage, int start, int addressEnd, int titleStart, int titleEnd, int end) {
        String text = passage.text();
        int angle = Chars.at(text, start) == '<' ? 1 : 0;
        String title = titleEnd < 0 ? "" : text.substring(titleStart + 1, titleEnd - 1);
        String address = decode(text.substring(start + angle, addressEnd - angle));
        return new Destination(
                new Inline.LinkTarget(address, decode(title), passage.range(start + angle, addressEnd - angle)), end);
    }

    private static String decode(String written) {
        return written.indexOf('&') < 0 ? Chars.unescape(written) : Escaping.unescapeString(written);
    }

    private static int addressEnd(String text, int start) {
        if (Chars.at(text, start) == '<') {
            return enclosedEnd(text, start, '>', "<\n");
        }
        int depth = 0;
        int at = start;
        while (Chars.at(text, at) > ' ' && depth <= MAX_PARENTHESES && (depth > 0 || text.charAt(at) != ')')) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            at += Chars.isEscape(text, at) ? 2 : 1;
        }
        return depth == 0 ? at : -1;
    }

    private static int titleEnd(String text, int start) {
        char open = Chars.at(text, start);
        if (open == '(') {
            return enclosedEnd(text, start, ')', "(");
        }
        return open == '"' || open == '\'' ? enclosedEnd(text, start, open, "") : -1;
    }

    /** Where the {@code [label]} at {@code start} ends, or -1. */
    static int labelEnd(String text, int start) {
        return Chars.at(text, start) == '[' ? enclosedEnd(text, start, ']', "[") : -1;
    }

    private static int enclosedEnd(String text, int start, char close, String barred) {
        int at = start + 1;
        while (at < text.length() && barred.indexOf(text.charAt(at)) < 0) {
            if (text.charAt(at) == close) {
                return at + 1;
            }
            at += Chars.isEscape(text, at) ? 2 : 1;
        }
        return -1;
    }

    /** The start of the next line, or -1 if more than spaces is left on this one. */
    private static int lineEnd(String text, int from) {
        int at = from;
        while (Chars.at(text, at) == ' ' || Chars.at(text, at) == '\t') {
            at++;
        }
        return Chars.at(text, at) == '\n' ? Math.min(at + 1, text.length()) : -1;
    }
}
