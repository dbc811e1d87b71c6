package io.patterndocs.search;

import io.patterndocs.cache.Digest;
import io.patterndocs.markdown.Rendered;
import java.util.ArrayList;
import java.util.List;

/** The index files that hold titles and text for results. Each holds runs of neighbouring sections. */
final class TextChunks {
    /** All of a text is indexed, but only this much is kept for excerpts, to keep the files small. */
    private static final int LONGEST_TEXT = 6000;

    private record Run(int page, int index) {}

    private final List<SearchIndex.Entry> pages;
    private final List<List<Run>> runs = new ArrayList<>();

    TextChunks(List<SearchIndex.Entry> pages, IndexLayout layout) {
        this.pages = pages;
        for (int piece = 0; piece < layout.texts(); piece++) {
            runs.add(new ArrayList<>());
        }
        for (int page = 0; page < pages.size(); page++) {
            int sections = Math.max(1, pages.get(page).sections().size());
            for (int run = 0; run * IndexLayout.RUN < sections; run++) {
                runs.get(layout.textPiece(page, run)).add(new Run(page, run));
            }
        }
    }

    /** A file's cache key, from the digests of its pages. */
    String sources(int piece, List<String> digests) {
        StringBuilder sources = new StringBuilder("search text");
        for (Run run : runs.get(piece)) {
            sources.append(' ')
                    .append(run.page)
                    .append(' ')
                    .append(run.index)
                    .append(' ')
                    .append(digests.get(run.page));
        }
        return Digest.of(sources.toString());
    }

    /** A list of {@code [page, run, address, title, kind, [[id, heading, prose, code], ...]]}. */
    byte[] text(int piece) {
        IndexScript script = new IndexScript().raw("[");
        for (Run run : runs.get(piece)) {
            SearchIndex.Entry page = pages.get(run.page);
            script.item().raw("[" + run.page + "," + run.index);
            script.item().string(page.address()).item().string(page.title());
            script.item().string(page.kind()).raw(",[");
            int from = run.index * IndexLayout.RUN;
            int to = Math.min(from + IndexLayout.RUN, page.sections().size());
            for (Rendered.Section section : page.sections().subList(from, to)) {
                script.item().raw("[").string(section.id()).item().string(section.title());
                script.item().string(kept(section.text()));
                script.item().string(kept(section.code())).raw("]");
            }
            script.raw("]]");
        }
        return script.raw("]").bytes();
    }

    private static String kept(String text) {
        return text.length() <= LONGEST_TEXT
                ? text
                : text.substring(0, LONGEST_TEXT - (Character.isLowSurrogate(text.charAt(LONGEST_TEXT)) ? 1 : 0));
    }
}
