package io.patterndocs.search;

import java.util.Arrays;

/**
 * The sections that one word is in, as text. A section is its distance from the one before (doubled; or the distance
 * between their pages, doubled, plus one, and then its own number), followed by the word's weight there. A number is
 * written five bits to a character, lowest first: from {@code ]} up if more follow, from {@code #} up if not.
 */
final class Postings {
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

    void writeTo(Script script) {
        script.raw("\"").raw(bytes, size).raw("\"");
    }

    private void number(int number) {
        int rest = number;
        for (; rest >= 32; rest >>>= 5) {
            bytes[size++] = (byte) (']' + (rest & 31));
        }
        bytes[size++] = (byte) ('#' + rest);
    }
}
