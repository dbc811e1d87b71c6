package io.patterndocs.markdown;

import com.vladsch.flexmark.ast.AutoLink;
import com.vladsch.flexmark.ast.HardLineBreak;
import com.vladsch.flexmark.ast.HtmlInlineBase;
import com.vladsch.flexmark.ast.MailLink;
import com.vladsch.flexmark.util.ast.Node;
import java.util.Map;

/** Writes inline Markdown. */
final class SpanWriter {
    private final Sheet sheet;
    private final StringBuilder html;
    private final Inlines inlines;
    private final Footnotes footnotes;
    private final Limits limits;
    private boolean inLink;

    SpanWriter(Sheet sheet, Inlines inlines, Footnotes footnotes, Limits limits) {
        this.sheet = sheet;
        this.html = sheet.html;
        this.inlines = inlines;
        this.footnotes = footnotes;
        this.limits = limits;
    }

    void write(Passage passage) {
        if (Inlines.isPlain(passage.text())) {
            sheet.text(passage.text());
        } else {
            children(read(passage), passage, 0);
        }
    }

    /** The passage as a title: one line of plain text. */
    String title(Passage passage) {
        if (Inlines.isPlain(passage.text())) {
            return Chars.collapseSpace(passage.text());
        }
        Node spans = read(passage);
        String text = Chars.collapseSpace(PlainText.of(spans, false));
        return text.isEmpty() ? Chars.collapseSpace(PlainText.of(spans, true)) : text;
    }

    private Node read(Passage passage) {
        limits.at(passage.origin(0));
        return inlines.read(passage.text());
    }

    private void children(Node parent, Passage passage, int depth) {
        PlainText.checkDepth(depth);
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Spans.Own own) {
                own(own, passage, depth + 1);
            } else if (node instanceof HtmlInlineBase) {
                RawHtml.tag(sheet, PlainText.written(node), passage, node.getStartOffset());
            } else if (node instanceof HardLineBreak) {
                sheet.close("<br>");
            } else if (!inLink && (node instanceof AutoLink || node instanceof MailLink)) {
                String address = PlainText.ofLeaf(node);
                html.append("<a");
                String target = node instanceof MailLink ? "mailto:" + address : address;
                sheet.address("href", target, false, false, passage.origin(node.getStartOffset()));
                html.append('>');
                sheet.text(address);
                html.append("</a>");
            } else {
                sheet.text(PlainText.ofLeaf(node));
            }
        }
    }

    private void own(Spans.Own node, Passage passage, int depth) {
        if (node instanceof Spans.Styled styled) {
            html.append('<').append(styled.tag).append('>');
            children(styled, passage, depth);
            html.append("</").append(styled.tag).append('>');
        } else if (node instanceof Spans.Literal literal) {
            literal(literal);
        } else if (node instanceof Spans.Link link && link.image) {
            image(link, passage);
        } else if (node instanceof Spans.Link link) {
            link(link, passage, depth);
        } else if (node instanceof Spans.FootnoteMark mark) {
            footnotes.mark(mark.label, passage.origin(mark.index), !inLink);
        }
    }

    private void literal(Spans.Literal literal) {
        switch (literal.style) {
            case PLAIN -> sheet.text(literal.text);
            case CODE -> {
                html.append("<code>");
                sheet.text(literal.text);
                html.append("</code>");
            }
            case MATH -> sheet.math("<span class=\"math\">", literal.text, "</span>");
            case DISPLAY_MATH -> sheet.math("<span class=\"math display\">", literal.text, "</span>");
        }
    }

    private void link(Spans.Link link, Passage passage, int depth) {
        html.append("<a");
        sheet.address("href", link.target, false, false, passage.origin(link.index));
        if (link.title.isEmpty() && isNameless(link)) {
            Html.attribute(html, "title", link.target);
        }
        titleAndAttributes(link);
        inLink = true;
        children(link, passage, depth);
        inLink = false;
        html.append("</a>");
    }

    /** A screen reader has nothing to say of a link around an image without a description. */
    private static boolean isNameless(Spans.Link link) {
        return link.getFirstChild() instanceof Spans.Link
                && !link.attributes.values().containsKey("title")
                && PlainText.of(link, true).isBlank();
    }

    private void image(Spans.Link image, Passage passage) {
        html.append("<img");
        sheet.address("src", image.target, true, false, passage.origin(image.index));
        Map<String, String> given = image.attributes.values();
        String description = PlainText.of(image, true);
        if (!given.containsKey("alt")) {
            Html.attribute(html, "alt", description);
        }
        sheet.prose.append(' ').append(description).append(' ');
        html.append(given.containsKey("loading") ? "" : " loading=\"lazy\"");
        titleAndAttributes(image);
    }

    private void titleAndAttributes(Spans.Link link) {
        if (!link.title.isEmpty() && !link.attributes.values().containsKey("title")) {
            Html.attribute(html, "title", link.title);
        }
        sheet.attributes(link.attributes);
        html.append('>');
    }
}
