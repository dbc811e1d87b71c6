package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.parser.TableCells;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Limits;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.List;

/** Writes a table, in a wrapper that the keyboard can scroll. */
final class TableWriter {

    /** About the characters that an empty cell adds to the page. */
    private static final int PADDING_COST = 20;

    private TableWriter() {}

    static void write(Block.Table table, HtmlOutput out, InlineWriter inlines, Limits limits) {
        int columns = table.alignments().size();
        out.html.append("<div class=\"table\" tabindex=\"0\"><table>");
        for (int row = 0; row < table.rows().size(); row++) {
            List<MappedText> cells = TableCells.of(table.rows().get(row), columns);
            if (row == 0 && cells.stream().allMatch(cell -> cell.text().isEmpty())) {
                continue;
            }
            limits.spend(PADDING_COST * Math.max(0, columns - cells.size()), "a table lacks too many of its cells");
            out.html.append(row == 0 ? "<thead><tr>" : row == 1 ? "<tbody><tr>" : "<tr>");
            for (int column = 0; column < columns; column++) {
                MappedText cell = column < cells.size() ? cells.get(column) : MappedText.EMPTY;
                boolean header = row == 0 && !cell.text().isEmpty();
                out.html.append(header ? "<th" : "<td");
                if (!table.alignments().get(column).isEmpty()) {
                    out.attribute("class", table.alignments().get(column));
                }
                out.html.append('>');
                inlines.write(cell);
                out.html.append(header ? "</th>" : "</td>");
                out.prose.append(' ');
            }
            out.close(row == 0 ? "</tr></thead>" : "</tr>");
        }
        out.close(table.rows().size() > 1 ? "</tbody></table></div>" : "</table></div>");
    }
}
