package io.patterndocs.search;

import io.patterndocs.cache.Cache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Maps each word to the sections that have it. It is cached, so that the next build tokenizes only changed pages.
 *
 * @param pages each page's digest, by page number
 * @param words sorted
 * @param postings for each word, as {@link Postings} writes them
 */
record InvertedIndex(List<String> pages, List<String> words, List<byte[]> postings) {
    private static final String KEY = "inverted index";

    static InvertedIndex of(List<SearchIndex.Entry> pages, List<String> digests, Cache cache) {
        InvertedIndex earlier =
                cache.find(InvertedIndex.class, KEY).orElse(new InvertedIndex(List.of(), List.of(), List.of()));
        if (earlier.pages.equals(digests)) {
            return earlier;
        }
        InvertedIndex updated = earlier.update(pages, digests);
        cache.put(KEY, updated);
        return updated;
    }

    private InvertedIndex update(List<SearchIndex.Entry> entries, List<String> digests) {
        boolean[] kept = new boolean[pages.size()];
        Vocabulary vocabulary = new Vocabulary();
        WordWeights weights = new WordWeights(vocabulary);
        for (int page = 0; page < entries.size(); page++) {
            if (page < kept.length && pages.get(page).equals(digests.get(page))) {
                kept[page] = true;
            } else {
                weights.add(page, entries.get(page));
            }
        }
        Map<String, byte[]> fresh = new TreeMap<>();
        for (int word = 0; word < vocabulary.size(); word++) {
            fresh.put(vocabulary.word(word), weights.postings(word).bytes());
        }
        int last = kept.length - 1;
        while (last >= 0 && kept[last]) {
            last--;
        }
        InvertedIndex merged = new InvertedIndex(digests, new ArrayList<>(), new ArrayList<>());
        int old = 0;
        for (Map.Entry<String, byte[]> word : fresh.entrySet()) {
            for (; old < words.size() && words.get(old).compareTo(word.getKey()) < 0; old++) {
                merged.add(words.get(old), Postings.without(postings.get(old), kept, last));
            }
            boolean known = old < words.size() && words.get(old).equals(word.getKey());
            merged.add(
                    word.getKey(),
                    known ? Postings.merge(postings.get(old++), kept, word.getValue()) : word.getValue());
        }
        for (; old < words.size(); old++) {
            merged.add(words.get(old), Postings.without(postings.get(old), kept, last));
        }
        return merged;
    }

    private void add(String word, byte[] places) {
        if (places.length > 0) {
            words.add(word);
            postings.add(places);
        }
    }
}
