package io.patterndocs.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Finds and rewrites the headings in lines of Markdown. */
final class Headings {
    private Headings() {}

    /**
     * @param index of its line
     * @param titleStart where its title starts in that line
     * @param nested whether it is in a quote, list, admonition or tab
     */
    record Heading(int index, Line line, int level, int titleStart, boolean nested, boolean underlined) {
        String title() {
            return line.text().substring(titleStart).strip();
        }

        /** The hashes for a level, kept within the six that there are. */
        String marker(int newLevel) {
            return "#".repeat(Math.min(6, Math.max(1, newLevel)));
        }
    }

    /** Whether a text may have hashes followed by a no-break or full-width space, which is no heading to Markdown. */
    static boolean mayBeMistyped(String text) {
        return text.contains("#\u00A0") || text.contains("#\u3000");
    }

    /** The lines with a plain space in each such heading: the two look alike, and one key held too long types them. */
    static List<Line> mended(List<Line> lines) {
        if (lines.stream().noneMatch(line -> mayBeMistyped(line.text()))) {
            return lines;
        }
        List<Scanner.Mark> marks = Scanner.scan(lines).marks();
        List<Line> out = new ArrayList<>(lines);
        for (int i = 0; i < lines.size(); i++) {
            if (marks.get(i).role() == Scanner.Role.PROSE) {
                out.set(i, lines.get(i).with(lines.get(i).text().replaceFirst("^( {0,3}#{1,6})[\u00A0\u3000]", "$1 ")));
            }
        }
        return out;
    }

    static List<Heading> find(List<Line> lines) {
        List<Scanner.Mark> marks = Scanner.scan(lines).marks();
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Scanner.Mark mark = marks.get(i);
            if (mark.role() == Scanner.Role.HEADING) {
                boolean underlined = i + 1 < lines.size() && marks.get(i + 1).role() == Scanner.Role.UNDERLINE;
                String text = lines.get(i).text();
                int titleStart = text.length()
                        - text.substring(mark.start() + (underlined ? 0 : mark.level()))
                                .stripLeading()
                                .length();
                headings.add(new Heading(i, lines.get(i), mark.level(), titleStart, mark.nested(), underlined));
            }
        }
        return headings;
    }

    /** The lines with each top-level heading opened by what {@code opening} gives for it; an empty one leaves it alone. */
    static List<Line> rewrite(List<Line> lines, Function<Heading, String> opening) {
        List<Line> out = new ArrayList<>();
        int next = 0;
        for (Heading heading : find(lines)) {
            String start = heading.nested() ? "" : opening.apply(heading);
            if (!start.isEmpty()) {
                out.addAll(lines.subList(next, heading.index()));
                Line line = heading.line().withStart(heading.titleStart(), start + " ");
                out.add(line.with(line.text().stripTrailing()));
                next = heading.index() + (heading.underlined() ? 2 : 1);
            }
        }
        out.addAll(lines.subList(next, lines.size()));
        return out;
    }
}
