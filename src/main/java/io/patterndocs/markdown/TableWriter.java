package io.patterndocs.markdown;

import java.util.List;

/** Writes a table, in a wrapper that the keyboard can scroll. */
final class TableWriter {
    private static final Passage EMPTY = Passage.of("", 0);
    /** About the characters that an empty cell adds to the page. */
    private static final int PADDING_COST = 20;

    private TableWriter() {}

    static void write(Blocks.Table table, Sheet sheet, SpanWriter spans, Limits limits) {
        int columns = table.alignments.size();
        sheet.html.append("<div class=\"table\" tabindex=\"0\"><table>");
        for (int row = 0; row < table.rows.size(); row++) {
            List<Passage> cells = Cells.of(table.rows.get(row), columns);
            if (row == 0 && allEmpty(cells)) {
                continue;
            }
            limits.spend(PADDING_COST * Math.max(0, columns - cells.size()), "a table lacks too many of its cells");
            sheet.html.append(row == 0 ? "<thead><tr>" : row == 1 ? "<tbody><tr>" : "<tr>");
            for (int column = 0; column < columns; column++) {
                Passage cell = column < cells.size() ? cells.get(column) : EMPTY;
                boolean header = row == 0 && !cell.text().isEmpty();
                sheet.html.append(header ? "<th" : "<td");
                if (!table.alignments.get(column).isEmpty()) {
                    Html.attribute(sheet.html, "class", table.alignments.get(column));
                }
                sheet.html.append('>');
                spans.write(cell);
                sheet.html.append(header ? "</th>" : "</td>");
                sheet.prose.append(' ');
            }
            sheet.close(row == 0 ? "</tr></thead>" : "</tr>");
        }
        sheet.close(table.rows.size() > 1 ? "</tbody></table></div>" : "</table></div>");
    }

    private static boolean allEmpty(List<Passage> cells) {
        for (Passage cell : cells) {
            if (!cell.text().isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
