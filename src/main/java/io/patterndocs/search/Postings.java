package io.patterndocs.search;

import java.util.Arrays;

/**
 * A word's posting list, encoded as text. A section is its distance from the one before (doubled; or the distance
 * between their pages, doubled, plus one, and then its own number), followed by the word's weight there. A number is
 * written five bits to a character, lowest first: from {@code ]} up if more follow, from {@code #} up if not.
 */
final class Postings {
    private static final int END = Integer.MAX_VALUE;

    private byte[] bytes = new byte[16];
    private int size;
    private int lastPage = -1;
    private int lastSection;

    void add(int page, int section, int weight) {
        if (size + 21 > bytes.length) {
            bytes = Arrays.copyOf(bytes, size * 2 + 21);
        }
        if (page == lastPage) {
            number((section - lastSection) * 2);
        } else {
            number((page - lastPage) * 2 + 1);
            number(section);
        }
        number(weight);
        lastPage = page;
        lastSection = section;
    }

    byte[] bytes() {
        return Arrays.copyOf(bytes, size);
    }

    /** Merges the postings of {@code old} whose pages are kept with those of {@code fresh}, which covers other pages. */
    static byte[] merge(byte[] old, boolean[] kept, byte[] fresh) {
        Postings merged = new Postings();
        Reader before = new Reader(old);
        Reader now = new Reader(fresh);
        while (before.page != END || now.page != END) {
            Reader first = before.page < now.page ? before : now;
            if (first == now || kept[first.page]) {
                merged.add(first.page, first.section, first.weight);
            }
            first.advance();
        }
        return merged.bytes();
    }

    /** The postings of the pages that are kept. No page after {@code last} is dropped, so most lists stay as they are. */
    static byte[] without(byte[] old, boolean[] kept, int last) {
        for (Reader reader = new Reader(old); reader.page <= last; reader.advance()) {
            if (!kept[reader.page]) {
                return merge(old, kept, new byte[0]);
            }
        }
        return old;
    }

    private void number(int number) {
        int rest = number;
        for (; rest >= 32; rest >>>= 5) {
            bytes[size++] = (byte) (']' + (rest & 31));
        }
        bytes[size++] = (byte) ('#' + rest);
    }

    /** Iterates over a posting list. After the last section, its page is {@link #END}. */
    private static final class Reader {
        private final byte[] bytes;
        private int at;
        private int page = -1;
        private int section;
        private int weight;

        Reader(byte[] bytes) {
            this.bytes = bytes;
            advance();
        }

        void advance() {
            if (at == bytes.length) {
                page = END;
                return;
            }
            int distance = number();
            if (distance % 2 == 0) {
                section += distance / 2;
            } else {
                page += distance / 2;
                section = number();
            }
            weight = number();
        }

        private int number() {
            int number = 0;
            int shift = 0;
            for (; bytes[at] >= ']'; shift += 5) {
                number |= (bytes[at++] - ']') << shift;
            }
            return number | (bytes[at++] - '#') << shift;
        }
    }
}
