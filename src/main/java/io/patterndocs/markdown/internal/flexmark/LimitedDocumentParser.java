package io.patterndocs.markdown.internal.flexmark;

import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.core.BlockQuoteParser;
import com.vladsch.flexmark.parser.core.HtmlBlockParser;
import com.vladsch.flexmark.parser.core.IndentedCodeBlockParser;
import com.vladsch.flexmark.parser.core.ListBlockParser;
import com.vladsch.flexmark.parser.internal.DocumentParser;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.DataSet;
import io.patterndocs.markdown.internal.syntax.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * flexmark's block parser, with our limits enforced. Unlike the public {@code Parser}, it keeps no register of finished
 * blocks and so skips flexmark's inline stage, which takes quadratic time in a long quoted paragraph.
 */
public final class LimitedDocumentParser extends DocumentParser {
    static final DataHolder OPTIONS = new DataSet();

    /** Shares one parser between a thread's texts, because each of flexmark's compiles its patterns again. */
    private static final CustomBlockParserFactory HTML_BLOCKS = new HtmlBlockParser.Factory() {
        @SuppressWarnings("ThreadLocalUsage")
        private final ThreadLocal<BlockParserFactory> shared = ThreadLocal.withInitial(() -> super.apply(OPTIONS));

        @Override
        public BlockParserFactory apply(DataHolder options) {
            return shared.get();
        }
    };

    private final Limits limits;
    private int blocks;

    private LimitedDocumentParser(List<CustomBlockParserFactory> factories, Limits limits) {
        super(OPTIONS, factories, List.of(), List.of(), InlineAssembler.ofThread());
        this.limits = limits;
    }

    /** Parses the blocks. {@code starts} recognises our own, and is asked before flexmark's parsers. */
    public static Node parse(String source, CustomBlockParserFactory starts, Limits limits) {
        List<CustomBlockParserFactory> factories = List.of(
                starts,
                new BlockQuoteParser.Factory(),
                HTML_BLOCKS,
                new ListBlockParser.Factory(),
                new IndentedCodeBlockParser.Factory());
        return new LimitedDocumentParser(factories, limits).parse(source);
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
