package io.patterndocs.samples;

import io.patterndocs.internal.examples.ExampleReader;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.markdown.internal.flexmark.Entities;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A page as text in which to look for examples, line for line. Markers, HTML tags and code are gone, but the characters
 * of emphasis are kept, because in a value such as {@code "a*b*"} they are not emphasis.
 *
 * @param lines a {@code <br>} is a line end inside one of them
 * @param codeLines where the fences that hold code begin
 */
record PageProse(List<String> lines, List<Integer> codeLines) {
    private static final Set<String> PLAIN_TAGS = Set.of("", "text", "txt", "plain", "plaintext", "input", "output");
    private static final Pattern MARKERS = Pattern.compile("^[\\s>]*+(?:(?:[-*+]|\\d++[.)]|#++)\\s++)?");
    private static final Pattern SPAN_OR_TAG = Pattern.compile(
            "(`[^`]*+`)|<!--.*?-->|</?(a|b|i|u|p|br|em|li|ol|ul|td|th|tr|tt|h\\d|div|img|pre|sub|sup|var|code|font|meta|samp|span|strong|details|summary|section|blockquote)(?:\\s[^<>]*+)?/?>",
            Pattern.CASE_INSENSITIVE);

    static PageProse of(Article article) {
        List<String> lines = new ArrayList<>(
                article.page().text().content().lines().map(PageProse::plain).toList());
        List<Integer> codeLines = new ArrayList<>();
        for (Rendered.Fence fence : article.rendered().fences()) {
            List<String> body = fence.code().lines().toList();
            int previous = fence.line() - 2;
            while (previous > 0 && lines.get(previous).isBlank()) {
                previous--;
            }
            boolean isValue = previous >= 0
                    && ExampleReader.endsWithLabel(lines.get(previous))
                    && (Language.of(fence.info().language()).isEmpty() || ExampleReader.holdsOnlyValues(fence.code()));
            boolean isProse = isValue
                    || PLAIN_TAGS.contains(fence.info().language())
                    || ExampleReader.holdsOnlyExamples(fence.code());
            List<String> range = lines.subList(
                    Math.min(fence.line() - 1, lines.size()), Math.min(fence.line() + body.size() + 1, lines.size()));
            Collections.fill(range, "");
            for (int i = 0; isProse && i < Math.min(body.size(), range.size() - 1); i++) {
                range.set(i + 1, body.get(i));
            }
            if (!isProse) {
                codeLines.add(fence.line());
            }
        }
        return new PageProse(lines, codeLines);
    }

    /** The text from one line up to another, both counted from 1. */
    String between(int first, int end) {
        return String.join("\n", lines.subList(first - 1, Math.min(end - 1, lines.size())));
    }

    /** The line of the page for each line of the whole text. */
    List<Integer> pageLines() {
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            numbers.addAll(Collections.nCopies(lines.get(i).split("\n", -1).length, i + 1));
        }
        return numbers;
    }

    private static String plain(String line) {
        String text = MARKERS.matcher(line).replaceFirst("");
        if (text.indexOf('<') >= 0) {
            text = SPAN_OR_TAG
                    .matcher(text)
                    .replaceAll(found ->
                            found.group(1) != null ? Matcher.quoteReplacement(found.group()) : standIn(found.group()));
        }
        return Entities.decode(text).replace('\u00a0', ' ');
    }

    private static String standIn(String tag) {
        return tag.matches("(?i)<br.*|</(?:p|li|div)>") ? "\n" : tag.equalsIgnoreCase("<sup>") ? "^" : "";
    }
}
