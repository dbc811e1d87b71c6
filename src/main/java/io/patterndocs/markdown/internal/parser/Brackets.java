package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.flexmark.InlineAssembler;
import io.patterndocs.markdown.internal.syntax.Attributes;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.Limits;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Pairs a passage's brackets into links and images. A pair with no address, such as {@code dp[i][j]}, stays text; flexmark makes a node of it, which emphasis cannot cross. */
final class Brackets {
    private final MappedText passage;
    private final String text;
    private final InlineAssembler nodes;
    private final Definitions definitions;
    private final Limits limits;
    private final Deque<InlineAssembler.Bracket> open = new ArrayDeque<>();
    /** A link cannot contain a link, so a bracket that opens before the last one is text or an image. */
    private int lastLinkStart;

    Brackets(MappedText passage, InlineAssembler nodes, Definitions definitions, Limits limits) {
        this.passage = passage;
        this.text = passage.text();
        this.nodes = nodes;
        this.definitions = definitions;
        this.limits = limits;
    }

    boolean isOpen() {
        return !open.isEmpty();
    }

    /** Reads a {@code [}, and returns the index at which to go on. */
    int open(int at) {
        int end = Chars.at(text, at + 1) == '^' ? Destination.labelEnd(text, at) : -1;
        if (end >= 0 && definitions.hasFootnote(text, at + 2, end - 1)) {
            return nodes.add(new Inline.FootnoteMark(text.substring(at + 2, end - 1), passage.offset(at)), at, end);
        }
        int slashes = 0;
        while (Chars.at(text, at - 2 - slashes) == '\\') {
            slashes++;
        }
        boolean image = at > nodes.pending() && text.charAt(at - 1) == '!' && slashes % 2 == 0;
        open.push(nodes.openBracket(image ? at - 1 : at, at + 1));
        return at + 1;
    }

    /** Reads a {@code ]}, and returns the index at which to go on. */
    int close(int at) {
        InlineAssembler.Bracket opener = open.poll();
        boolean image = opener != null && text.charAt(opener.start()) == '!';
        if (opener == null || (!image && opener.start() < lastLinkStart)) {
            return at + 1;
        }
        Destination inline = Destination.inline(passage, at + 1);
        Destination found = inline != null ? inline : reference(opener.end(), at);
        if (found == null) {
            return at + 1;
        }
        lastLinkStart = image ? lastLinkStart : opener.start();
        int end = Math.max(found.end(), Attributes.end(text, found.end()));
        Attributes attributes = Attributes.parse(text.substring(found.end(), end));
        SourceRange range = passage.range(opener.start(), end);
        SourceRange label = passage.range(opener.end(), at);
        return nodes.closeBracket(
                opener,
                at,
                end,
                children -> new Inline.Hyperlink(image, found.target(), attributes, range, label, children));
    }

    private @Nullable Destination reference(int textStart, int close) {
        int labelEnd = Destination.labelEnd(text, close + 1);
        Inline.LinkTarget defined = labelEnd > close + 3
                ? definitions.link(text, close + 2, labelEnd - 1)
                : definitions.link(text, textStart, close);
        if (defined == null) {
            return null;
        }
        limits.spend(defined.address().length() + defined.title().length(), "long link definitions are used too often");
        return new Destination(defined, Math.max(labelEnd, close + 1));
    }
}
