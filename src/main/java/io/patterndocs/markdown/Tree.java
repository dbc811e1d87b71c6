package io.patterndocs.markdown;

import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.util.ast.BlankLine;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.DataSet;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document's blocks as flexmark parses them, with what they define. */
final class Tree {
    private static final DataHolder OPTIONS = new DataSet();

    private final String source;
    private final Definitions definitions = new Definitions();
    private final IdentityHashMap<Node, Passage> paragraphs = new IdentityHashMap<>();
    private final Inlines inlines;
    private final Node root;

    Tree(String source, Limits limits) {
        this.source = source;
        this.inlines = new Inlines(OPTIONS, definitions, limits);
        this.root = new BlockReader(source, OPTIONS, inlines, limits).parse(source);
        gather(root);
    }

    /** Inline text on its own, where nothing is defined. */
    static Node spans(String inline) {
        return new Inlines(OPTIONS, new Definitions(), new Limits(inline.length())).read(inline);
    }

    private void gather(Node parent) {
        Node node = parent.getFirstChild();
        while (node != null) {
            Node next = node.getNext();
            if (node instanceof Paragraph paragraph) {
                List<BasedSequence> lines = paragraph.getContentLines();
                List<BasedSequence> own = next instanceof Blocks.Table ? lines.subList(0, lines.size() - 1) : lines;
                paragraphs.put(node, definitions.strip(Passage.ofParagraph(source, own)));
            } else if (node instanceof BlankLine) {
                node.unlink();
            } else {
                if (node instanceof Blocks.Footnote footnote) {
                    definitions.add(footnote);
                }
                gather(node);
            }
            node = next;
        }
    }

    String source() {
        return source;
    }

    Node root() {
        return root;
    }

    Definitions definitions() {
        return definitions;
    }

    Inlines inlines() {
        return inlines;
    }

    /** A paragraph's text without its definitions, or a table's header; empty for any other node. */
    Passage text(@Nullable Node node) {
        Passage text = paragraphs.get(node);
        return text == null ? Passage.of("", 0) : text;
    }

    /** Takes a marker, such as a task's box, off the start of a paragraph. */
    void consume(Node paragraph, int length) {
        paragraphs.put(paragraph, text(paragraph).from(length));
    }
}
