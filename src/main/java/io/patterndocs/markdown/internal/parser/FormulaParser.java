package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads display math, from {@code $$} or a lone {@code \[} to its closer. A blank line, a heading or a fence ends it early, and makes it a paragraph. flexmark's GitLab extension reads only {@code math} fences. */
final class FormulaParser extends CustomBlockParser {
    private final String document;
    private final String closer;
    private final List<BasedSequence> lines = new ArrayList<>();
    private boolean closed;

    private FormulaParser(String document, String closer) {

        this.document = document;

        this.closer = closer;
    }

    static @Nullable BlockStart tryStart(String document, String line, ParserState state) {
        String text = line.trim();
        int close = text.indexOf("$$", 2);
        boolean dollars = Chars.skip(text, 0, '$') == 2 && (close < 0 || close == text.length() - 2);
        if (!dollars && !text.equals("\\[")) {
            return null;
        }
        // Inside a paragraph, the `$$` may close what an earlier line opened.
        if (dollars && close < 0 && endsOpenFormula(document, state.getActiveBlockParser())) {
            return null;
        }
        return new FormulaParser(document, dollars ? "$$" : "\\]").start(state, 0);
    }

    private static boolean endsOpenFormula(String document, BlockParser active) {
        if (!active.isParagraphParser()) {
            return false;
        }
        List<BasedSequence> lines = active.getBlockContent().getLines();
        for (int i = lines.size() - 1; i >= 0; i--) {
            String line = SourceLines.code(document, lines.subList(i, i + 1)).trim();
            if (line.contains("$$")) {
                return line.indexOf("$$") == line.lastIndexOf("$$") && !line.startsWith("$$") && !line.contains("`");
            }
        }
        return false;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        String line = SourceLines.rest(document, state).text();
        boolean otherBlock = line.startsWith("#") || line.startsWith("```") || line.startsWith("~~~");
        return closed || state.isBlank() || otherBlock
                ? BlockContinue.none()
                : BlockContinue.atIndex(state.getNextNonSpaceIndex());
    }

    @Override
    public void addLine(ParserState state, BasedSequence line) {
        String text = SourceLines.code(document, List.of(line)).trim();
        closed = text.endsWith(closer) && (!lines.isEmpty() || text.length() > 4);
        lines.add(line);
    }

    @Override
    void addTo(List<Block> siblings, List<Block> children) {
        MappedText passage = SourceLines.join(document, lines, true);
        String text = passage.text();
        siblings.add(
                closed ? new Block.Formula(text.substring(2, text.length() - 2)) : new Block.Paragraph(passage, false));
    }
}
