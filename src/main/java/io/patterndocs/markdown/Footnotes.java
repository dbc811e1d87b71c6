package io.patterndocs.markdown;

import com.vladsch.flexmark.util.ast.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** Numbers footnotes as they are first marked. Their ids have a colon, so no heading's can be the same. */
final class Footnotes {
    private final Sheet sheet;
    private final Definitions definitions;
    private final List<Blocks.Footnote> numbered = new ArrayList<>();
    private final IdentityHashMap<Blocks.Footnote, Integer> numbers = new IdentityHashMap<>();
    private final BitSet marked = new BitSet();

    Footnotes(Sheet sheet, Definitions definitions) {
        this.sheet = sheet;
        this.definitions = definitions;
    }

    void mark(String label, int offset, boolean linked) {
        int number = number(definitions.footnote(label, offset));
        sheet.html.append("<sup class=\"footnote-ref\">");
        if (linked) {
            sheet.html.append("<a href=\"#fn:").append(number).append('"');
            if (!marked.get(number)) {
                marked.set(number);
                sheet.id("fnref:" + number);
            }
            sheet.html.append('>');
        }
        sheet.html.append(number).append(linked ? "</a></sup>" : "</sup>");
    }

    private int number(Blocks.Footnote footnote) {
        Integer known = numbers.putIfAbsent(footnote, numbered.size() + 1);
        if (known != null) {
            return known;
        }
        numbered.add(footnote);
        return numbered.size();
    }

    /** Writes the list. A footnote may mark another; those that nothing marks come last. */
    void write(Consumer<Node> content) {
        sheet.html.append("<div class=\"footnotes\"><ol>\n");
        Iterator<Blocks.Footnote> defined = definitions.footnotes().iterator();
        for (int number = 1; number <= definitions.footnotes().size(); number++) {
            while (numbered.size() < number) {
                number(defined.next());
            }
            Blocks.Footnote footnote = numbered.get(number - 1);
            sheet.html.append("<li");
            sheet.id("fn:" + number);
            sheet.html.append('>');
            content.accept(footnote);
            if (marked.get(number)) {
                backLink(number);
            }
            sheet.close("</li>");
        }
        sheet.close("</ol></div>");
    }

    private void backLink(int number) {
        String link = " <a class=\"footnote-back\" href=\"#fnref:" + number + "\" aria-label=\"Back to reference "
                + number + "\">↩</a>";
        int end = sheet.html.length() - "</p>\n".length();
        sheet.html.insert(sheet.html.indexOf("</p>\n", end) == end ? end : sheet.html.length(), link);
    }
}
