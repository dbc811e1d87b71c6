package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.ArrayList;
import java.util.List;

/** Splits a table's row at its pipes. */
public final class TableCells {
    private TableCells() {}

    /**
     * A pipe in a code span is part of the cell, as in MkDocs. If that gives too few cells, every pipe splits, as on
     * GitHub. If it gives too many, pipes in math do not split, or else those that touch a word, as in {@code O(|s|)}.
     */
    public static List<MappedText> of(MappedText row, int columns) {
        List<MappedText> cells = split(row, "`");
        if (cells.size() == columns) {
            return cells;
        }
        for (String protectors : cells.size() < columns ? List.of("") : List.of("`$", "`|")) {
            List<MappedText> other = split(row, protectors);
            if (other.size() == columns) {
                return other;
            }
        }
        return cells;
    }

    /**
     * @param protectors which pipes do not split: {@code `} for those in code, {@code $} in math, {@code |} beside a
     * word
     */
    private static List<MappedText> split(MappedText row, String protectors) {
        String text = row.text();
        List<MappedText> cells = new ArrayList<>();
        String open = protectors;
        int start = text.startsWith("|") ? 1 : 0;
        int at = start;
        while (at < text.length()) {
            char c = text.charAt(at);
            int next = at + 1;
            if (c == '|' && (protectors.indexOf(c) < 0 || standsApart(text, at))) {
                cells.add(cell(row, start, at));
                start = next;
            } else if (c == '\\' && (Chars.at(text, next) == '|' || Chars.at(text, next) == '`')) {
                next++;
            } else if ((c == '`' || c == '$') && open.indexOf(c) >= 0) {
                int end = c == '`' ? Chars.codeSpanEnd(text, at) : InlineMath.dollarEnd(text, at);
                // After one unclosed backtick, no later code span is searched for, which keeps this linear.
                open = end < 0 && c == '`' ? "" : open;
                next = Math.max(end, next);
            }
            at = next;
        }
        if (start < text.length()) {
            cells.add(cell(row, start, text.length()));
        }
        return cells;
    }

    private static boolean standsApart(String text, int pipe) {
        return pipe == text.length() - 1
                || (Chars.isSpace(Chars.at(text, pipe - 1)) && Chars.isSpace(text.charAt(pipe + 1)));
    }

    private static MappedText cell(MappedText row, int from, int to) {
        int start = Math.min(to, Chars.skipSpace(row.text(), from));
        return MappedText.ofCell(row.text().substring(start, to).trim(), row.offset(start));
    }
}
