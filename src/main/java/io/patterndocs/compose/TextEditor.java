package io.patterndocs.compose;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.internal.Structure;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.LineIndex;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import io.patterndocs.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A parsed text, and the replacements to make in it. Whatever is not replaced stays as it is, and keeps its origin. */
final class TextEditor {
    final String content;
    final Structure structure;

    private final List<Line> lines;
    private final LineIndex index;
    private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

    /** @param block the lines that replace the range, or none if {@code text} does */
    private record Edit(int end, String text, List<Line> block) {}

    TextEditor(List<Line> lines, Diagnostics diagnostics) {
        Text text = Line.join(lines, "");
        this.content = text.content();
        this.structure = Structure.of(text, diagnostics);
        this.lines = lines;
        this.index = new LineIndex(content);
    }

    Line lineAt(int offset) {
        return lines.get(index.line(offset) - 1);
    }

    Place place(int offset) {
        return lineAt(offset).place(offset - lineStart(offset));
    }

    int lineStart(int offset) {
        return index.start(index.line(offset));
    }

    /** The prefix that keeps further lines inside the same quotes and lists as the block at an offset. */
    String indentation(int offset) {
        return content.substring(lineStart(offset), offset).replaceAll("[^>\t]", " ");
    }

    /** @param text has no line end */
    void replace(int start, int end, String text) {
        edits.put(start, new Edit(end, text, List.of()));
    }

    /** The first line of the block continues the line at {@code start}, and what follows {@code end} continues its last. */
    void replace(int start, int end, List<Line> block) {
        edits.put(start, new Edit(end, "", block));
    }

    /** Replaces what precedes a heading's title, and removes what follows it, such as an underline. */
    void replaceMarker(Block.Heading heading, String marker, int titleIndex) {
        MappedText title = heading.title().stripTrailing();
        SourceRange kept = title.range(titleIndex, title.text().length());
        replace(lineStart(kept.start()), kept.start(), marker + " ");
        replace(kept.end(), heading.range().end(), "");
    }

    /** A part of one line, with the replacements made so far. */
    String edited(int start, int end) {
        StringBuilder text = new StringBuilder();
        int copied = start;
        for (Map.Entry<Integer, Edit> edit : edits.subMap(start, end).entrySet()) {
            text.append(content, copied, edit.getKey()).append(edit.getValue().text());
            copied = edit.getValue().end();
        }
        return text.append(content, copied, end).toString();
    }

    /** The lines with the replacements made. One that starts inside an earlier one is dropped. */
    List<Line> result() {
        List<Line> out = new ArrayList<>();
        for (int number = 1; number <= lines.size(); ) {
            number = appendEdited(number, out);
        }
        return out;
    }

    /** Adds what becomes of a line and of those that its replacements reach into. Returns the next line's number. */
    private int appendEdited(int number, List<Line> out) {
        Line origin = lines.get(number - 1);
        int at = index.start(number);
        int lineEnd = at + origin.text().length();
        StringBuilder text = new StringBuilder();
        for (Map.Entry<Integer, Edit> next = edits.ceilingEntry(at);
                next != null && next.getKey() <= lineEnd;
                next = edits.ceilingEntry(Math.max(at, next.getKey() + 1))) {
            Edit edit = next.getValue();
            if (next.getKey() == index.start(number)) {
                origin = origin.shifted(edit.text().length() - (edit.end() - at));
            }
            text.append(content, at, next.getKey()).append(edit.text());
            for (int i = 0; i < edit.block().size(); i++) {
                if (i > 0) {
                    out.add(origin.with(text.toString()));
                    text.setLength(0);
                }
                origin = edit.block().get(i).shifted(text.length());
                text.append(origin.text());
            }
            at = edit.end();
            lineEnd = lineStart(at) + lineAt(at).text().length();
        }
        out.add(
                text.isEmpty() && at == index.start(number)
                        ? origin
                        : origin.with(text + content.substring(at, lineEnd)));
        return index.line(lineEnd) + 1;
    }
}
