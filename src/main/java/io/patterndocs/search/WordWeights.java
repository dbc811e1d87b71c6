package io.patterndocs.search;

import io.patterndocs.markdown.Rendered;
import java.util.Arrays;

/**
 * Weighs the words of each section in turn. A weight is 0 to 7 for the section's body, plus, for a word of its
 * heading, 8 times the heading's length in words. It depends on that section alone, so an edit changes few index files.
 */
final class WordWeights {
    private static final int PROSE = 2;
    private static final int CODE = 1;

    /** A count that gives the full weight. The browser recognises a page's own number by that weight. */
    private static final int PAGE_NUMBER = 100;

    private static final int FULL = 7;
    private static final int LONGEST_HEADING = 15;

    private final Tokenizer words;
    private Postings[] postings = new Postings[0];
    private int[] counts = new int[0];
    private boolean[] inHeading = new boolean[0];
    private int[] met = new int[0];
    private int distinct;

    WordWeights(Vocabulary vocabulary) {
        words = new Tokenizer(vocabulary);
    }

    Postings postings(int word) {
        return postings[word];
    }

    /** Pages must come in the order of their numbers. */
    void add(int number, SearchIndex.Entry page) {
        int title = count(page.title(), 0);
        for (String keyword : page.keywords()) {
            count(keyword, keyword.chars().allMatch(Character::isDigit) ? PAGE_NUMBER : CODE);
        }
        post(number, 0, title, 0);
        int index = 1;
        for (Rendered.Section section : page.sections()) {
            int heading = count(section.title(), 0);
            post(number, index++, heading, count(section.text(), PROSE) + count(section.code(), CODE));
        }
    }

    /** Counts each word this many times, or as a heading word for 0. Returns the text's length in words. */
    private int count(String text, int times) {
        int[] numbers = words.cut(text).numbers();
        for (int i = 0, size = words.size(); i < size; i++) {
            int word = numbers[i];
            if (word >= counts.length) {
                grow(word * 2 + 1024);
            }
            if (counts[word] == 0 && !inHeading[word]) {
                met[distinct++] = word;
            }
            counts[word] += times;
            inHeading[word] |= times == 0;
        }
        return words.length();
    }

    /** As in BM25, each repeat of a word adds less weight, and a word weighs less in a long section. */
    private void post(int page, int section, int headingLength, int bodyLength) {
        int half = 3 + bodyLength / 40;
        int heading = (FULL + 1) * Math.min(headingLength, LONGEST_HEADING);
        for (int i = 0; i < distinct; i++) {
            int word = met[i];
            int count = counts[word];
            if (postings[word] == null) {
                postings[word] = new Postings();
            }
            int body = count == 0 ? 0 : 1 + FULL * count / (count + half);
            postings[word].add(page, section, body + (inHeading[word] ? heading : 0));
            counts[word] = 0;
            inHeading[word] = false;
        }
        distinct = 0;
    }

    private void grow(int size) {
        postings = Arrays.copyOf(postings, size);
        counts = Arrays.copyOf(counts, size);
        inHeading = Arrays.copyOf(inHeading, size);
        met = Arrays.copyOf(met, size);
    }
}
