package io.patterndocs.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The pieces that say where each word is, and those that list words by their endings, for mending typos. */
final class WordPieces {
    private static final int SHORTEST_MENDED = 4;

    private record Word(String text, Postings postings) implements Comparable<Word> {
        @Override
        public int compareTo(Word other) {
            return text.compareTo(other.text);
        }
    }

    private final List<List<Word>> byBeginning = new ArrayList<>();
    private final List<List<Word>> byEnding = new ArrayList<>();

    WordPieces(List<SearchIndex.Entry> pages, Layout layout) {
        Vocabulary vocabulary = new Vocabulary();
        Tally tally = new Tally(vocabulary);
        for (int page = 0; page < pages.size(); page++) {
            tally.add(page, pages.get(page));
        }
        for (int piece = 0; piece < layout.words(); piece++) {
            byBeginning.add(new ArrayList<>());
        }
        for (int piece = 0; piece < layout.endings(); piece++) {
            byEnding.add(new ArrayList<>());
        }
        for (int number = 0; number < vocabulary.size(); number++) {
            Word word = new Word(vocabulary.word(number), tally.postings(number));
            byBeginning.get(layout.wordPiece(word.text)).add(word);
            if (word.text.length() >= SHORTEST_MENDED && Letters.kind(word.text.charAt(0)) == Letters.LOWER) {
                byEnding.get(layout.endingPiece(word.text)).add(word);
            }
        }
    }

    /** A list of each word and then its {@link Postings}. */
    byte[] words(int piece) {
        Script script = new Script().raw("[");
        for (Word word : sorted(byBeginning.get(piece))) {
            word.postings.writeTo(script.item().string(word.text).item());
        }
        return script.raw("]").bytes();
    }

    /** A list of words. */
    byte[] endings(int piece) {
        Script script = new Script().raw("[");
        for (Word word : sorted(byEnding.get(piece))) {
            script.item().string(word.text);
        }
        return script.raw("]").bytes();
    }

    private static List<Word> sorted(List<Word> words) {
        List<Word> sorted = new ArrayList<>(words);
        Collections.sort(sorted);
        return sorted;
    }
}
