package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads fenced code. flexmark's own parser follows CommonMark 0.28, which refuses a tilde fence whose info has a tilde. */
final class FenceParser extends CustomBlockParser {
    private final String document;
    private final MappedText opening;
    private final String marker;
    private final int indent;
    private final List<BasedSequence> lines = new ArrayList<>();
    private int end;
    private boolean closed;

    private FenceParser(String document, MappedText opening, String marker, int indent) {
        this.document = document;
        this.opening = opening;
        this.marker = marker;
        this.indent = indent;
        this.end = opening.offset(opening.text().length());
    }

    static @Nullable BlockStart tryStart(String document, MappedText line, ParserState state) {
        String text = line.text();
        int length = Chars.skip(text, 0, text.charAt(0));
        return length < 3 || (text.charAt(0) == '`' && text.indexOf('`', length) >= 0)
                ? null
                : new FenceParser(document, line, text.substring(0, length), state.getIndent()).start(state);
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        end = state.getLineStart() + state.getLine().length();
        if (state.getIndent() < 4 && document.startsWith(marker, state.getLineStart() + state.getNextNonSpaceIndex())) {
            String line = SourceLines.rest(document, state).text().trim();
            closed = Chars.skip(line, 0, marker.charAt(0)) == line.length();
        }
        return closed
                ? BlockContinue.finished()
                : BlockContinue.atColumn(state.getColumn() + Math.min(indent, state.getIndent()));
    }

    @Override
    public void addLine(ParserState state, BasedSequence line) {
        lines.add(line);
    }

    @Override
    public boolean isPropagatingLastBlankLine(BlockParser lastMatched) {
        return false;
    }

    @Override
    void addTo(List<Block> siblings, List<Block> children) {
        String info = opening.text().substring(marker.length()).trim();
        String code = SourceLines.code(document, lines.subList(1, lines.size()));
        siblings.add(new Block.Fence(marker, info, code, new SourceRange(opening.offset(0), end), closed));
    }
}
