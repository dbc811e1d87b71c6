package io.patterndocs.markdown;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Locale;

/** Makes inline Markdown fit between a link's brackets, changing as little as it can. */
final class LinkLabel {
    private final String text;
    private final BitSet dropped = new BitSet();
    private final BitSet escaped = new BitSet();
    private final Deque<Integer> open = new ArrayDeque<>();

    private LinkLabel(String text) {
        this.text = text;
    }

    static String of(String inline) {
        LinkLabel label = new LinkLabel(inline);
        int at = 0;
        while (at < inline.length()) {
            at = label.step(at);
        }
        for (int bracket : label.open) {
            label.escaped.set(bracket);
        }
        StringBuilder out = new StringBuilder();
        for (int i = label.dropped.nextClearBit(0); i < inline.length(); i = label.dropped.nextClearBit(i + 1)) {
            out.append(label.escaped.get(i) ? "\\" : "").append(inline.charAt(i));
        }
        return out.toString();
    }

    private int step(int at) {
        if (Chars.isEscape(text, at)) {
            return at + 2;
        }
        switch (text.charAt(at)) {
            case '`' -> {
                return Math.max(Chars.codeSpanEnd(text, at), Chars.skip(text, at, '`'));
            }
            case ']' -> {
                return close(at);
            }
            case '<' -> {
                return angle(at);
            }
            case '[' -> open.push(at);
            case '\\' -> escaped.set(at, at + 1 == text.length());
            default -> {}
        }
        return at + 1;
    }

    private int close(int at) {
        if (open.isEmpty()) {
            escaped.set(at);
            return at + 1;
        }
        int opener = open.pop();
        Destination destination = Destination.inline(text, at + 1);
        if (destination == null) {
            return at + 1;
        }
        int end = Math.max(destination.end(), Attributes.end(text, destination.end()));
        boolean image = Chars.at(text, opener - 1) == '!' && Chars.at(text, opener - 2) != '\\';
        dropped.set(image ? opener - 1 : opener, opener + 1);
        dropped.set(at, end);
        return end;
    }

    /** An {@code <a>} tag goes, and an autolink loses its angle brackets. */
    private int angle(int at) {
        int close = at + 1;
        while (close < text.length() && text.charAt(close) != '>' && text.charAt(close) != '<') {
            close++;
        }
        if (Chars.at(text, close) != '>') {
            return at + 1;
        }
        String inside = text.substring(at + 1, close).toLowerCase(Locale.ROOT);
        if (inside.equals("/a") || (inside.startsWith("a ") && inside.contains("="))) {
            dropped.set(at, close + 1);
            return close + 1;
        }
        if (!inside.contains(" ") && (inside.contains("://") || inside.contains("@"))) {
            dropped.set(at);
            dropped.set(close);
        }
        return at + 1;
    }
}
