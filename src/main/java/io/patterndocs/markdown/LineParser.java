package io.patterndocs.markdown;

import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;

/** Reads a block of one line; the parsers of longer blocks extend it. */
class LineParser extends AbstractBlockParser {
    private final Block block;

    LineParser(Block block) {
        this.block = block;
    }

    /** The rest of the line, from its next character that is not a space. */
    static String rest(String document, ParserState state) {
        int start = state.getLineStart();
        return document.substring(
                start + state.getNextNonSpaceIndex(), start + state.getLine().length());
    }

    /** Starts the block, with the rest of the line read. */
    final BlockStart start(ParserState state) {
        return start(state, state.getLine().length() - state.getNextNonSpaceIndex());
    }

    /** Starts the block, with that many characters read. */
    final BlockStart start(ParserState state, int read) {
        block.setChars(state.getLine().subSequence(state.getNextNonSpaceIndex()));
        return BlockStart.of(this).atIndex(state.getNextNonSpaceIndex() + read);
    }

    @Override
    public final Block getBlock() {
        return block;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return BlockContinue.none();
    }

    @Override
    public final boolean canContain(ParserState state, BlockParser parser, Block child) {
        return isContainer();
    }

    @Override
    public final void closeBlock(ParserState state) {}
}
