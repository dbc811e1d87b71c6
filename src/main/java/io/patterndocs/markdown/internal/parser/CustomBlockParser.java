package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import io.patterndocs.markdown.internal.syntax.Block;
import java.util.List;

/** The base of our own block parsers. Unless a subclass says otherwise, the block is one line long and has no children. */
abstract class CustomBlockParser extends AbstractBlockParser {
    /** Stands for the block in flexmark's tree, until {@link TreeBuilder} asks its parser for the real one. */
    static final class BlockNode extends com.vladsch.flexmark.util.ast.Block {
        final CustomBlockParser parser;

        private BlockNode(CustomBlockParser parser) {
            this.parser = parser;
        }

        @Override
        public BasedSequence[] getSegments() {
            return EMPTY_SEGMENTS;
        }
    }

    private final BlockNode node = new BlockNode(this);

    /** Adds the finished block after its earlier siblings. */
    abstract void addTo(List<Block> siblings, List<Block> children);

    /** Starts a block that is complete after its first line. */
    static BlockStart single(Block block, ParserState state) {
        return new CustomBlockParser() {
            @Override
            void addTo(List<Block> siblings, List<Block> children) {
                siblings.add(block);
            }
        }.start(state);
    }

    /** Starts the block, and consumes the rest of the line. */
    final BlockStart start(ParserState state) {
        return start(state, state.getLine().length() - state.getNextNonSpaceIndex());
    }

    final BlockStart start(ParserState state, int consumed) {
        node.setChars(state.getLine().subSequence(state.getNextNonSpaceIndex()));
        return BlockStart.of(this).atIndex(state.getNextNonSpaceIndex() + consumed);
    }

    @Override
    public final BlockNode getBlock() {
        return node;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return BlockContinue.none();
    }

    @Override
    public final boolean canContain(ParserState state, BlockParser parser, com.vladsch.flexmark.util.ast.Block child) {
        return isContainer();
    }

    @Override
    public final void closeBlock(ParserState state) {}
}
