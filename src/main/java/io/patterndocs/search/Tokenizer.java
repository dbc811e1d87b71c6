package io.patterndocs.search;

import java.util.Arrays;

/**
 * Splits text into the words to index. A name such as {@code lower_bound} or {@code lowerBound} gives its
 * parts and {@code lowerbound}; a number loses its leading zeros; Chinese gives each pair of neighbours, and the last
 * character alone. {@code search-words.js} splits a query the same way.
 */
final class Tokenizer {
    /** Longer words are not indexed, since nobody searches for them. */
    private static final int LONGEST = 48;

    private final Vocabulary vocabulary;
    private final char[] name = new char[LONGEST];
    private int nameLength;
    private char[] text = new char[0];
    private int end;
    private int[] numbers = new int[1024];
    private int size;
    private int wholeNames;

    Tokenizer(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** The last text's words, as vocabulary numbers. Only the first {@link #size} are valid. */
    int[] numbers() {
        return numbers;
    }

    int size() {
        return size;
    }

    /** The length of the text in words, where a name counts as its parts. */
    int length() {
        return size - wholeNames;
    }

    Tokenizer cut(String source) {
        end = source.length();
        if (text.length <= end) {
            text = new char[end * 2 + 1];
        }
        source.getChars(0, end, text, 0);
        text[end] = ' ';
        size = 0;
        wholeNames = 0;
        for (int at = 0; at < end; ) {
            int kind = text[at] <= '/' ? CharacterClasses.OTHER : kindAt(at);
            at = kind == CharacterClasses.OTHER
                    ? at + 1
                    : kind == CharacterClasses.IDEOGRAPH ? ideographs(at) : name(at);
        }
        return this;
    }

    private int ideographs(int from) {
        int at = from;
        for (boolean more = true; more; ) {
            int next = after(at);
            more = kindAt(next) == CharacterClasses.IDEOGRAPH;
            add(vocabulary.number(text, at, more ? after(next) : next));
            at = next;
        }
        return at;
    }

    /**
     * Where a name that ends in signs ends: the languages {@code C++}, {@code C#} and {@code F#}, and {@code A*},
     * {@code B*}, {@code D*}, {@code R*} and {@code B+}. Without the signs each would be found as one letter. Returns
     * {@code from} if no such name starts there.
     */
    private int endOfSignedName(int from) {
        int letter = text[from] | 0x20;
        if (letter == 'c' && text[from + 1] == '+' && text[from + 2] == '+') {
            return from + 3;
        }
        if (text[from + 1] == '*' ? "abdr".indexOf(letter) >= 0 : text[from + 1] == '+' && letter == 'b') {
            // In a*b and b+1, the sign is an operator.
            char next = text[from + 2];
            boolean operand =
                    next < 0x80 && (CharacterClasses.kind(next) != CharacterClasses.OTHER || "(*+=".indexOf(next) >= 0);
            return operand ? from : from + 2;
        }
        boolean sharp = (letter == 'c' || letter == 'f') && text[from + 1] == '#';
        // In an address such as c#intro, the sign starts a fragment.
        return sharp && !(text[from + 2] >= 'a' && text[from + 2] <= 'z') ? from + 2 : from;
    }

    private int name(int from) {
        int signedEnd = endOfSignedName(from);
        if (signedEnd > from) {
            text[from] = Character.toLowerCase(text[from]);
            add(vocabulary.number(text, from, signedEnd));
            return signedEnd;
        }
        int before = size;
        nameLength = 0;
        int at = from;
        for (int kind = kindAt(at);
                kind != CharacterClasses.OTHER && kind != CharacterClasses.IDEOGRAPH;
                kind = kindAt(at)) {
            if (kind == CharacterClasses.UNDERSCORE) {
                at++;
            } else {
                int start = at;
                at = kind == CharacterClasses.UPPER ? capitalised(at) : run(at, kind);
                part(start, at);
            }
        }
        if (size - before > 1 && nameLength <= LONGEST) {
            add(vocabulary.number(name, 0, nameLength));
            wholeNames++;
        }
        return at;
    }

    /** Finds one part of a camel-case name: {@code LRUCache} has the parts {@code LRU} and {@code Cache}. */
    private int capitalised(int from) {
        int capitals = run(from, CharacterClasses.UPPER);
        if (kindAt(capitals) != CharacterClasses.LOWER) {
            return capitals;
        }
        return capitals == after(from)
                ? run(capitals, CharacterClasses.LOWER)
                : capitals - (Character.isLowSurrogate(text[capitals - 1]) ? 2 : 1);
    }

    private int run(int from, int kind) {
        int at = from;
        while (kind == CharacterClasses.LOWER && text[at] >= 'a' && text[at] <= 'z') {
            at++;
        }
        while (kindAt(at) == kind) {
            at = after(at);
        }
        return at;
    }

    private void part(int from, int to) {
        int all = 0;
        for (int i = from; i < to; i++) {
            all |= text[i];
            if (text[i] <= 'Z' && text[i] >= 'A') {
                text[i] = (char) (text[i] | 0x20);
            }
        }
        if (all < 0x80) {
            folded(text, from, to);
        } else {
            char[] folded =
                    CharacterClasses.fold(new String(text, from, to - from)).toCharArray();
            folded(folded, 0, folded.length);
        }
    }

    private void folded(char[] word, int from, int to) {
        int start = from;
        while (start < to - 1 && word[start] == '0') {
            start++;
        }
        if (nameLength + to - start <= LONGEST) {
            System.arraycopy(word, start, name, nameLength, to - start);
        }
        nameLength += to - start;
        if (to > start && to - start <= LONGEST) {
            add(vocabulary.number(word, start, to));
        }
    }

    private int kindAt(int at) {
        return CharacterClasses.kind(
                text[at] < Character.MIN_HIGH_SURROGATE ? text[at] : Character.codePointAt(text, at));
    }

    private int after(int at) {
        return at + (Character.isHighSurrogate(text[at]) ? 2 : 1);
    }

    private void add(int number) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, size * 2);
        }
        numbers[size++] = number;
    }
}
