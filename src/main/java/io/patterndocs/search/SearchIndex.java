package io.patterndocs.search;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.parallel.Once;
import io.patterndocs.publish.Output;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The search index, as script files that {@code templates/assets/js/search-index.js} loads as a query needs them.
 * Scripts, unlike JSON, can be loaded from {@code file://}. Each sets {@code piece} on its own script element.
 *
 * <p>Pages are numbered by address. Section 0 of a page is its title and keywords; its own sections count from 1.
 */
public final class SearchIndex {
    private static final String FOLDER = "assets/search/";

    /** How a page ranks beside others that match as well. */
    public enum Rank {
        /** A list of other pages. */
        LOW,
        NORMAL,
        /** The main page on its subject. */
        HIGH
    }

    /**
     * A page to index.
     *
     * @param address what a link from the site's root would say: percent-encoded, with no leading slash
     * @param kind a label shown beside the title, or empty
     * @param keywords other names of the page, such as a problem's number; they rank like its title
     * @param source any text that differs whenever the sections do, such as a digest of what they were made from
     * @param length the sum of the sections' lengths
     */
    public record Entry(
            String address,
            String title,
            String kind,
            String language,
            Rank rank,
            List<String> keywords,
            List<Rendered.Section> sections,
            String source,
            int length) {
        public Entry(
                String address,
                String title,
                String kind,
                String language,
                Rank rank,
                List<String> keywords,
                List<Rendered.Section> sections,
                String source) {
            this(
                    address,
                    title,
                    kind,
                    language,
                    rank,
                    keywords,
                    sections,
                    source,
                    sections.stream().mapToInt(Rendered.Section::length).sum());
        }

        String digest() {
            return Digest.of(address, title, kind, String.join("\n", keywords), source);
        }
    }

    private SearchIndex() {}

    /** Whether a file of the site is part of the index. */
    public static boolean holds(Output file) {
        return file.path().startsWith(FOLDER);
    }

    /** Returns at once: pages are tokenized when the first cache key or content is asked for. */
    public static List<Output> outputs(List<Entry> entries, Cache cache) {
        List<Entry> pages =
                entries.stream().sorted(Comparator.comparing(Entry::address)).toList();
        IndexLayout layout = IndexLayout.of(pages);
        Once<List<String>> digests =
                new Once<>(() -> pages.stream().map(Entry::digest).toList());
        Once<WordChunks> words =
                new Once<>(() -> new WordChunks(InvertedIndex.of(pages, digests.get(), cache), layout));
        TextChunks texts = new TextChunks(pages, layout);
        List<Output> pieces = new ArrayList<>();
        for (int i = 0; i < layout.words(); i++) {
            int piece = i;
            pieces.add(output("w" + i, () -> words.get().words(piece)));
        }
        for (int i = 0; i < layout.texts(); i++) {
            int piece = i;
            Output text = output("t" + i, () -> texts.text(piece));
            Once<String> key =
                    new Once<>(() -> cache.get(String.class, texts.sources(piece, digests.get()), text.key()));
            pieces.add(new Output(text.path(), key, text.content()));
        }
        for (int i = 0; i < layout.endings(); i++) {
            int piece = i;
            pieces.add(output("e" + i, () -> words.get().endings(piece)));
        }
        List<Output> all = new ArrayList<>(pieces);
        all.add(output("index", () -> manifest(pages, layout, pieces)));
        return all;
    }

    private static Output output(String name, Supplier<byte[]> maker) {
        Once<byte[]> content = new Once<>(maker);
        return new Output(FOLDER + name + ".js", new Once<>(() -> Digest.of((Object) content.get())), content);
    }

    /** The version goes into the address of each index file, so that a browser never mixes two builds. */
    private static byte[] manifest(List<Entry> pages, IndexLayout layout, List<Output> pieces) {
        StringBuilder keys = new StringBuilder();
        pieces.forEach(piece -> keys.append(piece.key().get()));
        List<String> languages = pages.stream().map(Entry::language).distinct().toList();
        IndexScript script = new IndexScript()
                .raw("{\"version\":")
                .string(Digest.of(keys.toString()))
                .raw(",\"words\":" + layout.words() + ",\"endings\":" + layout.endings())
                .raw(",\"texts\":" + layout.texts() + ",\"languages\":[");
        languages.forEach(language -> script.item().string(language));
        script.raw("],\"pages\":[");
        for (Entry page : pages) {
            int rank = switch (page.rank()) {
                case LOW -> 0;
                case NORMAL -> 1;
                case HIGH -> 2;
            };
            script.item().raw(Integer.toString(languages.indexOf(page.language()) * 3 + rank));
        }
        return script.raw("]}").bytes();
    }
}
