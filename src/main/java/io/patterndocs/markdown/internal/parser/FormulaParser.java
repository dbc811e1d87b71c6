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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads display math, from {@code $$}, {@code \[} or <code>\begin{name}</code> to its closer. A blank line, a heading or a
 * fence ends it early, and makes it a paragraph. flexmark's GitLab extension reads only {@code math} fences.
 */
final class FormulaParser extends CustomBlockParser {
    private static final Pattern ENVIRONMENT = Pattern.compile("\\\\begin(\\{[a-zA-Z]++\\*?})");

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
        String closer = closer(text);
        int close = text.indexOf(closer, 2);
        if (closer.isEmpty() || (close >= 0 && close < text.length() - closer.length())) {
            return null;
        }
        // Inside a paragraph, the line may belong to a formula that an earlier line opened.
        BlockParser active = state.getActiveBlockParser();
        boolean continues = closer.equals("$$")
                ? close < 0 && endsOpenFormula(document, active)
                : active.isParagraphParser() && closer.startsWith("\\end");
        return continues ? null : new FormulaParser(document, closer).start(state, 0);
    }

    /** What closes the formula that a line opens, or empty. */
    private static String closer(String line) {
        if (line.startsWith("\\[")) {
            return InlineMath.isDisplayTex(line.substring(2).replace("\\]", "")) ? "\\]" : "";
        }
        Matcher environment = ENVIRONMENT.matcher(line);
        return environment.lookingAt() ? "\\end" + environment.group(1) : Chars.skip(line, 0, '$') == 2 ? "$$" : "";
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
        int marks = closer.length() == 2 ? 2 : 0;
        siblings.add(
                closed
                        ? new Block.Formula(text.substring(marks, text.length() - marks), passage.offset(0))
                        : new Block.Paragraph(passage, false));
    }
}
