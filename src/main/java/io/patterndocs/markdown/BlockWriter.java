package io.patterndocs.markdown;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.ast.HtmlBlockBase;
import com.vladsch.flexmark.ast.IndentedCodeBlock;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.util.ast.Node;
import java.util.Locale;
import java.util.Set;

/** Walks a document's blocks, once. */
final class BlockWriter {
    private static final Set<String> ALERTS = Set.of("note", "tip", "important", "warning", "caution");

    private final Tree tree;
    private final Sheet sheet;
    private final StringBuilder html;
    private final Limits limits;
    private final Footnotes footnotes;
    private final SpanWriter spans;
    private final HeadingIds ids = new HeadingIds();

    BlockWriter(Tree tree, Sheet sheet, Limits limits) {
        this.tree = tree;
        this.sheet = sheet;
        this.html = sheet.html;
        this.limits = limits;
        this.footnotes = new Footnotes(sheet, tree.definitions());
        this.spans = new SpanWriter(sheet, tree.inlines(), footnotes, limits);
    }

    void write() {
        children(tree.root());
        if (!tree.definitions().footnotes().isEmpty()) {
            footnotes.write(this::children);
        }
    }

    private void children(Node parent) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            limits.at(node.getStartOffset());
            if (node instanceof Blocks.Own own) {
                own(own);
            } else if (node instanceof Paragraph && !(node.getNext() instanceof Blocks.Underline)) {
                paragraph(tree.text(node), parent.getParent() instanceof ListBlock list && list.isTight(), "");
            } else if (node instanceof ListBlock list) {
                list(list);
            } else if (node instanceof BlockQuote) {
                quote(node);
            } else if (node instanceof IndentedCodeBlock code) {
                CodeWriter.indented(sheet, tree.source(), code.getContentLines());
            } else if (node instanceof HtmlBlockBase raw) {
                RawHtml.block(sheet, Passage.ofRawLines(tree.source(), raw.getContentLines()));
            }
        }
    }

    private void own(Blocks.Own node) {
        if (node instanceof Blocks.Heading heading) {
            heading(heading.level, heading.source, HeadingSource.of(heading.source.text()));
        } else if (node instanceof Blocks.Fence fence) {
            CodeWriter.fenced(sheet, fence);
        } else if (node instanceof Blocks.Rule) {
            sheet.close("<hr>");
        } else if (node instanceof Blocks.Table table) {
            TableWriter.write(table, sheet, spans, limits);
        } else if (node instanceof Blocks.Underline underline) {
            underlined(underline);
        } else if (node instanceof Blocks.Formula formula) {
            formula(formula);
        } else if (node instanceof Blocks.Admonition admonition) {
            admonition(admonition.marker, admonition.classes, admonition.title, admonition);
        } else if (node instanceof Blocks.Tab tab) {
            tab(tab);
        } else if (node instanceof Blocks.Phrase phrase) {
            paragraph(phrase.source, true, "");
        } else if (node instanceof Blocks.Tag tag) {
            RawHtml.block(sheet, tag.html);
            children(tag);
        }
    }

    /** @param lead HTML to put before the text */
    private void paragraph(Passage passage, boolean bare, String lead) {
        String text = passage.text();
        if (text.isEmpty() && lead.isEmpty()) {
            return;
        }
        int list = Attributes.trailing(text);
        boolean listed = list > 0 && text.charAt(list - 1) == '\n';
        if (listed || !bare) {
            html.append("<p");
            sheet.attributes(listed ? Attributes.parse(text.substring(list)) : Attributes.NONE);
            html.append('>');
        }
        html.append(lead);
        spans.write(listed ? passage.slice(0, list - 1) : passage);
        sheet.close(listed || !bare ? "</p>" : "");
    }

    private void underlined(Blocks.Underline underline) {
        Passage above = tree.text(underline.getPrevious());
        if (!above.text().isEmpty()) {
            heading(underline.row.startsWith("=") ? 1 : 2, above, HeadingSource.underlined(above.text()));
        } else if (BlockStarts.isRule(underline.row)) {
            sheet.close("<hr>");
        } else {
            paragraph(Passage.of(underline.row, underline.getStartOffset()), false, "");
        }
    }

    private void heading(int level, Passage source, HeadingSource parts) {
        int start = source.text().indexOf(parts.inline());
        Passage inline = source.slice(start, start + parts.inline().length());
        String title = spans.title(inline);
        String id = ids.next(parts);
        sheet.heading(level, id, title, source.origin(0));
        html.append("<h").append(level);
        sheet.id(id);
        sheet.attributes(parts.attributes(), "id");
        html.append('>');
        spans.write(inline);
        sheet.prose.setLength(0);
        html.append("<a class=\"permalink\"");
        Html.attribute(html, "href", "#" + id);
        Html.attribute(html, "aria-label", "Link to " + (title.isEmpty() ? id : title));
        html.append("></a></h").append(level).append(">\n");
    }

    private void list(ListBlock list) {
        int start = list instanceof OrderedList ordered ? ordered.getStartNumber() : -1;
        html.append(start < 0 ? "<ul>\n" : start == 1 ? "<ol>\n" : "<ol start=\"" + start + "\">\n");
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            Node first = item.getFirstChild();
            Passage passage = tree.text(first);
            String text = passage.text();
            boolean done = text.startsWith("[x]") || text.startsWith("[X]");
            if (first != null && (done || text.startsWith("[ ]")) && Chars.isSpace(Chars.at(text, 3))) {
                html.append("<li class=\"task\">");
                String state = done ? "checked aria-label=\"Done\"" : "aria-label=\"To do\"";
                paragraph(passage.from(3), list.isTight(), "<input type=\"checkbox\" disabled " + state + "> ");
                tree.consume(first, text.length());
            } else {
                html.append("<li>");
            }
            children(item);
            if (html.charAt(html.length() - 1) == '\n') {
                html.setLength(html.length() - 1);
            }
            sheet.close("</li>");
        }
        sheet.close(start < 0 ? "</ul>" : "</ol>");
    }

    private void quote(Node quote) {
        Node first = quote.getFirstChild();
        Passage passage = tree.text(first);
        String text = passage.text();
        int end = text.startsWith("[!") ? text.indexOf(']') + 1 : 0;
        String kind = end > 0 ? text.substring(2, end - 1).toLowerCase(Locale.ROOT) : "";
        if (first != null && ALERTS.contains(kind) && Chars.isSpace(Chars.at(text, end))) {
            tree.consume(first, end);
            admonition("!!!", kind, Passage.of(IndentedParser.capitalized(kind), passage.origin(0)), quote);
        } else {
            html.append("<blockquote>\n");
            children(quote);
            sheet.close("</blockquote>");
        }
    }

    private void admonition(String marker, String classes, Passage title, Node content) {
        boolean folds = marker.startsWith("?");
        html.append(folds ? "<details" : "<div");
        Html.attribute(html, "class", "admonition " + classes);
        html.append(marker.endsWith("+") ? " open>" : ">");
        if (!title.text().isBlank()) {
            html.append(folds ? "<summary" : "<p").append(" class=\"admonition-title\">");
            spans.write(title);
            sheet.close(folds ? "</summary>" : "</p>");
        }
        children(content);
        sheet.close(folds ? "</details>" : "</div>");
    }

    private void tab(Blocks.Tab tab) {
        if (!(tab.getPrevious() instanceof Blocks.Tab) || tab.marker.contains("!")) {
            html.append("<div class=\"tabs\">");
        }
        html.append(tab.marker.contains("+") ? "<section class=\"tab selected\"" : "<section class=\"tab\"");
        Html.attribute(html, "data-title", spans.title(tab.title));
        html.append("><p class=\"tab-title\">");
        spans.write(tab.title);
        sheet.close("</p>");
        children(tab);
        boolean more = tab.getNext() instanceof Blocks.Tab next && !next.marker.contains("!");
        sheet.close(more ? "</section>" : "</section></div>");
    }

    private void formula(Blocks.Formula formula) {
        Passage passage = Passage.ofParagraph(tree.source(), formula.lines);
        if (formula.closed) {
            sheet.displayMath(passage.text().substring(2, passage.text().length() - 2));
        } else {
            paragraph(passage, false, "");
        }
    }
}
