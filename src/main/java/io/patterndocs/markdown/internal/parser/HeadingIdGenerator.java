package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.HeadingText;
import io.patterndocs.markdown.internal.syntax.PlainText;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Gives the headings of one document their ids, in order, by GitHub's rule. */
public final class HeadingIdGenerator {
    /** Every id given so far, with the last suffix tried on it. */
    private final Map<String, Integer> given = new HashMap<>();

    public String next(HeadingText heading) {
        String own = heading.attributes().id();
        String base = own.isEmpty() ? slug(PlainText.of(InlineScanner.parseAlone(heading.inline()), false)) : own;
        String id = base;
        while (given.containsKey(id)) {
            id = base + "-" + given.merge(base, 1, Integer::sum);
        }
        given.put(id, 0);
        return id;
    }

    private static String slug(String text) {
        StringBuilder slug = new StringBuilder();
        text.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(HeadingIdGenerator::isKept)
                .forEach(slug::appendCodePoint);
        return slug.isEmpty() ? "section" : slug.toString().replace(' ', '-');
    }

    private static boolean isKept(int c) {
        return switch (Character.getType(c)) {
            case Character.DECIMAL_DIGIT_NUMBER,
                    Character.CONNECTOR_PUNCTUATION,
                    Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.ENCLOSING_MARK -> true;
            default -> c == ' ' || c == '-' || Character.isAlphabetic(c);
        };
    }
}
