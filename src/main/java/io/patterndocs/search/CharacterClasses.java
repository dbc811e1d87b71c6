package io.patterndocs.search;

import java.text.Normalizer;
import java.util.Locale;

/** Classifies characters for the tokenizer. {@code search-words.js} classifies a query's characters the same way. */
final class CharacterClasses {
    static final int OTHER = 0;
    static final int LOWER = 1;
    static final int UPPER = 2;
    static final int DIGIT = 3;
    static final int UNDERSCORE = 4;

    /** Chinese, Japanese or Korean, where spaces do not mark the words. */
    static final int IDEOGRAPH = 5;

    private CharacterClasses() {}

    static int kind(int c) {
        if (c >= 0x80) {
            return beyondAscii(c);
        }
        if (c >= 'a') {
            return c <= 'z' ? LOWER : OTHER;
        }
        if (c >= 'A') {
            return c <= 'Z' ? UPPER : c == '_' ? UNDERSCORE : OTHER;
        }
        return c >= '0' && c <= '9' ? DIGIT : OTHER;
    }

    private static int beyondAscii(int c) {
        if ((c >= 0x3041 && c <= 0x30ff && c != 0x30fb)
                || (c >= 0x3400 && c <= 0x9fff)
                || (c >= 0xac00 && c <= 0xd7a3)
                || (c >= 0xf900 && c <= 0xfaff)
                || (c >= 0x20000 && c <= 0x3ffff)) {
            return IDEOGRAPH;
        }
        if (c >= 0xfe00 && c <= 0xfe0f) {
            // These marks belong to the emoji before them.
            return OTHER;
        }
        return switch (Character.getType(c)) {
            case Character.UPPERCASE_LETTER -> UPPER;
            case Character.DECIMAL_DIGIT_NUMBER -> DIGIT;
            case Character.LOWERCASE_LETTER,
                    Character.TITLECASE_LETTER,
                    Character.MODIFIER_LETTER,
                    Character.OTHER_LETTER,
                    Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK -> LOWER;
            default -> OTHER;
        };
    }

    /** In lower case, without accents, and with full-width letters as plain ones. */
    static String fold(String word) {
        StringBuilder folded = new StringBuilder();
        Normalizer.normalize(word, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(c -> kind(c) != OTHER && Character.getType(c) != Character.NON_SPACING_MARK)
                .forEach(folded::appendCodePoint);
        return folded.toString();
    }
}
