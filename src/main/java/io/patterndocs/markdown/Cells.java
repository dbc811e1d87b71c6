package io.patterndocs.markdown;

import java.util.ArrayList;
import java.util.List;

/** Cuts a table's row at its pipes. */
final class Cells {
    private Cells() {}

    /**
     * A pipe in a code span is part of the cell, as in MkDocs. Where that gives the wrong number of cells, and
     * GitHub's reading or sparing the pipes in math gives the right one, that reading is taken.
     */
    static List<Passage> of(Passage row, int columns) {
        List<Passage> cells = split(row, "`");
        if (cells.size() == columns) {
            return cells;
        }
        List<Passage> other = split(row, cells.size() < columns ? "" : "`$");
        return other.size() == columns ? other : cells;
    }

    private static List<Passage> split(Passage row, String shields) {
        String text = row.text();
        List<Passage> cells = new ArrayList<>();
        String open = shields;
        int start = text.startsWith("|") ? 1 : 0;
        int at = start;
        while (at < text.length()) {
            char c = text.charAt(at);
            int next = at + 1;
            if (c == '|') {
                cells.add(cell(row, start, at));
                start = next;
            } else if (c == '\\' && (Chars.at(text, next) == '|' || Chars.at(text, next) == '`')) {
                next++;
            } else if ((c == '`' || c == '$') && open.indexOf(c) >= 0) {
                int end = c == '`' ? Chars.codeSpanEnd(text, at) : Formulas.dollarEnd(text, at);
                // One search in vain to the end of the row is enough.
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

    private static Passage cell(Passage row, int from, int to) {
        int start = Math.min(to, Chars.skipSpace(row.text(), from));
        return Passage.ofCell(row.text().substring(start, to).trim(), row.origin(start));
    }
}
