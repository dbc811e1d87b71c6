package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.parser.Abbreviations;
import io.patterndocs.markdown.internal.parser.HtmlFragment;
import io.patterndocs.markdown.internal.parser.ParsedText;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.PlainText;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;

/** Writes inline nodes as HTML. */
final class InlineWriter {
    private final HtmlOutput out;
    private final StringBuilder html;
    private final ParsedText parsed;
    private final FootnoteWriter footnotes;
    private final VaultWriter vault;
    private final boolean mindMap;
    private boolean unlinked;

    InlineWriter(HtmlOutput out, ParsedText parsed, FootnoteWriter footnotes, VaultWriter vault, boolean mindMap) {
        this.vault = vault;
        this.mindMap = mindMap;
        this.out = out;
        this.html = out.html;
        this.parsed = parsed;
        this.footnotes = footnotes;
    }

    void write(MappedText passage) {
        write(parse(passage));
    }

    /** Parses text that is about to be written, and looks for other tools' markup in it. */
    List<Inline> parse(MappedText text) {
        List<Inline> nodes = parsed.inlines(text);
        out.lint.prose(text, nodes);
        return nodes;
    }

    /** Writes the nodes where no link may stand, such as inside another link. */
    void writeUnlinked(List<Inline> nodes) {
        boolean before = unlinked;
        unlinked = true;
        write(nodes);
        unlinked = before;
    }

    void write(List<Inline> nodes) {
        for (Inline node : nodes) {
            if (node instanceof Inline.Plain plain) {
                plain(plain.text());
            } else if (mindMap && node instanceof Inline.Literal code && MindMapWriter.holdsOnlyLinks(code)) {
                write(MappedText.of(code.text(), code.range().start()));
            } else if (node instanceof Inline.Literal literal) {
                literal(literal);
            } else if (node instanceof Inline.Styled styled) {
                html.append('<').append(styled.tag()).append('>');
                write(styled.children());
                html.append("</").append(styled.tag()).append('>');
            } else if (node instanceof Inline.Hyperlink link && link.image()) {
                image(link);
            } else if (node instanceof Inline.Hyperlink link && !unlinked) {
                link(link);
            } else if (node instanceof Inline.HtmlTag tag) {
                out.raw(tag.html(), HtmlFragment.ofTag(tag.html().text()));
            } else if (node instanceof Inline.Hashtag) {
                html.append("<span class=\"hashtag\">");
                write(node.children());
                html.append("</span>");
            } else if (node instanceof Inline.LineBreak) {
                out.close("<br>");
            } else if (node instanceof Inline.FootnoteMark mark) {
                footnotes.writeMark(mark, !unlinked);
            } else {
                write(node.children());
            }
        }
    }

    private void plain(String text) {
        Abbreviations abbreviations = parsed.definitions().abbreviations();
        int from = 0;
        for (MatchResult term : abbreviations.find(text, parsed.limits())) {
            vault.text(text.substring(from, term.start()));
            html.append("<abbr");
            out.attribute("title", abbreviations.meaning(term.group()));
            html.append('>');
            out.text(term.group());
            html.append("</abbr>");
            from = term.end();
        }
        vault.text(text.substring(from));
    }

    private void literal(Inline.Literal literal) {
        if (literal.kind() != Inline.LiteralKind.CODE) {
            out.lint.formula(
                    literal.text(),
                    literal.kind() == Inline.LiteralKind.DISPLAY_MATH,
                    literal.range().start());
        }
        switch (literal.kind()) {
            case CODE -> {
                html.append("<code>");
                out.text(literal.text());
                html.append("</code>");
            }
            case MATH -> out.math("<span class=\"math\">", literal.text(), "</span>");
            case DISPLAY_MATH -> out.math("<span class=\"math display\">", literal.text(), "</span>");
        }
    }

    private void link(Inline.Hyperlink link) {
        html.append("<a");
        out.address("href", link.target(), false, link.range().start());
        // A screen reader has nothing to say about a link around an image that has no description.
        boolean nameless = !link.children().isEmpty()
                && link.children().get(0) instanceof Inline.Hyperlink
                && PlainText.of(link.children(), true).isBlank();
        titleAndAttributes(link, nameless ? link.target().address() : "");
        writeUnlinked(link.children());
        html.append("</a>");
    }

    private void image(Inline.Hyperlink image) {
        html.append("<img");
        out.address("src", image.target(), true, image.range().start());
        Map<String, String> given = image.attributes().values();
        String description = vault.size(PlainText.of(image.children(), true));
        if (!given.containsKey("alt")) {
            out.attribute("alt", description);
        }
        out.prose.append(' ').append(description).append(' ');
        html.append(given.containsKey("loading") ? "" : " loading=\"lazy\"");
        titleAndAttributes(image, "");
    }

    private void titleAndAttributes(Inline.Hyperlink link, String defaultTitle) {
        String title =
                link.target().title().isEmpty() ? defaultTitle : link.target().title();
        if (!title.isEmpty() && !link.attributes().values().containsKey("title")) {
            out.attribute("title", title);
        }
        out.attributes(link.attributes(), "");
        html.append('>');
    }
}
