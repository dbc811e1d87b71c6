package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One {@code {% include-markdown "path" start="…" end="…" heading-offset=1 %}}, which may span lines.
 *
 * @param before the text of its first line before it
 * @param after the text of its last line after it
 * @param lines how many lines it spans
 */
record Directive(String path, Map<String, String> options, String before, String after, int lines, Place place) {
    private static final String NAME = "include-markdown";
    private static final int MAX_LINES = 20;
    private static final String VALUE = "(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s\"'%]++))";
    private static final Pattern OPENING = Pattern.compile("\\{%-?\\s*+" + NAME + "\\b");
    private static final Pattern PATH = Pattern.compile("\\s*+" + VALUE);
    private static final Pattern OPTION = Pattern.compile("\\s*+([\\w-]++)=" + VALUE);
    private static final Pattern CLOSING = Pattern.compile("\\s*+-?%}");

    /** Those that change nothing here are accepted too, so that a tree written for the MkDocs plugin builds. */
    private static final List<String> OPTIONS = List.of(
            "start",
            "end",
            "heading-offset",
            "comments",
            "dedent",
            "encoding",
            "preserve-includer-indent",
            "recursive",
            "rewrite-relative-urls",
            "trailing-newlines");

    /** The directive that starts on a line, outside code spans. */
    static Optional<Directive> at(List<Line> lines, int index) {
        Line line = lines.get(index);
        if (!line.text().contains("{%")) {
            return Optional.empty();
        }
        StringJoiner joined = new StringJoiner("\n").add(CodeSpans.masked(line.text()));
        lines.subList(index + 1, Math.min(lines.size(), index + MAX_LINES)).forEach(next -> joined.add(next.text()));
        Matcher matcher = OPENING.matcher(joined.toString());
        if (!matcher.find() || matcher.start() >= line.text().length()) {
            return Optional.empty();
        }
        String text = line.text() + joined.toString().substring(line.text().length());
        int start = matcher.start();
        Place place = line.place(start);
        Fault malformed = new Fault(Code.BAD_INCLUDE
                .at(place, "this include cannot be read")
                .withHint("write {% " + NAME + " \"file.md\" %}"));
        if (!advance(matcher, PATH, text, matcher.end())) {
            throw malformed;
        }
        String path = value(matcher, 1);
        int end = matcher.end();
        Map<String, String> options = new HashMap<>();
        while (advance(matcher, OPTION, text, end)) {
            if (!OPTIONS.contains(matcher.group(1))) {
                throw new Fault(Code.BAD_INCLUDE
                        .at(place, "an include has no option \"" + matcher.group(1) + "\"")
                        .suggesting(matcher.group(1), OPTIONS));
            }
            options.put(matcher.group(1), value(matcher, 2));
            end = matcher.end();
        }
        if (!advance(matcher, CLOSING, text, end)
                || !options.getOrDefault("heading-offset", "0").matches("-?[0-9]")) {
            throw malformed;
        }
        String after = text.substring(matcher.end()).lines().findFirst().orElse("");
        if (OPENING.matcher(CodeSpans.masked(after)).find()) {
            throw new Fault(
                    Code.BAD_INCLUDE.at(place, "two includes share a line").withHint("give each its own line"));
        }
        int count = (int) text.substring(0, matcher.end())
                        .chars()
                        .filter(c -> c == '\n')
                        .count()
                + 1;
        return Optional.of(new Directive(path, options, text.substring(0, start), after, count, place));
    }

    /** The part of the included file between {@code start} and {@code end}. */
    List<Line> select(List<Line> file) {
        List<Line> lines = new ArrayList<>(file);
        String start = options.getOrDefault("start", "");
        if (!start.isEmpty()) {
            lines.subList(0, find(lines, start)).clear();
            lines.set(0, lines.get(0).withStart(lines.get(0).text().indexOf(start) + start.length(), ""));
        }
        String end = options.getOrDefault("end", "");
        if (!end.isEmpty()) {
            int last = find(lines, end);
            lines.subList(last + 1, lines.size()).clear();
            lines.set(
                    last,
                    lines.get(last)
                            .with(lines.get(last)
                                    .text()
                                    .substring(0, lines.get(last).text().indexOf(end))));
        }
        return lines;
    }

    List<Line> offsetHeadings(List<Line> included) {
        int offset = Integer.parseInt(options.getOrDefault("heading-offset", "0"));
        return offset == 0 ? included : Headings.rewrite(included, heading -> heading.marker(heading.level() + offset));
    }

    private int find(List<Line> lines, String marker) {
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).text().contains(marker)) {
                return i;
            }
        }
        throw new Fault(Code.BAD_INCLUDE.at(place, "\"" + path + "\" does not contain \"" + marker + "\""));
    }

    private static boolean advance(Matcher matcher, Pattern pattern, String text, int from) {
        return matcher.usePattern(pattern)
                .reset(text)
                .region(from, text.length())
                .lookingAt();
    }

    private static String value(Matcher matcher, int firstGroup) {
        String quoted = matcher.group(firstGroup) != null ? matcher.group(firstGroup) : matcher.group(firstGroup + 1);
        return quoted != null ? quoted : matcher.group(firstGroup + 2);
    }
}
