package io.patterndocs.samples.internal.prose;

import io.patterndocs.internal.examples.ExampleReader;
import io.patterndocs.internal.examples.GivenReturn;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.markdown.internal.ReaderText;
import io.patterndocs.markdown.internal.ReaderText.Kind;
import io.patterndocs.markdown.internal.ReaderText.ShownLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The lines of a page in which to look for examples: its prose, and the text of the fences that are not code. */
final class PageLines {
    private static final Set<String> PLAIN_TAGS = Set.of("", "text", "txt", "plain", "plaintext", "input", "output");

    /** A cheap test that avoids parsing a page again. It matches every page that has a label, and few others. */
    private static final Pattern MAY_HAVE_LABEL = Pattern.compile(
            "(?:[nt]put|[NT]PUT|[输輸][入出])[*_`]*+(?: \\[| *+(?:\\d++ *+|[(（][^()（）\\n]*+[)）])?[*_]*+[:：<&|#\\n]|\"\\n)|iven[*_`:\\s]++(?:\\w++ ?=|[-\\d\\[{\"<])");

    final List<ShownLine> lines = new ArrayList<>();

    private final boolean mayHaveLabels;
    private String previous = "";

    PageLines(Article article) {
        Map<Integer, Rendered.Fence> fences = new HashMap<>();
        article.rendered().fences().forEach(fence -> fences.put(fence.line(), fence));
        String source = article.page().text().content();
        mayHaveLabels = MAY_HAVE_LABEL.matcher(source).find();
        for (ShownLine line : mayHaveLabels
                ? ReaderText.of(article.page().text(), ExampleReader::hasLabel)
                : asWritten(source, fences)) {
            Rendered.Fence fence = line.kind() == Kind.FENCE ? fences.get(line.number()) : null;
            if (fence != null) {
                add(fence);
            } else {
                String text = withMarksInValues(line.text());
                lines.add(new ShownLine(line.number(), line.kind(), text));
                previous = text.isBlank() ? previous : text;
            }
        }
    }

    /** The lines, cut at each code fence and each heading that is not a label. No example spans two runs. */
    List<List<ShownLine>> runs() {
        List<List<ShownLine>> runs = new ArrayList<>();
        for (ShownLine line : mayHaveLabels ? lines : List.<ShownLine>of()) {
            if (runs.isEmpty()
                    || line.kind() == Kind.FENCE
                    || (line.kind() == Kind.HEADING && !ExampleReader.hasLabel(line.text()))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(line);
        }
        return runs;
    }

    private void add(Rendered.Fence fence) {
        String code = fence.code();
        boolean plain = PLAIN_TAGS.contains(fence.info().language());
        boolean example = mayHaveLabels
                && ((ExampleReader.endsWithLabel(previous) && (plain || ExampleReader.holdsOnlyValues(code)))
                        || ExampleReader.holdsOnlyExamples(code)
                        || GivenReturn.opens(code));
        previous = "";
        if (fence.info().isJudge() || !(plain || example)) {
            lines.add(new ShownLine(fence.line(), Kind.FENCE, ""));
            return;
        }
        // Two empty lines end an output, so that the next block does not continue it.
        int number = fence.line();
        for (String text : ("\n" + code + "\n").split("\n", -1)) {
            lines.add(new ShownLine(number++, Kind.PREFORMATTED, text));
        }
    }

    private static List<ShownLine> asWritten(String source, Map<Integer, Rendered.Fence> fences) {
        List<ShownLine> lines = new ArrayList<>();
        String[] texts = source.split("\n", -1);
        int number = 1;
        while (number <= texts.length) {
            Rendered.Fence fence = fences.get(number);
            lines.add(new ShownLine(number, fence == null ? Kind.PROSE : Kind.FENCE, texts[number - 1]));
            number += fence == null ? 1 : (int) fence.code().lines().count() + 2;
        }
        return lines;
    }

    /**
     * Keeps the {@link ReaderText#DROPPED} marks only where the lost markup changes a value: inside quotes, or between
     * digits.
     */
    private static String withMarksInValues(String line) {
        if (line.indexOf(ReaderText.DROPPED) < 0) {
            return line;
        }
        StringBuilder kept = new StringBuilder();
        char closer = 0;
        char before = ' ';
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            boolean inNumber =
                    Character.isDigit(before) && i + 1 < line.length() && Character.isDigit(line.charAt(i + 1));
            if (c == ReaderText.DROPPED && closer == 0 && !inNumber) {
                continue;
            }
            int quote = "\"'“‘".indexOf(c);
            if (c == closer && before != '\\') {
                closer = 0;
            } else if (closer == 0 && quote >= 0 && !Character.isLetter(before)) {
                closer = "\"'”’".charAt(quote);
            }
            kept.append(c);
            before = c;
        }
        return kept.toString();
    }
}
