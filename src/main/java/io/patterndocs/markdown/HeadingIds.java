package io.patterndocs.markdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The ids of one document's headings, by GitHub's rule. */
public final class HeadingIds {
    /** Every id given so far, with the last suffix tried on it. */
    private final Map<String, Integer> given = new HashMap<>();

    HeadingIds() {}

    /**
     * The ids that {@link Markdown#render} gives.
     *
     * @param sources what follows the opening hashes of every heading, in order
     */
    public static List<String> of(List<String> sources) {
        HeadingIds ids = new HeadingIds();
        List<String> result = new ArrayList<>(sources.size());
        for (String source : sources) {
            result.add(ids.next(HeadingSource.of(source.replace('\0', '\uFFFD'))));
        }
        return List.copyOf(result);
    }

    /** A heading's source as the text of a link to it. */
    public static String label(String source) {
        return LinkLabel.of(HeadingSource.of(source).inline());
    }

    String next(HeadingSource heading) {
        String base = heading.attributes().id();
        if (base.isEmpty()) {
            String inline = heading.inline();
            base = slug(markupLeavesNoTrace(inline) ? inline : Markdown.plainText(inline));
        }
        String id = base;
        while (given.containsKey(id)) {
            int suffix = given.getOrDefault(base, 0) + 1;
            given.put(base, suffix);
            id = base + "-" + suffix;
        }
        given.put(id, 0);
        return id;
    }

    static String slug(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        StringBuilder slug = new StringBuilder(lower.length());
        int i = 0;
        while (i < lower.length()) {
            int c = lower.codePointAt(i);
            i += Character.charCount(c);
            if (c == ' ' || c == '-') {
                slug.append('-');
            } else if (isKept(c)) {
                slug.appendCodePoint(c);
            }
        }
        return slug.isEmpty() ? "section" : slug.toString();
    }

    private static boolean isKept(int c) {
        return switch (Character.getType(c)) {
            case Character.DECIMAL_DIGIT_NUMBER,
                    Character.CONNECTOR_PUNCTUATION,
                    Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.ENCLOSING_MARK -> true;
            default -> Character.isAlphabetic(c);
        };
    }

    /** Most markup is punctuation, which a slug drops anyway; then the parser need not even be loaded. */
    private static boolean markupLeavesNoTrace(String text) {
        boolean codeIsPlain = text.indexOf('\\') < 0
                && text.indexOf('$') < 0
                && !text.contains("``")
                && !text.contains("://")
                && !text.contains("www.")
                && text.indexOf('@') < 0;
        int i = 0;
        while (i < text.length()) {
            char next = Chars.at(text, i + 1);
            int end = i + 1;
            boolean trace = switch (text.charAt(i)) {
                case '`' -> {
                    end = text.indexOf('`', end) + 1;
                    yield end == 0 || next == ' ' || !codeIsPlain;
                }
                case '_' -> {
                    end = Chars.skip(text, i, '_');
                    yield !Character.isLetterOrDigit(Chars.at(text, i - 1))
                            || !Character.isLetterOrDigit(Chars.at(text, end));
                }
                case ']' -> next == '(';
                case '<' -> Chars.isLetter(next) || next == '/' || next == '!' || next == '?';
                case '&' -> Chars.isLetter(next) || next == '#';
                case '\n' -> true;
                default -> false;
            };
            if (trace) {
                return false;
            }
            i = end;
        }
        return true;
    }
}
