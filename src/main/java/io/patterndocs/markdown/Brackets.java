package io.patterndocs.markdown;

import com.vladsch.flexmark.parser.core.delimiter.Delimiter;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.Escaping;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Pairs a passage's brackets into links and images. A pair with no address, such as {@code dp[i][j]}, stays text. */
final class Brackets {
    /** @param below the last emphasis run before it */
    record Opener(
            Node node, int start, boolean image, @Nullable Delimiter below) {}

    record Match(Opener opener, Spans.Link link, int end) {}

    private final String text;
    private final Definitions definitions;
    private final Limits limits;
    private final Deque<Opener> open = new ArrayDeque<>();
    /** A link holds no link, so what opens before the last one is text or an image. */
    private int lastLinkStart;

    Brackets(String text, Definitions definitions, Limits limits) {
        this.text = text;
        this.definitions = definitions;
        this.limits = limits;
    }

    void open(Opener opener) {
        open.push(opener);
    }

    boolean isOpen() {
        return !open.isEmpty();
    }

    @Nullable
    Match close(int at) {
        Opener opener = open.poll();
        if (opener == null || (!opener.image() && opener.start() < lastLinkStart)) {
            return null;
        }
        Destination found = Destination.inline(text, at + 1);
        if (found == null) {
            found = reference(opener.start() + (opener.image() ? 2 : 1), at);
        }
        if (found == null) {
            return null;
        }
        lastLinkStart = opener.image() ? lastLinkStart : opener.start();
        int end = Math.max(found.end(), Attributes.end(text, found.end()));
        Attributes attributes =
                end > found.end() ? Attributes.parse(text.substring(found.end(), end)) : Attributes.NONE;
        Spans.Link link = new Spans.Link(
                opener.image(), decode(found.address()), decode(found.title()), attributes, opener.start());
        return new Match(opener, link, end);
    }

    private @Nullable Destination reference(int textStart, int close) {
        int labelEnd = Destination.labelEnd(text, close + 1);
        Destination defined = labelEnd > close + 3
                ? definitions.link(text, close + 2, labelEnd - 1)
                : definitions.link(text, textStart, close);
        if (defined == null) {
            return null;
        }
        limits.spend(defined.address().length() + defined.title().length(), "long link definitions are used too often");
        return new Destination(defined.address(), defined.title(), Math.max(labelEnd, close + 1));
    }

    private static String decode(String written) {
        return written.indexOf('&') < 0 ? Chars.unescape(written) : Escaping.unescapeString(written);
    }
}
