package io.patterndocs.samples.internal.prose;

import io.patterndocs.internal.examples.Example;
import io.patterndocs.internal.examples.ExampleReader;
import io.patterndocs.internal.examples.GivenReturn;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.internal.ReaderText;
import io.patterndocs.markdown.internal.ReaderText.Kind;
import io.patterndocs.markdown.internal.ReaderText.ShownLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The examples and the prose of a page. Lines count from 1 in the page's text.
 *
 * @param examples in page order
 * @param strayLabels the lines of labels, such as {@code Input:}, that yield no example
 * @param lines the text outside code fences
 */
public record PageExamples(List<Example> examples, List<Integer> strayLabels, List<ShownLine> lines) {
    private static final String DROPPED = String.valueOf(ReaderText.DROPPED);

    public static PageExamples of(Article article) {
        PageLines page = new PageLines(article);
        List<Example> examples = new ArrayList<>();
        Set<Integer> stray = new TreeSet<>();
        for (List<ShownLine> run : page.runs()) {
            String text = run.stream().map(ShownLine::text).collect(Collectors.joining("\n"));
            List<Example> found = ExampleReader.read(text);
            if (found.isEmpty()) {
                found = GivenReturn.read(text, line -> run.get(line - 1).kind() == Kind.PREFORMATTED);
            }
            Set<Integer> labels = new TreeSet<>(ExampleReader.labelledLines(text));
            for (Example example : found) {
                examples.add(placed(example, run.get(example.line() - 1).number()));
                int lastLine = example.line() + (int) example.input().lines().count();
                for (int line = example.line(); line <= lastLine; line++) {
                    labels.remove(line);
                }
            }
            labels.forEach(line -> stray.add(run.get(line - 1).number()));
        }
        return new PageExamples(examples, List.copyOf(stray), page.lines);
    }

    private static Example placed(Example example, int line) {
        return new Example(
                example.input().replace(DROPPED, ""),
                example.output().replace(DROPPED, ""),
                example.explanation().replace(DROPPED, ""),
                line,
                example.input().contains(DROPPED) || example.output().contains(DROPPED));
    }

    /**
     * The text from one line up to, but without, another. A page that has no label is not parsed, so its text still has
     * its markup.
     */
    public String prose(int firstLine, int endLine) {
        return lines.stream()
                .filter(line -> line.number() >= firstLine && line.number() < endLine)
                .map(line -> line.text().replace(DROPPED, ""))
                .collect(Collectors.joining("\n"));
    }
}
