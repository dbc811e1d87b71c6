package io.patterndocs.markdown;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a table from its rule row on. flexmark's extension takes a table only at the start of a paragraph. */
final class TableParser extends LineParser {
    private final String document;
    private final Blocks.Table table;

    private TableParser(String document, Blocks.Table table) {
        super(table);
        this.document = document;
        this.table = table;
    }

    static @Nullable BlockStart tryStart(String document, String rule, List<BasedSequence> above, ParserState state) {
        List<String> alignments = alignments(rule);
        if (alignments.isEmpty()) {
            return null;
        }
        Passage header = Passage.ofParagraph(document, above.subList(above.size() - 1, above.size()));
        if (Cells.of(header, alignments.size()).size() != alignments.size()) {
            return null;
        }
        Blocks.Table table = new Blocks.Table(alignments);
        table.rows.add(header);
        return new TableParser(document, table).start(state);
    }

    /** Empty if this is no rule row. */
    private static List<String> alignments(String rule) {
        for (int i = 0; i < rule.length(); i++) {
            if ("|-: \t".indexOf(rule.charAt(i)) < 0) {
                return List.of();
            }
        }
        if (rule.indexOf('|') < 0) {
            return List.of();
        }
        List<String> alignments = new ArrayList<>();
        for (Passage cell : Cells.of(Passage.of(rule, 0), 0)) {
            String text = cell.text();
            int start = text.startsWith(":") ? 1 : 0;
            int end = Chars.skip(text, start, '-');
            boolean right = Chars.at(text, end) == ':';
            if (end == start || end + (right ? 1 : 0) != text.length()) {
                return List.of();
            }
            alignments.add(start == 1 ? (right ? "center" : "left") : (right ? "right" : ""));
        }
        return alignments;
    }

    @Override
    public boolean isInterruptible() {
        return true;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return state.isBlank() ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
    }

    @Override
    public void addLine(ParserState state, BasedSequence line) {
        int start = line.getStartOffset();
        String row = document.substring(start, line.getEndOffset()).stripTrailing();
        if (!row.isEmpty()) {
            table.rows.add(Passage.of(row, start));
        }
    }
}
