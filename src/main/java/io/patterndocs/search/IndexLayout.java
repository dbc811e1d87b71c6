package io.patterndocs.search;

import java.util.List;

/**
 * How many files of each kind the index is split into, and which file holds what. The counts are powers of two, so an edit
 * seldom moves anything. {@code search-index.js} repeats this calculation.
 */
record IndexLayout(int words, int endings, int texts) {
    /** How many sections of a page are stored together. */
    static final int RUN = 4;

    private static final int TEXT_PER_WORD_PIECE = 48_000;
    private static final int TEXT_PER_TEXT_PIECE = 16_000;

    /** Words are grouped by two-letter prefix, so more files than this would stay empty. */
    private static final int MAX_WORD_PIECES = 512;

    static IndexLayout of(List<SearchIndex.Entry> pages) {
        long size = 0;
        for (SearchIndex.Entry page : pages) {
            size += page.address().length() + page.title().length() + page.length();
        }
        int words = Math.min(MAX_WORD_PIECES, powerOfTwoAbove(size / TEXT_PER_WORD_PIECE));
        return new IndexLayout(words, Math.max(1, words / 16), powerOfTwoAbove(size / TEXT_PER_TEXT_PIECE));
    }

    /** Groups words by their first two letters, or first Chinese character, so that a prefix query loads one file. */
    int wordPiece(String word) {
        boolean one = word.length() == 1 || CharacterClasses.kind(word.codePointAt(0)) == CharacterClasses.IDEOGRAPH;
        return mix(word.charAt(0), one ? 0 : word.charAt(1)) % words;
    }

    /** Groups words by their last two letters, to find a word that has a typo in its first two. */
    int endingPiece(String word) {
        return mix(word.charAt(word.length() - 2), word.charAt(word.length() - 1)) % endings;
    }

    int textPiece(int page, int run) {
        return mix(page, run) % texts;
    }

    private static int mix(int first, int second) {
        return ((first * 65_599 + second) * 0x9e3779b1) >>> 12;
    }

    private static int powerOfTwoAbove(long count) {
        return count == 0 ? 1 : (int) Long.highestOneBit(count) * 2;
    }
}
