package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Limits;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An address in running text, found by GitHub's rules. flexmark's extension runs on past full-width punctuation.
 *
 * @param scheme what the address lacks at its start, or empty
 */
record BareLink(int start, int end, String scheme) {
    private static final List<String> SCHEMES = List.of("https", "http", "ftp");

    /** The host part of an email address. It does not match in {@code git@host.org:team/repo}. */
    private static final Pattern MAIL_HOST =
            Pattern.compile("@[\\w-]*+(?:\\.\\p{Alnum}[\\w-]*+)++(?<=[A-Za-z])(?!:\\p{Alnum})");

    /**
     * The address that has its {@code ://}, its {@code www.} or its {@code @} at {@code at}, if any.
     *
     * @param floor how far back it may start
     */
    static @Nullable BareLink find(String text, int at, int floor, Limits limits) {
        if (text.charAt(at) == '@') {
            return email(text, at, floor);
        }
        if (text.charAt(at) == 'w') {
            char before = Chars.at(text, at - 1);
            boolean apart = Chars.isSpace(before) || before > 127 || "*_~(\"'".indexOf(before) >= 0;
            return apart ? web(text, at, at + 4, "http://", limits) : null;
        }
        for (String scheme : SCHEMES) {
            int start = at - scheme.length();
            if (start >= floor
                    && text.regionMatches(true, start, scheme, 0, scheme.length())
                    && !Chars.isLetter(Chars.at(text, start - 1))) {
                return web(text, start, at + 3, "", limits);
            }
        }
        return null;
    }

    private static @Nullable BareLink web(String text, int start, int host, String prefix, Limits limits) {
        int end = host;
        int unmatched = 0;
        while (!ends(Chars.at(text, end))) {
            unmatched += text.charAt(end) == ')' ? 1 : text.charAt(end) == '(' ? -1 : 0;
            end++;
        }
        limits.spend(end - host, "a paragraph has too many addresses that run into each other");
        while (end > host) {
            char last = text.charAt(end - 1);
            if (last == ';') {
                int name = end - 1;
                while (Chars.isLetterOrDigit(text.charAt(name - 1))) {
                    name--;
                }
                end = text.charAt(name - 1) == '&' ? name - 1 : end - 1;
            } else if ("?!.,:*_~'\"".indexOf(last) >= 0 || (last == ')' && unmatched-- > 0)) {
                end--;
            } else {
                break;
            }
        }
        return end > host && isHost(text, host, end) ? new BareLink(start, end, prefix) : null;
    }

    /** Unlike on GitHub, full-width punctuation ends an address too. */
    private static boolean ends(char c) {
        return c <= ' ' || c == '<' || c == '`' || (c > 127 && !Character.isLetterOrDigit(c));
    }

    /** No underscore may stand in a host's last two labels. */
    private static boolean isHost(String text, int from, int to) {
        int labelsSinceUnderscore = 2;
        for (int i = from; i < to && (isHostChar(text.charAt(i)) || text.charAt(i) > 127); i++) {
            char c = text.charAt(i);
            labelsSinceUnderscore = c == '_' ? 0 : labelsSinceUnderscore + (c == '.' ? 1 : 0);
        }
        return labelsSinceUnderscore >= 2 && Character.isLetterOrDigit(text.charAt(from));
    }

    private static @Nullable BareLink email(String text, int at, int floor) {
        int start = at;
        while (start > floor && (isHostChar(text.charAt(start - 1)) || text.charAt(start - 1) == '+')) {
            start--;
        }
        Matcher host = MAIL_HOST.matcher(text).region(at, text.length());
        return start < at && Chars.at(text, start - 1) != '\\' && host.lookingAt()
                ? new BareLink(start, host.end(), "mailto:")
                : null;
    }

    private static boolean isHostChar(char c) {
        return Chars.isLetterOrDigit(c) || c == '.' || c == '-' || c == '_';
    }
}
