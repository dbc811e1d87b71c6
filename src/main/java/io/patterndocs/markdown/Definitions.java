package io.patterndocs.markdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The link references and footnotes that a document defines. */
final class Definitions {
    private static final int MAX_LABEL = 999;

    private final Map<String, Destination> links = new HashMap<>();
    private final Map<String, TreeMap<Integer, Blocks.Footnote>> footnotes = new HashMap<>();
    private final List<Blocks.Footnote> footnotesInOrder = new ArrayList<>();

    /** Takes in the definitions that open a paragraph, and returns the rest of it. */
    Passage strip(Passage paragraph) {
        String text = paragraph.text();
        int at = 0;
        while (true) {
            int colon = Destination.labelEnd(text, at);
            Destination found = Chars.at(text, colon) == ':' ? Destination.defined(text, colon + 1) : null;
            if (found == null
                    || colon - at > MAX_LABEL + 2
                    || text.substring(at + 1, colon - 1).isBlank()) {
                return at == 0 ? paragraph : paragraph.from(at);
            }
            links.putIfAbsent(key(text.substring(at + 1, colon - 1)), found);
            at = found.end();
        }
    }

    void add(Blocks.Footnote footnote) {
        footnotes
                .computeIfAbsent(key(footnote.label), label -> new TreeMap<>())
                .put(footnote.getStartOffset(), footnote);
        footnotesInOrder.add(footnote);
    }

    @Nullable
    Destination link(String text, int from, int to) {
        return links.isEmpty() || to - from > MAX_LABEL ? null : links.get(key(text.substring(from, to)));
    }

    boolean hasFootnote(String text, int from, int to) {
        return !footnotes.isEmpty() && to - from <= MAX_LABEL && footnotes.containsKey(key(text.substring(from, to)));
    }

    /** Snippets that each have a {@code [^1]} meet in one guide, so a mark takes the next footnote of its label. */
    Blocks.Footnote footnote(String label, int offset) {
        TreeMap<Integer, Blocks.Footnote> all = Objects.requireNonNull(footnotes.get(key(label)));
        return Objects.requireNonNullElse(all.ceilingEntry(offset), all.lastEntry())
                .getValue();
    }

    List<Blocks.Footnote> footnotes() {
        return footnotesInOrder;
    }

    private static String key(String label) {
        return Chars.collapseSpace(label).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    }
}
