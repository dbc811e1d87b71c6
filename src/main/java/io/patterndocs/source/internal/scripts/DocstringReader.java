package io.patterndocs.source.internal.scripts;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.Example;
import io.patterndocs.internal.examples.ExampleReader;
import io.patterndocs.model.internal.Passage;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.source.internal.PathText;
import io.patterndocs.source.internal.scripts.DocstringSections.Part;
import io.patterndocs.source.internal.scripts.DocstringSections.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a problem's statement from a solution's docstring. One with no known label is kept line for line. */
public final class DocstringReader {
    private static final Pattern OPENING = Pattern.compile("([rRuU]?)(\"\"\"|'''|\"|')");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"'])");
    private static final Pattern INPUT = Pattern.compile("(?i)[^\\p{L}\\d]*+(?:Input|[输輸]入)[*_` \\t]*+[:：\\n]");
    private static final Pattern OUTPUT = Pattern.compile("(?i)[^\\p{L}\\d]*+(?:Output|[输輸]出)[*_` \\t]*+[:：\\n]");
    private static final Pattern EXPLANATION =
            Pattern.compile("(?i)^\\s*(?:Explanation|解释|解釋)[ \\t]*+(?:[:：]|(?=\\n))");
    private static final Pattern ITEM = Pattern.compile("(?m)^[ \\t]*+(?:[-*•]|\\d+[.)])[ \\t]+");

    private DocstringReader() {}

    /** Reads a module's first statement, which may or may not be a string. */
    public static Statement read(String source, Place place) {
        String docstring = unquote(source);
        if (docstring.isBlank()) {
            return Statement.NONE;
        }
        List<Section> sections = DocstringSections.split(docstring, place);
        List<Passage> text = new ArrayList<>();
        List<Statement.WorkedExample> examples = new ArrayList<>();
        for (Section section : sections) {
            List<Statement.WorkedExample> found = section.part() == Part.EXAMPLE ? examples(section) : List.of();
            examples.addAll(found);
            if (section.part() == Part.EXAMPLE
                    && found.isEmpty()
                    && !section.body().isBlank()) {
                text.add(new Passage(section.text(), Passage.Format.VERBATIM, section.place()));
            } else if (section.part() == Part.TASK) {
                text.add(plain(section.text(), section.place()));
            }
        }
        if (examples.isEmpty()
                && sections.stream()
                        .allMatch(
                                it -> it.part() == Part.TASK || it.part() == Part.TITLE || it.part() == Part.EXAMPLE)) {
            text = List.of(new Passage(docstring.strip(), Passage.Format.VERBATIM, place));
        }
        return new Statement(
                text,
                examples,
                bodies(sections, Part.CONSTRAINTS).stream()
                        .flatMap(list -> items(list).stream())
                        .toList(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                bodies(sections, Part.FOLLOW_UP),
                bodies(sections, Part.HINT),
                sections.stream()
                        .filter(section -> section.part() == Part.APPROACH)
                        .map(section -> plain(section.text(), section.place()))
                        .toList(),
                true);
    }

    /** The text of a string literal without its common indentation, with as many lines; empty for any other source. */
    public static String unquote(String source) {
        Matcher opening = OPENING.matcher(source);
        if (!opening.lookingAt()) {
            return "";
        }
        int end = PythonLines.endOfString(source, opening.start(2))
                - opening.group(2).length();
        String text =
                source.substring(opening.end(), Math.max(opening.end(), end)).replace('\u00a0', ' ');
        if (!opening.group(1).equalsIgnoreCase("r") && text.indexOf('\\') >= 0) {
            text = ESCAPE.matcher(text).replaceAll("$1");
        }
        int second = text.indexOf('\n') + 1;
        return PathText.composed(text.substring(0, second)
                + text.substring(second).stripTrailing().stripIndent());
    }

    /**
     * The text around an example's input and output is its explanation. Returns no examples if any text would be lost.
     */
    private static List<Statement.WorkedExample> examples(Section section) {
        List<String> lines = section.body().lines().toList();
        List<Example> found = ExampleReader.read(section.body());
        List<Statement.WorkedExample> examples = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Example example = found.get(i);
            int first = example.line() - 1;
            int end = i + 1 < found.size() ? found.get(i + 1).line() - 1 : lines.size();
            String own = String.join("\n", lines.subList(first, end));
            int afterInput = skip(own, 0, INPUT, example.input());
            int afterOutput = afterInput < 0 ? -1 : skip(own, afterInput, OUTPUT, example.output());
            if (afterOutput < 0) {
                return List.of();
            }
            String before = i == 0 ? String.join("\n", lines.subList(0, first)) : "";
            String after = EXPLANATION.matcher(own.substring(afterOutput)).replaceFirst("");
            Place place = new Place(section.place().file(), section.place().line() + first, 1);
            examples.add(new Statement.WorkedExample(
                    flush(example.input()), flush(example.output()), plain(flush(before + "\n\n" + after), place)));
        }
        return examples;
    }

    /** The offset after a label and its value, or -1 if they do not come next. */
    private static int skip(String text, int from, Pattern label, String value) {
        Matcher found = label.matcher(text).region(from, text.length());
        int start = found.lookingAt() ? text.indexOf(value, found.end()) : -1;
        boolean adjacent =
                start >= 0 && text.substring(found.end(), start).chars().noneMatch(Character::isLetterOrDigit);
        return adjacent ? start + value.length() : -1;
    }

    private static List<Passage> bodies(List<Section> sections, Part part) {
        return sections.stream()
                .filter(section -> section.part() == part && !section.body().isBlank())
                .map(section -> plain(flush(section.body()), section.place()))
                .toList();
    }

    /** One passage for each bullet, or for each line if there are no bullets. */
    private static List<Passage> items(Passage list) {
        return (ITEM.matcher(list.text()).find()
                        ? ITEM.splitAsStream(list.text())
                        : list.text().lines())
                .filter(item -> !item.isBlank())
                .map(item -> plain(item.lines().map(String::strip).collect(Collectors.joining(" ")), list.place()))
                .toList();
    }

    /** Removes the indentation that the lines after the first share, since the first may have followed a label. */
    private static String flush(String text) {
        String stripped = text.strip();
        int second = stripped.indexOf('\n') + 1;
        return second == 0
                ? stripped
                : stripped.substring(0, second) + stripped.substring(second).stripIndent();
    }

    private static Passage plain(String text, Place place) {
        return new Passage(text.strip(), Passage.Format.PLAIN, place);
    }
}
