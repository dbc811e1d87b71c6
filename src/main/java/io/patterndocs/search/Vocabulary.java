package io.patterndocs.search;

import java.util.Arrays;

/** Interns words as numbers, allocating a string only for a new word. */
final class Vocabulary {
    private int[] slots = new int[1 << 15];
    private char[][] words = new char[1 << 14][];
    private int size;

    int size() {
        return size;
    }

    String word(int number) {
        return new String(words[number]);
    }

    int number(char[] text, int from, int to) {
        int mask = slots.length - 1;
        int slot = hash(text, from, to) & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            if (same(words[slots[slot] - 1], text, from, to)) {
                return slots[slot] - 1;
            }
        }
        words[size++] = Arrays.copyOfRange(text, from, to);
        slots[slot] = size;
        if (size == words.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        words = Arrays.copyOf(words, size * 2);
        slots = new int[size * 4];
        int mask = slots.length - 1;
        for (int number = 0; number < size; number++) {
            int slot = hash(words[number], 0, words[number].length) & mask;
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = number + 1;
        }
    }

    private static int hash(char[] text, int from, int to) {
        int hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + text[i]) * 0x9e3779b1;
        }
        return hash ^ (hash >>> 16);
    }

    private static boolean same(char[] word, char[] text, int from, int to) {
        if (word.length != to - from) {
            return false;
        }
        for (int i = 0; i < word.length; i++) {
            if (word[i] != text[from + i]) {
                return false;
            }
        }
        return true;
    }
}
