package io.patterndocs.markdown.internal;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.internal.parser.ParsedText;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.PlainText;
import io.patterndocs.model.NavEntry;
import io.patterndocs.model.Text;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a nested Markdown list of links, such as SUMMARY.md, as entries of a navigation. */
public final class LinkList {
    private static final Pattern MARKER = Pattern.compile("\\s*<!--\\s*nav\\s*-->\\s*");

    private final Text text;
    private final ParsedText parsed;

    private LinkList(Text text, ParsedText parsed) {
        this.text = text;
        this.parsed = parsed;
    }

    /**
     * Reads the first list after the last {@code <!--nav-->}, or else the last list. An item that is not a link has its
     * text as the title and no target, unless it is a wildcard, which is a target with no title.
     */
    public static List<NavEntry> read(Text text) {
        return ParsedText.read(text, parsed -> {
            List<? extends Block> items = List.of();
            boolean marked = false;
            for (Block block : parsed.blocks()) {
                if (block instanceof Block.RawHtml raw
                        && MARKER.matcher(raw.html().text()).matches()) {
                    marked = true;
                    items = List.of();
                } else if (block instanceof Block.ItemList && (!marked || items.isEmpty())) {
                    items = block.children();
                }
            }
            return new LinkList(text, parsed).entries(items);
        });
    }

    private List<NavEntry> entries(List<? extends Block> items) {
        return items.stream().map(this::entry).toList();
    }

    private NavEntry entry(Block item) {
        List<NavEntry> children = item.children().stream()
                .filter(Block.ItemList.class::isInstance)
                .flatMap(list -> entries(list.children()).stream())
                .toList();
        if (item.children().isEmpty() || !(item.children().get(0) instanceof Block.Paragraph paragraph)) {
            // The wildcard "* *" parses as a list that holds an empty item.
            return new NavEntry("", item.children().isEmpty() ? "" : "*", List.of(), text.place(1, 1));
        }
        int offset = paragraph.text().offset(0);
        Place place = text.place(parsed.lines().line(offset), parsed.lines().column(offset));
        List<Inline> inlines = parsed.inlines(paragraph.text());
        if (!inlines.isEmpty() && inlines.get(0) instanceof Inline.Hyperlink link) {
            return new NavEntry(PlainText.title(link.children()), link.target().address(), children, place);
        }
        String written = paragraph.text().text().strip();
        return children.isEmpty() && written.contains("*")
                ? new NavEntry("", written.replace("\\*", "*"), children, place)
                : new NavEntry(PlainText.title(inlines), "", children, place);
    }
}
