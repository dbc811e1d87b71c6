package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table from its rule row on. flexmark's extension takes a table only at the start of a paragraph. */
final class TableParser extends CustomBlockParser {
    private static final Pattern RULE_CELL = Pattern.compile("\\s*+(:?)-++(:?)\\s*+");
    private static final Pattern RULE = Pattern.compile("\\|?+(?:" + RULE_CELL + "(?:\\||$))++");

    private final String document;
    private final Block.Table table;

    private TableParser(String document, Block.Table table) {

        this.document = document;
        this.table = table;
    }

    static @Nullable BlockStart tryStart(String document, String rule, List<BasedSequence> above, ParserState state) {
        if (rule.indexOf('|') < 0 || !RULE.matcher(rule).matches()) {
            return null;
        }
        List<String> alignments = RULE_CELL
                .matcher(rule)
                .results()
                .map(cell -> alignment(!cell.group(1).isEmpty(), !cell.group(2).isEmpty()))
                .toList();
        MappedText header = SourceLines.join(document, above.subList(above.size() - 1, above.size()), true);
        if (TableCells.of(header, alignments.size()).size() != alignments.size()) {
            return null;
        }
        return new TableParser(document, new Block.Table(alignments, new ArrayList<>(List.of(header)))).start(state);
    }

    private static String alignment(boolean left, boolean right) {
        return left ? (right ? "center" : "left") : (right ? "right" : "");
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
            table.rows().add(MappedText.of(row, start));
        }
    }

    @Override
    void addTo(List<Block> siblings, List<Block> children) {
        siblings.add(table);
    }
}
