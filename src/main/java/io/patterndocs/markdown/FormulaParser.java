package io.patterndocs.markdown;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads display math, from {@code $$} or a lone {@code \[} to its closer, a blank line, a heading or a fence. */
final class FormulaParser extends LineParser {
    private final String document;
    private final Blocks.Formula formula;
    private final String closer;

    private FormulaParser(String document, Blocks.Formula formula, String closer) {
        super(formula);
        this.document = document;
        this.formula = formula;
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
        return new FormulaParser(document, new Blocks.Formula(), dollars ? "$$" : "\\]").start(state, 0);
    }

    private static boolean endsOpenFormula(String document, BlockParser active) {
        if (!active.isParagraphParser()) {
            return false;
        }
        List<BasedSequence> lines = active.getBlockContent().getLines();
        for (int i = lines.size() - 1; i >= 0; i--) {
            String line = FenceParser.codeLine(document, lines.get(i)).trim();
            if (line.contains("$$")) {
                return line.indexOf("$$") == line.lastIndexOf("$$") && !line.startsWith("$$") && !line.contains("`");
            }
        }
        return false;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        String line = rest(document, state);
        boolean otherBlock = line.startsWith("#") || line.startsWith("```") || line.startsWith("~~~");
        return formula.closed || state.isBlank() || otherBlock
                ? BlockContinue.none()
                : BlockContinue.atIndex(state.getNextNonSpaceIndex());
    }

    @Override
    public void addLine(ParserState state, BasedSequence line) {
        String text = FenceParser.codeLine(document, line).trim();
        formula.closed = text.endsWith(closer) && (!formula.lines.isEmpty() || text.length() > 4);
        formula.lines.add(line);
    }
}
