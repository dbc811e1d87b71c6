package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.util.sequence.Escaping;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The link references, abbreviations and footnotes that a document defines. flexmark's extension keeps one footnote for each label. */
public final class Definitions {
    private static final int MAX_LABEL = 999;

    public record LinkDefinition(String label, Inline.LinkTarget target, int offset) {}

    private final Map<String, Inline.LinkTarget> links = new HashMap<>();
    private final List<LinkDefinition> linksInOrder = new ArrayList<>();
    private final Map<String, TreeMap<Integer, Block.Footnote>> footnotes = new HashMap<>();
    private final List<Block.Footnote> footnotesInOrder = new ArrayList<>();

    private final Abbreviations abbreviations = new Abbreviations();

    /** Records the definitions that open a paragraph, and returns the rest of it. */
    MappedText strip(MappedText paragraph) {
        String text = paragraph.text();
        int at = 0;
        while (true) {
            int afterTerm = text.startsWith("*[", at) ? abbreviations.read(text, at) : at;
            if (afterTerm > at) {
                at = afterTerm;
                continue;
            }
            int colon = Destination.labelEnd(text, at);
            Destination found = Chars.at(text, colon) == ':' ? Destination.defined(paragraph, colon + 1) : null;
            if (found == null
                    || colon - at > MAX_LABEL + 2
                    || text.substring(at + 1, colon - 1).isBlank()) {
                return at == 0 ? paragraph : paragraph.from(at);
            }
            String label = text.substring(at + 1, colon - 1);
            links.putIfAbsent(key(label), found.target());
            linksInOrder.add(new LinkDefinition(label, found.target(), paragraph.offset(at)));
            at = found.end();
        }
    }

    void add(Block.Footnote footnote) {
        footnotes
                .computeIfAbsent(key(footnote.label()), label -> new TreeMap<>())
                .put(footnote.offset(), footnote);
        footnotesInOrder.add(footnote);
    }

    Inline.@Nullable LinkTarget link(String text, int from, int to) {
        return links.isEmpty() || to - from > MAX_LABEL ? null : links.get(key(text.substring(from, to)));
    }

    boolean hasFootnote(String text, int from, int to) {
        return !footnotes.isEmpty() && to - from <= MAX_LABEL && footnotes.containsKey(key(text.substring(from, to)));
    }

    /** Snippets that each have a {@code [^1]} meet in one guide, so a mark takes the next footnote of its label. */
    public Block.Footnote footnote(String label, int offset) {
        TreeMap<Integer, Block.Footnote> all = Objects.requireNonNull(footnotes.get(key(label)));
        return Objects.requireNonNullElse(all.ceilingEntry(offset), all.lastEntry())
                .getValue();
    }

    public List<LinkDefinition> links() {
        return linksInOrder;
    }

    public List<Block.Footnote> footnotes() {
        return footnotesInOrder;
    }

    /** Labels that differ only in case or spacing are the same label. */
    public static String key(String label) {
        return Escaping.collapseWhitespace(label, true).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    }

    public Abbreviations abbreviations() {
        return abbreviations;
    }
}
