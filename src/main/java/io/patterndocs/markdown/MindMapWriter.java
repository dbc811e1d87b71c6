package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.parser.ParsedText;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.PlainText;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Folds a page's sections and nested lists into {@code details} elements. A summary may hold no link or other control. */
final class MindMapWriter {
    private static final Pattern CONTROL =
            Pattern.compile("<(?:a |input|div|table|pre|details|blockquote|button|iframe)");
    private static final Pattern WEB_LINKS =
            Pattern.compile("(?:\\[[^\\[\\]`]++\\]\\(https?://[^\\s()`]++\\)[ ·,|]*+){1,20}");
    private static final Pattern CONTAINER = Pattern.compile("<(/?)(?:div|section|blockquote|details|ul|ol|table)\\b");

    private final HtmlOutput out;

    private final InlineWriter inlines;
    /** The headings that are in no other block and no raw HTML element. */
    private final Set<Block> outermost = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Deque<Integer> openLevels = new ArrayDeque<>();

    MindMapWriter(HtmlOutput out, ParsedText parsed, InlineWriter inlines) {
        this.out = out;

        this.inlines = inlines;
        int depth = 0;
        for (Block block : parsed.blocks()) {
            if (block instanceof Block.RawHtml raw) {
                depth += CONTAINER
                        .matcher(raw.html().text())
                        .results()
                        .mapToInt(tag -> tag.group(1).isEmpty() ? 1 : -1)
                        .sum();
            } else if (depth == 0 && block instanceof Block.Heading) {
                outermost.add(block);
            }
        }
    }

    /** Opens a summary for the heading, unless it is the title or is nested. Sections under the title start closed. */
    boolean openSection(Block.Heading heading) {
        if (!outermost.contains(heading)) {
            return false;
        }
        closeSections(heading.level());
        if (heading.level() > 1) {
            openLevels.push(heading.level());
            out.html.append(heading.level() == 2 ? "<details><summary>" : "<details open><summary>");
        }
        return heading.level() > 1;
    }

    /** Writes a heading's text, and then its links below the summary. */
    void finishSummary(List<Inline> content, int level) {
        inlines.writeUnlinked(content);
        out.html.append("</h").append(level).append("></summary>");
        List<Inline> links = flatten(content).filter(MindMapWriter::isLink).toList();
        for (int i = 0; i < links.size(); i++) {
            out.html.append(i == 0 ? "<p>" : " · ");
            inlines.write(links.subList(i, i + 1));
        }
        out.close(links.isEmpty() ? "" : "</p>");
    }

    void closeSections(int level) {
        for (; !openLevels.isEmpty() && openLevels.peek() >= level; openLevels.pop()) {
            out.html.append("</details>");
        }
    }

    /** If a list item is a paragraph above a list, writes the paragraph as a summary. Returns how many blocks it wrote. */
    int openItem(List<Block> item) {
        if (item.size() < 2
                || !(item.get(0) instanceof Block.Paragraph lead)
                || !(item.get(1) instanceof Block.ItemList)) {
            return 0;
        }
        List<Inline> content = inlines.parse(lead.text());
        if (PlainText.of(content, false).isBlank() || flatten(content).anyMatch(MindMapWriter::isControl)) {
            return 0;
        }
        out.html.append("<details open><summary>");
        inlines.write(content);
        out.html.append("</summary>");
        out.prose.append(' ');
        return 1;
    }

    /** Whether a code span holds only Markdown links. Generated maps have such spans, which are rendered as links. */
    static boolean holdsOnlyLinks(Inline.Literal span) {
        return span.kind() == Inline.LiteralKind.CODE
                && WEB_LINKS.matcher(span.text()).matches();
    }

    private static Stream<Inline> flatten(List<Inline> nodes) {
        return nodes.stream().flatMap(node -> Stream.concat(Stream.of(node), flatten(node.children())));
    }

    private static boolean isLink(Inline node) {
        return node instanceof Inline.FootnoteMark
                || (node instanceof Inline.Literal span && holdsOnlyLinks(span))
                || (node instanceof Inline.Hyperlink link && !link.image());
    }

    private static boolean isControl(Inline node) {
        return isLink(node)
                || (node instanceof Inline.HtmlTag tag
                        && CONTROL.matcher(tag.html().text()).lookingAt());
    }
}
