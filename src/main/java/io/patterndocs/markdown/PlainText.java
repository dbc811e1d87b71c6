package io.patterndocs.markdown;

import com.vladsch.flexmark.ast.AutoLink;
import com.vladsch.flexmark.ast.HardLineBreak;
import com.vladsch.flexmark.ast.HtmlEntity;
import com.vladsch.flexmark.ast.MailLink;
import com.vladsch.flexmark.ast.Text;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import com.vladsch.flexmark.util.sequence.Html5Entities;

/** The text that a reader sees of some spans. */
final class PlainText {
    private PlainText() {}

    /** @param withImages whether an image counts as its description */
    static String of(Node parent, boolean withImages) {
        StringBuilder out = new StringBuilder();
        append(out, parent, withImages, 0);
        return out.toString();
    }

    private static void append(StringBuilder out, Node parent, boolean withImages, int depth) {
        checkDepth(depth);
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (!node.hasChildren()) {
                out.append(ofLeaf(node));
            } else if (withImages || !(node instanceof Spans.Link link && link.image)) {
                append(out, node, withImages, depth + 1);
            }
        }
    }

    static String ofLeaf(Node node) {
        if (node instanceof Text) {
            return Chars.unescape(written(node));
        }
        if (node instanceof Spans.Literal literal) {
            return literal.text;
        }
        if (node instanceof HtmlEntity) {
            return Html5Entities.entityToString(written(node));
        }
        if (node instanceof AutoLink || node instanceof MailLink) {
            String angled = written(node);
            return angled.substring(1, angled.length() - 1);
        }
        return node instanceof HardLineBreak ? "\n" : "";
    }

    /** A node's source. flexmark's own {@code toString} copies it a character at a time. */
    static String written(Node node) {
        BasedSequence chars = node.getChars();
        return chars.getBase().toString().substring(chars.getStartOffset(), chars.getEndOffset());
    }

    static void checkDepth(int depth) {
        Limits.check(depth <= Limits.DEPTH, "emphasis or images are nested more than " + Limits.DEPTH + " deep");
    }
}
