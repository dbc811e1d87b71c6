package io.patterndocs.samples.internal.prose;

import io.patterndocs.internal.examples.ExampleReader;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.internal.ReaderText;
import io.patterndocs.markdown.internal.ReaderText.Kind;
import io.patterndocs.markdown.internal.ReaderText.ShownLine;
import io.patterndocs.model.internal.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What a problem says about its inputs.
 *
 * @param statement the rest of its text, without the examples
 */
public record StatedLimits(List<String> constraints, String statement) {
    private static final Pattern LABEL = Pattern.compile(
            "(?i)\\W*?(?:constraints?|limits|提示|限制|[约約]束(?:[条條]件)?|[数數][据據][范範][围圍])\\s*(?:[:：]\\s*(.*))?");
    private static final Pattern ITEM = Pattern.compile("\\s*+(?:>\\s*+)?(?:[-*+]|\\d++[.)])\\s.*|.*<li\\b.*");
    private static final Pattern FURTHER_TASK = Pattern.compile("(?i)follow[- ]?up|[进進][阶階]");

    public static StatedLimits of(Statement statement) {
        return new StatedLimits(statement.constraintLines(), statement.task());
    }

    /**
     * The constraints are the list, or else the paragraph, after a label. What follows them up to the next heading belongs
     * to the statement.
     *
     * @param from the first line of the statement
     * @param examples the line of its first example
     * @param until the line of the first solution below that
     */
    public static StatedLimits of(Article article, PageExamples page, int from, int examples, int until) {
        List<String> source = article.page().text().content().lines().toList();
        List<ShownLine> lines = page.lines().stream()
                .filter(it -> it.number() >= from && it.number() < until)
                .toList();
        List<String> constraints = new ArrayList<>();
        StringJoiner statement = new StringJoiner("\n");
        int at = 0;
        for (; at < lines.size() && !LABEL.matcher(text(lines.get(at))).matches(); at++) {
            statement.add(lines.get(at).number() < examples ? text(lines.get(at)) : "");
        }
        List<ShownLine> below = lines.stream()
                .skip(at + 1L)
                .takeWhile(it -> it.kind() == Kind.PROSE || it.kind() == Kind.PREFORMATTED)
                .takeWhile(it -> !FURTHER_TASK.matcher(it.text()).find() && !ExampleReader.hasLabel(it.text()))
                .dropWhile(it -> it.text().isBlank())
                .toList();
        if (at < lines.size()) {
            constraints.add(LABEL.matcher(text(lines.get(at))).replaceFirst("$1"));
            constraints.removeIf(String::isBlank);
        }
        Predicate<ShownLine> isItem = it -> it.number() <= source.size()
                && ITEM.matcher(source.get(it.number() - 1)).matches();
        boolean isList = below.stream().limit(1).anyMatch(isItem);
        boolean inConstraints = isList || constraints.isEmpty();
        for (ShownLine line : below) {
            inConstraints &= isList
                    ? line.text().isBlank() || isItem.test(line)
                    : !line.text().isBlank();
            if (!inConstraints) {
                statement.add(text(line));
            } else if (!line.text().isBlank()) {
                constraints.add(text(line));
            }
        }
        return new StatedLimits(constraints, statement.toString());
    }

    private static String text(ShownLine line) {
        return line.text().replace(String.valueOf(ReaderText.DROPPED), "").strip();
    }
}
