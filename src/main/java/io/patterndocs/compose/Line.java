package io.patterndocs.compose;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A line of Markdown and where it was written.
 *
 * @param shift how many characters editing has added at its start, which a source column must subtract
 */
record Line(String text, String file, int number, int shift) {

    /** The lines of a text. A final line end does not add an empty line. */
    static List<Line> of(Text text) {
        List<Line> lines = new ArrayList<>();
        String content = text.content();
        int start = 0;
        while (start < content.length()) {
            int end = Chars.lineEnd(content, start);
            Place place = text.place(lines.size() + 1, 1);
            lines.add(new Line(content.substring(start, end), place.file(), place.line(), 0));
            start = end + 1;
        }
        return lines;
    }

    /** The lines as one text, each with a line end. */
    static Text join(List<Line> lines, String fileIfEmpty) {
        StringBuilder content = new StringBuilder();
        List<Text.Run> runs = new ArrayList<>();
        Line above = null;
        int count = 0;
        for (Line line : lines) {
            count++;
            if (above == null
                    || line.number != above.number + 1
                    || line.shift != above.shift
                    || !line.file.equals(above.file)) {
                runs.add(new Text.Run(count, line.file, line.number, line.shift));
            }
            content.append(line.text).append('\n');
            above = line;
        }
        return runs.isEmpty() ? Text.of(fileIfEmpty, 1, "") : new Text(content.toString(), runs);
    }

    /** The lines without the blank ones at both ends and, if asked, without the rules among those. */
    static List<Line> trim(List<Line> lines, boolean rules) {
        Predicate<Line> spare = line ->
                line.text.isBlank() || (rules && line.text.stripTrailing().equals("---"));
        int from = 0;
        int to = lines.size();
        while (from < to && spare.test(lines.get(from))) {
            from++;
        }
        while (from < to && spare.test(lines.get(to - 1))) {
            to--;
        }
        return lines.subList(from, to);
    }

    /** The lines without the indentation that all but the blank ones share. */
    static List<Line> dedent(List<Line> lines) {
        int shared = lines.stream()
                .filter(line -> !line.text.isBlank())
                .mapToInt(line -> Chars.skipSpace(line.text, 0))
                .min()
                .orElse(0);
        return lines.stream()
                .map(line -> line.withStart(Math.min(shared, line.text.length()), ""))
                .toList();
    }

    /** Adds more lines, the first of which continues the last one. */
    static void continueWith(List<Line> lines, List<Line> more) {
        String start = lines.isEmpty() ? "" : lines.remove(lines.size() - 1).text;
        lines.add(more.get(0).withStart(0, start));
        lines.addAll(more.subList(1, more.size()));
    }

    /** Other text in this line's place. */
    Line with(String newText) {
        return new Line(newText, file, number, shift);
    }

    /** The line after that many characters were put before it. */
    Line shifted(int count) {
        return new Line(text, file, number, shift + count);
    }

    /** The line with its first {@code length} characters replaced. */
    Line withStart(int length, String start) {
        return new Line(start + text.substring(length), file, number, shift + start.length() - length);
    }

    /** The place of the character at an index. */
    Place place(int index) {
        return new Place(file, number, Math.max(1, index + 1 - shift));
    }

    boolean hasOriginOf(Line other) {
        return number == other.number && file.equals(other.file);
    }
}
