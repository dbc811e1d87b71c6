package io.patterndocs.search;

import java.util.ArrayList;
import java.util.List;

/** The index files that hold posting lists, and those that list words by their endings for correcting typos. */
final class WordChunks {
    private static final int SHORTEST_CORRECTED = 4;

    private final InvertedIndex index;
    private final List<List<Integer>> byBeginning = new ArrayList<>();
    private final List<List<Integer>> byEnding = new ArrayList<>();

    WordChunks(InvertedIndex index, IndexLayout layout) {
        this.index = index;
        for (int piece = 0; piece < layout.words(); piece++) {
            byBeginning.add(new ArrayList<>());
        }
        for (int piece = 0; piece < layout.endings(); piece++) {
            byEnding.add(new ArrayList<>());
        }
        for (int i = 0; i < index.words().size(); i++) {
            String word = index.words().get(i);
            byBeginning.get(layout.wordPiece(word)).add(i);
            if (word.length() >= SHORTEST_CORRECTED
                    && CharacterClasses.kind(word.charAt(0)) == CharacterClasses.LOWER) {
                byEnding.get(layout.endingPiece(word)).add(i);
            }
        }
    }

    /** A sorted list of each word and then its {@link Postings}. */
    byte[] words(int piece) {
        IndexScript script = new IndexScript().raw("[");
        for (int word : byBeginning.get(piece)) {
            script.item()
                    .string(index.words().get(word))
                    .raw(",\"")
                    .raw(index.postings().get(word))
                    .raw("\"");
        }
        return script.raw("]").bytes();
    }

    /** A sorted list of words. */
    byte[] endings(int piece) {
        IndexScript script = new IndexScript().raw("[");
        for (int word : byEnding.get(piece)) {
            script.item().string(index.words().get(word));
        }
        return script.raw("]").bytes();
    }
}
