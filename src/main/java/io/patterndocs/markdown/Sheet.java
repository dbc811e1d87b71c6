package io.patterndocs.markdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What one walk of the tree writes and finds. */
final class Sheet {
    final StringBuilder html;
    final StringBuilder prose = new StringBuilder();
    final StringBuilder code = new StringBuilder();

    private final Lines lines;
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

    Sheet(int length, Lines lines, boolean sanitize) {
        this.html = new StringBuilder(length + length / 2);
        this.lines = lines;
        this.sanitize = sanitize;
    }

    /** Text that is both shown and searched. */
    void text(String text) {
        Html.text(html, text);
        prose.append(text);
    }

    /** Ends a block, so that its last word does not run into the next block's first. */
    void close(String tags) {
        html.append(tags).append('\n');
        prose.append(' ');
    }

    void id(String id) {
        Html.attribute(html, "id", id);
        anchor(id);
    }

    void anchor(String id) {
        anchors.add(id);
    }

    /** Writes an author's attributes, but for those that the element already has. */
    void attributes(Attributes attributes, String... taken) {
        for (Map.Entry<String, String> entry : attributes.values().entrySet()) {
            String name = entry.getKey();
            if (!Arrays.asList(taken).contains(name) && (!sanitize || Attributes.isHarmless(name))) {
                Html.attribute(html, name, entry.getValue());
                if (name.equals("id")) {
                    anchor(entry.getValue());
                }
            }
        }
    }

    /** Writes an attribute whose value is a gap for this link's address. */
    void address(String attribute, String target, boolean embedded, boolean raw, int offset) {
        if (sanitize && !isHarmless(target)) {
            return;
        }
        html.append(' ').append(attribute).append("=\"");
        slots.add(new Rendered.Slot(html.length(), false, links.size()));
        html.append('"');
        links.add(new Rendered.Link(target, embedded, raw, lines.line(offset), lines.column(offset)));
    }

    /** Browsers skip spaces and control characters in a scheme, so whatever precedes the colon must be known. */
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
        String text = Chars.collapseSpace(prose.toString());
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

    void displayMath(String tex) {
        math("<div class=\"math\" tabindex=\"0\">", tex.trim(), "");
        close("</div>");
    }

    void diagram(String source) {
        mermaid = true;
        html.append("<pre class=\"mermaid\" tabindex=\"0\">");
        Html.text(html, source);
        close("</pre>");
    }

    /** Writes HTML as its author wrote it. */
    void raw(String written) {
        rawHtml = true;
        html.append(written);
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
        return sanitize && rawHtml ? Sanitizer.clean(rendered) : rendered;
    }
}
