package io.patterndocs.markdown;

import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.core.BlockQuoteParser;
import com.vladsch.flexmark.parser.core.HtmlBlockParser;
import com.vladsch.flexmark.parser.core.IndentedCodeBlockParser;
import com.vladsch.flexmark.parser.core.ListBlockParser;
import com.vladsch.flexmark.parser.internal.DocumentParser;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.data.DataHolder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * flexmark's block parser, with our blocks added and its limits enforced. It keeps no register of finished blocks, so
 * flexmark's inline stage, which is quadratic in a long quoted paragraph, finds nothing to do; {@link Inlines} reads
 * each passage when it is written.
 */
final class BlockReader extends DocumentParser {
    private final Limits limits;
    private int blocks;

    BlockReader(String source, DataHolder options, Inlines inlines, Limits limits) {
        super(options, starts(source, limits), List.of(), List.of(), inlines);
        this.limits = limits;
    }

    private static List<CustomBlockParserFactory> starts(String source, Limits limits) {
        return List.of(
                new BlockStarts(source, limits),
                new BlockQuoteParser.Factory(),
                new HtmlBlockParser.Factory(),
                new ListBlockParser.Factory(),
                new IndentedCodeBlockParser.Factory());
    }

    @Override
    public void blockParserAdded(BlockParser parser) {
        // The document's own parser is added while the superclass is still being constructed.
        int depth = getActiveBlockParsers().size() - 1;
        if (depth > 0) {
            limits.at(getLineStart() + getIndex());
            Limits.check(
                    depth <= Limits.DEPTH || !parser.isContainer(),
                    "blocks are nested more than " + Limits.DEPTH + " deep");
            Limits.check(++blocks <= Limits.BLOCKS, "the page has more than " + Limits.BLOCKS + " blocks");
        }
    }

    @Override
    public @Nullable BlockParser getActiveBlockParser(Block block) {
        for (BlockParser parser : getActiveBlockParsers()) {
            if (block.equals(parser.getBlock())) {
                return parser;
            }
        }
        return null;
    }
}
