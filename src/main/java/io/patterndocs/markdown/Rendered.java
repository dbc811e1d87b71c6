package io.patterndocs.markdown;

import java.util.List;

/**
 * The result of rendering a text. It depends on the text alone, so it can be cached: link targets and whatever
 * goes with a fence are filled in later, by {@link #html}. Lines and columns count from 1 in the text that was
 * rendered.
 *
 * @param template the HTML, without what {@code slots} stand for
 * @param slots in order
 * @param headings in order, Markdown's own only
 * @param anchors every id and anchor name in the HTML, raw HTML included
 * @param links every link, image, {@code href} and {@code src}, raw HTML included
 * @param fences every fenced block, however deeply nested
 * @param sections the plain text, cut at each heading
 */
public record Rendered(
        String template,
        List<Slot> slots,
        List<Heading> headings,
        List<String> anchors,
        List<Link> links,
        List<Fence> fences,
        List<Section> sections,
        boolean math,
        boolean mermaid) {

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
     * A fenced block. Those of {@code math} and {@code mermaid} have no gap for a caption.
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
    public record Section(String id, String title, int level, String text, String code) {}

    /**
     * The finished HTML.
     *
     * @param hrefs an address for each link, not yet escaped; an empty one leaves the link's text unlinked
     * @param captions HTML for each fence, put first inside its {@code <div class="code">}
     */
    public String html(List<String> hrefs, List<String> captions) {
        StringBuilder html = new StringBuilder(template.length() + 48 * slots.size());
        int from = 0;
        for (Slot slot : slots) {
            String filling = (slot.fence() ? captions : hrefs).get(slot.index());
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
