package io.patterndocs.markdown;

import io.patterndocs.cache.internal.Lazy;
import io.patterndocs.markdown.internal.Finding;
import java.util.List;
import java.util.Optional;

/**
 * The result of rendering a text. It depends on the text alone, so it can be cached: link targets and the captions of
 * fences are filled in later, by {@link #html}. Lines and columns count from 1 in the text that was rendered.
 *
 * @param body the large parts, which a build reads only for the pages that it renders again
 * @param summary what every build needs to know about the body
 * @param targets what a link to this page can point at
 * @param links every link, image, {@code href} and {@code src}, raw HTML included
 * @param findings warnings about markup that is not rendered as its author meant
 */
public record Rendered(
        Lazy<Body> body,
        Summary summary,
        Lazy<Targets> targets,
        List<Link> links,
        boolean math,
        boolean mermaid,
        List<Finding> findings) {
    public Rendered(
            String template,
            List<Slot> slots,
            List<Heading> headings,
            List<String> anchors,
            List<Link> links,
            List<Fence> fences,
            List<Section> sections,
            boolean math,
            boolean mermaid) {
        this(
                Lazy.of(new Body(template, slots, fences, sections)),
                Summary.of(template, headings, sections),
                Lazy.of(new Targets(headings, anchors)),
                links,
                math,
                mermaid,
                List.of());
    }

    /** The same rendering with these findings. */
    public Rendered with(List<Finding> found) {
        return new Rendered(body, summary, targets, links, math, mermaid, found);
    }

    /** The same rendering after its HTML was cleaned, which may have dropped anchors and links. */
    public Rendered withHtml(String template, List<Slot> slots, List<String> anchors, List<Link> keptLinks) {
        return new Rendered(
                Lazy.of(new Body(template, slots, fences(), sections())),
                summary,
                Lazy.of(new Targets(headings(), anchors)),
                keptLinks,
                math,
                mermaid,
                findings);
    }

    record Body(String template, List<Slot> slots, List<Fence> fences, List<Section> sections) {}

    record Targets(List<Heading> headings, List<String> anchors) {}

    /** The Markdown headings in order, without those in raw HTML. */
    public List<Heading> headings() {
        return targets.get().headings();
    }

    /** Every id and anchor name in the HTML, raw HTML included. */
    public List<String> anchors() {
        return targets.get().anchors();
    }

    /** The HTML, with its {@link #slots} not yet filled. */
    public String template() {
        return body.get().template();
    }

    /** The template's gaps, in order. */
    public List<Slot> slots() {
        return body.get().slots();
    }

    /** Every fenced block, however deeply nested. */
    public List<Fence> fences() {
        return body.get().fences();
    }

    /** The plain text, cut at each heading. */
    public List<Section> sections() {
        return body.get().sections();
    }

    /**
     * Facts about the body that can be read without decoding it.
     *
     * @param title the first top heading in Markdown that has any text
     * @param opensWithTitle whether no other heading comes before that one
     * @param hasTopHeading whether the HTML has an {@code h1}, in Markdown or raw
     * @param mentionsTagIndex whether it may hold the comment that asks for an index of tags
     * @param opening the start of the first prose
     * @param textLength the characters in all sections, as {@link Section#length} counts them
     */
    public record Summary(
            Optional<Heading> title,
            boolean opensWithTitle,
            boolean hasTopHeading,
            boolean hasTabs,
            boolean mentionsTagIndex,
            String opening,
            int sections,
            int textLength) {
        private static final int OPENING_LENGTH = 320;

        static Summary of(String template, List<Heading> headings, List<Section> sections) {
            Optional<Heading> title = headings.stream()
                    .filter(heading -> heading.level() == 1 && !heading.text().isBlank())
                    .findFirst();
            String opening = "";
            int length = 0;
            for (Section section : sections) {
                if (opening.isEmpty()
                        && !section.text().isBlank()
                        && !section.id().equals("table-of-contents")) {
                    opening =
                            section.text().substring(0, Math.min(section.text().length(), OPENING_LENGTH));
                }
                length += section.length();
            }
            return new Summary(
                    title,
                    title.isPresent() && title.get().line() == headings.get(0).line(),
                    template.contains("<h1"),
                    template.contains("<div class=\"tabs\">"),
                    template.contains("material/tags"),
                    opening,
                    sections.size(),
                    length);
        }
    }

    /** A gap at an offset of the template, for the link or the fence with that index. */
    public record Slot(int offset, boolean fence, int index) {}

    /** A heading, with its text made plain. */
    public record Heading(int level, String id, String text, int line) {}

    /**
     * An address that the text names, placed at the link's first character or the attribute's value.
     *
     * @param target with Markdown's escapes and entities resolved, and percent escapes left as written
     * @param embedded whether it is loaded with the page, as an image is
     * @param raw whether it stands in raw HTML, where MkDocs authors write it from the page's address
     * @param targetStart the offset in the text at which the address is written, which may be in a link definition
     * @param targetEnd equal to {@code targetStart} if the link's text is its address
     */
    public record Link(
            String target, boolean embedded, boolean raw, int line, int column, int targetStart, int targetEnd) {
        public Link(String target, boolean embedded, boolean raw, int line, int column) {
            this(target, embedded, raw, line, column, 0, 0);
        }
    }

    /**
     * A fenced block. A judge, and those of {@code math} and {@code mermaid}, have no gap for a caption.
     *
     * @param line that of the opening fence
     * @param code without its container's indentation or markers
     * @param followsFence whether the block just before it, in the same container, is a fence too
     */
    public record Fence(FenceInfo info, String code, int line, int column, boolean followsFence) {}

    /**
     * The text from one heading to the next. What comes before the first heading has an empty id and title.
     *
     * @param text its prose
     * @param code the text of its code blocks
     */
    public record Section(String id, String title, int level, String text, String code) {
        /** Its size in the search index, where a title is stored twice. */
        public int length() {
            return 2 * title.length() + text.length() + code.length();
        }
    }

    /**
     * The finished HTML.
     *
     * @param hrefs an address for each link, not yet escaped; an empty one leaves the link's text unlinked
     * @param captions none, or HTML for each fence, put first inside its {@code <div class="code">}
     */
    public String html(List<String> hrefs, List<String> captions) {
        String template = template();
        StringBuilder html = new StringBuilder(template.length() + 48 * slots().size());
        int from = 0;
        for (Slot slot : slots()) {
            String filling =
                    slot.fence() && captions.isEmpty() ? "" : (slot.fence() ? captions : hrefs).get(slot.index());
            if (!slot.fence() && filling.isEmpty() && !template.startsWith("=\"\"", slot.offset() - 2)) {
                // One of several addresses in a srcset cannot be left out.
                filling = links.get(slot.index()).target();
            }
            if (!slot.fence() && filling.isEmpty()) {
                // A link's gap lies between the quotes of ` name=""`, and the whole attribute goes.
                html.append(template, from, template.lastIndexOf(' ', slot.offset() - 1));
                from = slot.offset() + 1;
            } else {
                html.append(template.substring(from, slot.offset()));
                html.append(slot.fence() ? filling : Html.escape(filling));
                from = slot.offset();
            }
        }
        return html.append(template.substring(from)).toString();
    }
}
