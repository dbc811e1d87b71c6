package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.parser.Definitions;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Inline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Numbers footnotes in the order of their first references. Their ids have a colon, so they cannot clash with headings.
 */
final class FootnoteWriter {
    private final HtmlOutput out;
    private final Definitions definitions;
    private final List<Block.Footnote> numbered = new ArrayList<>();
    private final IdentityHashMap<Block.Footnote, Integer> numbers = new IdentityHashMap<>();
    private final BitSet marked = new BitSet();

    FootnoteWriter(HtmlOutput out, Definitions definitions) {
        this.out = out;
        this.definitions = definitions;
    }

    void writeMark(Inline.FootnoteMark mark, boolean linked) {
        int number = number(definitions.footnote(mark.label(), mark.offset()));
        out.html.append("<sup class=\"footnote-ref\">");
        if (linked) {
            out.html.append("<a href=\"#fn:").append(number).append('"');
            if (!marked.get(number)) {
                marked.set(number);
                out.id("fnref:" + number);
            }
            out.html.append('>');
        }
        out.html.append(number).append(linked ? "</a></sup>" : "</sup>");
    }

    private int number(Block.Footnote footnote) {
        Integer known = numbers.putIfAbsent(footnote, numbered.size() + 1);
        if (known != null) {
            return known;
        }
        numbered.add(footnote);
        return numbered.size();
    }

    /** Writes the list. A footnote may refer to another, and those without any reference come last. */
    void writeList(Consumer<List<Block>> content) {
        if (definitions.footnotes().isEmpty()) {
            return;
        }
        out.html.append("<div class=\"footnotes\"><ol>\n");
        Iterator<Block.Footnote> defined = definitions.footnotes().iterator();
        for (int number = 1; number <= definitions.footnotes().size(); number++) {
            while (numbered.size() < number) {
                number(defined.next());
            }
            Block.Footnote footnote = numbered.get(number - 1);
            out.html.append("<li");
            out.id("fn:" + number);
            out.html.append('>');
            content.accept(footnote.children());
            if (marked.get(number)) {
                backLink(number);
            }
            out.close("</li>");
        }
        out.close("</ol></div>");
    }

    private void backLink(int number) {
        String link = " <a class=\"footnote-back\" href=\"#fnref:" + number + "\" aria-label=\"Back to reference "
                + number + "\">↩</a>";
        int end = out.html.length() - "</p>\n".length();
        out.html.insert(out.html.indexOf("</p>\n", end) == end ? end : out.html.length(), link);
    }
}
