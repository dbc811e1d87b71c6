package io.patterndocs.markdown;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import com.vladsch.flexmark.util.sequence.PrefixedSubSequence;
import org.jspecify.annotations.Nullable;

/** Reads fenced code. */
final class FenceParser extends LineParser {
    private final String document;
    private final Blocks.Fence fence;
    private final char mark;
    private final int length;
    private final int indent;
    private boolean opened;

    private FenceParser(String document, Blocks.Fence fence, char mark, int length, int indent) {
        super(fence);
        this.document = document;
        this.fence = fence;
        this.mark = mark;
        this.length = length;
        this.indent = indent;
    }

    static @Nullable BlockStart tryStart(String document, String line, ParserState state) {
        char mark = line.charAt(0);
        int length = Chars.skip(line, 0, mark);
        if (length < 3 || (mark == '`' && line.indexOf('`', length) >= 0)) {
            return null;
        }
        Blocks.Fence fence = new Blocks.Fence(line.substring(length).trim());
        return new FenceParser(document, fence, mark, length, state.getIndent()).start(state);
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        int start = state.getLineStart() + state.getNextNonSpaceIndex();
        if (state.getIndent() < 4 && Chars.at(document, start) == mark) {
            String line = rest(document, state).trim();
            if (line.length() >= length && Chars.skip(line, 0, mark) == line.length()) {
                return BlockContinue.finished();
            }
        }
        return BlockContinue.atColumn(state.getColumn() + Math.min(indent, state.getIndent()));
    }

    @Override
    public void addLine(ParserState state, BasedSequence line) {
        if (opened) {
            fence.code.append(codeLine(document, line));
        }
        opened = true;
    }

    /** The line with its line end; where part of a tab was indentation, spaces stand for the rest. */
    static String codeLine(String document, BasedSequence line) {
        String text = line instanceof PrefixedSubSequence
                ? line.toString()
                : document.substring(line.getStartOffset(), line.getEndOffset());
        return text.endsWith("\n") ? text : text + "\n";
    }

    @Override
    public boolean isPropagatingLastBlankLine(BlockParser lastMatched) {
        return false;
    }
}
