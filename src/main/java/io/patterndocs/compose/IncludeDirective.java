package io.patterndocs.compose;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.internal.Structure;
import io.patterndocs.markdown.internal.syntax.LineIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One {@code {% include "path" start="…" %}} or {@code {% include-markdown "path" %}}, which may span lines.
 *
 * @param options all of them, with their defaults
 * @param end the offset at which it ends
 */
record IncludeDirective(boolean markdown, String path, Map<String, String> options, int end, Place place) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[nt\\\\]|x\\p{XDigit}{2}|u\\p{XDigit}{4})");

    String text(String option) {
        return options.getOrDefault(option, "");
    }

    boolean flag(String option) {
        return Boolean.parseBoolean(text(option));
    }

    /** The marker {@code start} or {@code end}, with escapes such as {@code \n} resolved, or empty. */
    String marker(String option) {
        return ESCAPE.matcher(text(option)).replaceAll(escape -> {
            String code = escape.group().substring(2);
            return Matcher.quoteReplacement(
                    code.isEmpty()
                            ? escape.group().translateEscapes()
                            : Character.toString(Integer.parseInt(code, 16)));
        });
    }

    /** What follows {@code start} and precedes {@code end}. If both are given, every such part counts. */
    List<Line> select(List<Line> file) {
        String start = marker("start");
        String end = marker("end");
        String content = Line.join(file, "").content();
        LineIndex index = new LineIndex(content);
        List<Line> chosen = new ArrayList<>();
        for (int at = content.indexOf(start); at >= 0 && at < content.length(); ) {
            int from = at + start.length();
            int close = end.isEmpty() ? -1 : content.indexOf(end, from);
            int to = close < 0 ? content.length() - 1 : close;
            Line.continueWith(chosen, slice(file, index, Math.min(from, to), to));
            at = close < 0 || start.isEmpty() ? -1 : content.indexOf(start, close + end.length());
        }
        return chosen;
    }

    private static List<Line> slice(List<Line> file, LineIndex index, int from, int to) {
        List<Line> lines = new ArrayList<>(file.subList(index.line(from) - 1, index.line(to)));
        Line last = lines.get(lines.size() - 1);
        lines.set(lines.size() - 1, last.with(last.text().substring(0, index.column(to) - 1)));
        lines.set(0, lines.get(0).withStart(index.column(from) - 1, ""));
        return lines;
    }

    List<Line> offsetHeadings(List<Line> included, Diagnostics diagnostics) {
        int offset = text("heading-offset").isEmpty() ? 0 : Integer.parseInt(text("heading-offset"));
        if (offset == 0 || !markdown) {
            return included;
        }
        TextEditor editor = new TextEditor(included, diagnostics);
        for (Structure.PlacedHeading placed : editor.structure.headings) {
            if (placed.isRewritable()) {
                int level = Math.min(6, Math.max(1, placed.heading().level() + offset));
                editor.replaceMarker(placed.heading(), "#".repeat(level), 0);
            }
        }
        return editor.result();
    }
}
