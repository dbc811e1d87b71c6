package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Inline;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Makes inline Markdown fit between a link's brackets: links lose their syntax, and unpaired brackets are escaped. */
public final class LinkLabel {
    private static final Pattern ANCHOR_TAG = Pattern.compile("(?i)</?a[\\s>]");

    private final BitSet dropped = new BitSet();
    private final BitSet literal = new BitSet();

    private LinkLabel() {}

    public static String of(String inline) {
        LinkLabel label = new LinkLabel();
        label.mark(InlineScanner.parseAlone(inline));
        StringBuilder out = new StringBuilder();
        Deque<Integer> open = new ArrayDeque<>();
        boolean escaped = false;
        for (int i = label.dropped.nextClearBit(0); i < inline.length(); i = label.dropped.nextClearBit(i + 1)) {
            char c = escaped || label.literal.get(i) ? ' ' : inline.charAt(i);
            if (c == '[') {
                open.push(out.length());
            } else if (c == ']' && open.poll() == null) {
                out.append('\\');
            }
            escaped = c == '\\';
            out.append(inline.charAt(i));
        }
        open.forEach(bracket -> out.insert(bracket.intValue(), '\\'));
        return escaped ? out + "\\" : out.toString();
    }

    private void mark(List<Inline> nodes) {
        for (Inline node : nodes) {
            if (node instanceof Inline.Hyperlink link) {
                dropped.set(link.range().start(), link.label().start());
                dropped.set(link.label().end(), link.range().end());
            } else if (node instanceof Inline.Literal span) {
                literal.set(span.range().start(), span.range().end());
            } else if (node instanceof Inline.HtmlTag tag
                    && ANCHOR_TAG.matcher(tag.html().text()).lookingAt()) {
                dropped.set(
                        tag.html().offset(0),
                        tag.html().offset(tag.html().text().length()));
            }
            mark(node.children());
        }
    }
}
