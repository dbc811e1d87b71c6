package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.model.Text;
import io.patterndocs.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a {@code --8<--} line names: {@code a.py}, the section {@code a.py:core}, or the lines {@code a.py:1:3,8:}.
 *
 * @param selector from its first colon on, or empty
 */
record FilePart(String path, String selector) {
    private static final String NAME = "[a-zA-Z][\\w-]*+";
    private static final String NUMBER = "(?:-?\\d{1,9}+)?+";
    private static final String RANGE = NUMBER + "(?::" + NUMBER + ")?+";
    private static final Pattern SELECTOR = Pattern.compile(":(?:" + NAME + "|" + RANGE + "(?:," + RANGE + ")*+)$");
    private static final Pattern SECTION =
            Pattern.compile("(?i)(;?)(?<!-)-++8<-++[ \\t]++\\[\\s*+(start|end)\\s*+:\\s*+(" + NAME + ")\\s*+]");

    static FilePart parse(String written) {
        Matcher selector = SELECTOR.matcher(written);
        return selector.find()
                ? new FilePart(written.substring(0, selector.start()).strip(), selector.group())
                : new FilePart(written, "");
    }

    boolean isWhole() {
        return selector.isEmpty();
    }

    boolean isSection() {
        return Chars.isLetter(Chars.at(selector, 1));
    }

    /** The lines that are named. A file's final line end counts as one more, empty line. */
    List<Line> select(String file, String text, Place place) {
        List<Line> lines = Line.of(Text.of(file, 1, text + "\n"));
        if (isWhole()) {
            return lines;
        }
        return isSection() ? section(lines, file, place) : ranges(lines, file, place);
    }

    /** Empty for a line that marks a section. One that is escaped loses its semicolon. */
    static Optional<Line> withoutSectionMarker(Line line) {
        Matcher marker = SECTION.matcher(line.text());
        if (!line.text().contains("-8<-") || !marker.find()) {
            return Optional.of(line);
        }
        return marker.group(1).isEmpty()
                ? Optional.empty()
                : Optional.of(line.withStart(marker.end(1), line.text().substring(0, marker.start())));
    }

    private List<Line> section(List<Line> lines, String file, Place place) {
        String name = selector.substring(1);
        List<String> names = new ArrayList<>();
        List<Line> section = new ArrayList<>();
        boolean started = false;
        for (Line line : lines) {
            Matcher marker = SECTION.matcher(line.text());
            if (line.text().contains("-8<-") && marker.find() && marker.group(1).isEmpty()) {
                names.add(marker.group(3));
                if (marker.group(3).equals(name) && marker.group(2).equalsIgnoreCase("end")) {
                    break;
                }
                started |= marker.group(3).equals(name);
            } else if (started) {
                withoutSectionMarker(line).ifPresent(section::add);
            }
        }
        if (!started) {
            names.removeIf(name::equals);
            throw new Fault(Code.BAD_INCLUDE
                    .at(place, file + " has no section \"" + name + "\"")
                    .withHint("mark its start with --8<-- [start:" + name + "]")
                    .suggesting(name, names));
        }
        return section;
    }

    /** Lines count from 1, or back from the end if negative. A range that has no end runs to the file's. */
    private List<Line> ranges(List<Line> lines, String file, Place place) {
        List<Line> chosen = new ArrayList<>();
        for (String range : selector.substring(1).split(",", -1)) {
            String[] ends = (range + ":").split(":", -1);
            int first = ends[0].isEmpty() ? 1 : Integer.parseInt(ends[0]);
            int last = ends[1].isEmpty() ? -1 : Integer.parseInt(ends[1]);
            int from = Math.max(0, first < 0 ? lines.size() + first : first - 1);
            int to = Math.min(lines.size(), last < 0 ? lines.size() + 1 + last : last);
            if (from >= to || chosen.size() > Sources.MAX_TEXT_BYTES) {
                throw new Fault(Code.BAD_INCLUDE.at(place, file + " has no lines " + range));
            }
            chosen.addAll(lines.subList(from, to));
        }
        return chosen;
    }
}
