package io.patterndocs.markdown.internal.syntax;

import com.vladsch.flexmark.util.sequence.Escaping;
import java.util.List;

/** The text that a reader sees of some inline nodes. */
public final class PlainText {
    private PlainText() {}

    /** The text, in which an image counts as its description if {@code withImages}. */
    public static String of(List<Inline> nodes, boolean withImages) {
        StringBuilder out = new StringBuilder();
        for (Inline node : nodes) {
            if (node instanceof Inline.Plain plain) {
                out.append(plain.text());
            } else if (node instanceof Inline.Literal literal) {
                out.append(literal.text());
            } else if (node instanceof Inline.LineBreak) {
                out.append('\n');
            } else if (withImages || !(node instanceof Inline.Hyperlink link && link.image())) {
                out.append(of(node.children(), withImages));
            }
        }
        return out.toString();
    }

    /** One line of text; the descriptions of images count only if there is nothing else. */
    public static String title(List<Inline> nodes) {
        String text = collapsed(of(nodes, false));
        return text.isEmpty() ? collapsed(of(nodes, true)) : text;
    }

    /** The text trimmed, with each run of white space as one space. */
    public static String collapsed(String text) {
        return Escaping.collapseWhitespace(text, true);
    }
}
