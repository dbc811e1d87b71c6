package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.lint.PageLint;
import io.patterndocs.markdown.internal.parser.HtmlFragment;
import io.patterndocs.markdown.internal.syntax.Attributes;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.LineIndex;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.PlainText;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The HTML of a page as it is being written, with the headings, links, fences and searchable text found so far. */
final class HtmlOutput {
    final StringBuilder html = new StringBuilder();
    final StringBuilder prose = new StringBuilder();
    final StringBuilder code = new StringBuilder();

    final PageLint lint;
    private final LineIndex lines;
    private final boolean sanitize;
    private final List<Rendered.Slot> slots = new ArrayList<>();
    private final List<Rendered.Heading> headings = new ArrayList<>();
    private final Set<String> anchors = new LinkedHashSet<>();
    private final List<Rendered.Link> links = new ArrayList<>();
    private final List<Rendered.Fence> fences = new ArrayList<>();
    private final List<Rendered.Section> sections = new ArrayList<>();
    private boolean math;
    private boolean mermaid;
    private boolean rawHtml;

    HtmlOutput(LineIndex lines, boolean sanitize, boolean vault) {

        this.lines = lines;
        this.lint = new PageLint(lines, vault);
        this.sanitize = sanitize;
    }

    /** Text that is both shown and searched. */
    void text(String text) {
        html.append(Chars.escapeHtml(text));
        prose.append(text);
    }

    /** Ends a block, so that its last word does not run into the next block's first. */
    void close(String tags) {
        html.append(tags).append('\n');
        prose.append(' ');
    }

    void attribute(String name, String value) {
        html.append(' ').append(name).append("=\"").append(Html.escape(value)).append('"');
    }

    void id(String id) {
        attribute("id", id);
        anchors.add(id);
    }

    /** Writes an empty element with this id, unless the page has the id already. */
    void anchor(String id) {
        if (!anchors.contains(id)) {
            html.append("<span");
            id(id);
            html.append("></span>");
        }
    }

    /** Writes an author's attributes, except the one that the element already has. */
    void attributes(Attributes attributes, String taken) {
        for (Map.Entry<String, String> entry : attributes.values().entrySet()) {
            String name = entry.getKey();
            if (!name.equals(taken) && (!sanitize || Attributes.isHarmless(name))) {
                attribute(name, entry.getValue());
                if (name.equals("id")) {
                    anchors.add(entry.getValue());
                }
            }
        }
    }

    /** Writes an attribute whose value is a gap for this link's address. */
    void address(String attribute, Inline.LinkTarget target, boolean embedded, int offset) {
        if (!sanitize || isHarmless(target.address())) {
            html.append(' ').append(attribute).append("=\"");
            gap(target, embedded, false, offset);
            html.append('"');
        }
    }

    private void gap(Inline.LinkTarget target, boolean embedded, boolean raw, int offset) {
        slots.add(new Rendered.Slot(html.length(), false, links.size()));
        SourceRange source = target.source();
        links.add(new Rendered.Link(
                target.address(),
                embedded,
                raw,
                lines.line(offset),
                lines.column(offset),
                source.start(),
                source.end()));
    }

    /**
     * Only listed schemes are allowed. Blocking some would not do, since browsers skip spaces and control characters in
     * one.
     */
    private static boolean isHarmless(String target) {
        for (int i = 0; i < target.length() && "/?#".indexOf(target.charAt(i)) < 0; i++) {
            if (target.charAt(i) == ':') {
                return List.of("http", "https", "mailto", "tel", "ftp")
                        .contains(target.substring(0, i).toLowerCase(Locale.ROOT));
            }
        }
        return true;
    }

    void fence(FenceInfo info, String body, int offset, boolean followsFence) {
        lint.fence(info.language(), offset);
        fences.add(new Rendered.Fence(info, body, lines.line(offset), lines.column(offset), followsFence));
    }

    /** Leaves a gap for the caption of the last fence. */
    void caption() {
        slots.add(new Rendered.Slot(html.length(), true, fences.size() - 1));
    }

    void heading(int level, String id, String title, int offset) {
        endSection();
        headings.add(new Rendered.Heading(level, id, title, lines.line(offset)));
    }

    private void endSection() {
        String text = PlainText.collapsed(prose.toString());
        if (!headings.isEmpty()) {
            Rendered.Heading heading = headings.get(headings.size() - 1);
            sections.add(new Rendered.Section(heading.id(), heading.text(), heading.level(), text, code.toString()));
        } else if (!text.isEmpty() || !code.isEmpty()) {
            sections.add(new Rendered.Section("", "", 0, text, code.toString()));
        }
        prose.setLength(0);
        code.setLength(0);
    }

    void math(String opening, String tex, String closing) {
        math = true;
        html.append(opening);
        text(tex);
        html.append(closing);
    }

    void displayMath(String tex, int offset) {
        lint.formula(tex, true, offset);
        math("<div class=\"math\" tabindex=\"0\">", tex.trim(), "");
        close("</div>");
    }

    void diagram(String source) {
        mermaid = true;
        html.append("<pre class=\"mermaid\" tabindex=\"0\"").append(sanitize ? " " + Sanitizer.ISOLATED + ">" : ">");
        html.append(Chars.escapeHtml(source));
        close("</pre>");
    }

    /** Writes HTML as its author wrote it, except that its addresses become gaps. */
    void raw(MappedText passage, HtmlFragment fragment) {
        rawHtml = true;
        lint.tags(passage);
        anchors.addAll(fragment.ids());
        prose.append(fragment.text());
        String written = passage.text();
        int from = 0;
        for (HtmlFragment.AddressAttribute attribute : fragment.attributes()) {
            if (attribute.start() >= from) {
                html.append(written.substring(from, attribute.start()).stripTrailing());
                rawAddresses(passage, attribute);
                from = attribute.end();
            }
        }
        html.append(written.substring(from));
    }

    private void rawAddresses(MappedText passage, HtmlFragment.AddressAttribute attribute) {
        boolean first = true;
        for (HtmlFragment.Address address : attribute.addresses()) {
            if (!sanitize || isHarmless(address.value())) {
                SourceRange source = passage.range(address.start(), address.end());
                html.append(first ? " " + attribute.name() + "=\"" : ", ");
                gap(new Inline.LinkTarget(address.value(), "", source), attribute.embedded(), true, source.start());
                html.append(address.descriptor().isEmpty() ? "" : " " + address.descriptor());
                first = false;
            }
        }
        html.append(first ? "" : "\"");
    }

    Rendered finish() {
        endSection();
        Rendered rendered = new Rendered(
                html.toString(),
                List.copyOf(slots),
                List.copyOf(headings),
                List.copyOf(anchors),
                List.copyOf(links),
                List.copyOf(fences),
                List.copyOf(sections),
                math,
                mermaid);
        return (sanitize && rawHtml ? Sanitizer.clean(rendered) : rendered).with(lint.findings());
    }
}
