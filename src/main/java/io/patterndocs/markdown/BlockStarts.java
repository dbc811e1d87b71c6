package io.patterndocs.markdown;

import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.MatchedBlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.data.DataHolder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the extensions' blocks start. Headings, rules and fences are found here too: flexmark's own patterns for
 * them take quadratic time in a long paragraph, and overflow the stack on a long line.
 */
final class BlockStarts implements CustomBlockParserFactory, BlockParserFactory {
    private final String document;
    private final Limits limits;

    BlockStarts(String document, Limits limits) {
        this.document = document;
        this.limits = limits;
    }

    @Override
    public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        int offset = state.getLineStart() + state.getNextNonSpaceIndex();
        limits.at(offset);
        if (state.getIndent() >= 4) {
            return null;
        }
        char first = document.charAt(offset);
        if ("#`~$\\!?[<=-|:*_".indexOf(first) < 0) {
            return null;
        }
        Passage line = Passage.of(LineParser.rest(document, state), offset);
        return switch (first) {
            case '#' -> heading(line, state);
            case '`', '~' -> FenceParser.tryStart(document, line.text(), state);
            case '$', '\\' -> FormulaParser.tryStart(document, line.text(), state);
            case '!', '?' -> IndentedParser.admonition(line, state);
            case '[' -> IndentedParser.footnote(line.text(), state);
            case '<' -> MarkdownInHtmlParser.tryStart(document, line, state);
            default -> row(line, state, matched);
        };
    }

    private static @Nullable BlockStart heading(Passage line, ParserState state) {
        int level = Chars.skip(line.text(), 0, '#');
        return level <= 6 && Chars.isSpace(Chars.at(line.text(), level))
                ? new LineParser(new Blocks.Heading(level, line.from(level))).start(state)
                : null;
    }

    private @Nullable BlockStart row(Passage line, ParserState state, MatchedBlockParser matched) {
        String row = line.text().trim();
        char first = row.charAt(0);
        if (matched.getBlockParser().isParagraphParser()) {
            if ((first == '=' || first == '-') && Chars.skip(row, 0, first) == row.length()) {
                return new LineParser(new Blocks.Underline(row)).start(state);
            }
            BlockStart table = TableParser.tryStart(document, row, matched.getParagraphLines(), state);
            if (table != null) {
                return table;
            }
        }
        if (first == '=') {
            return IndentedParser.tab(line, state);
        }
        return isRule(row) ? new LineParser(new Blocks.Rule()).start(state) : null;
    }

    static boolean isRule(String row) {
        char mark = row.charAt(0);
        int marks = 0;
        for (int i = 0; i < row.length(); i++) {
            if (row.charAt(i) == mark) {
                marks++;
            } else if (!Chars.isSpace(row.charAt(i))) {
                return false;
            }
        }
        return marks >= 3 && (mark == '-' || mark == '*' || mark == '_');
    }

    @Override
    public BlockParserFactory apply(DataHolder options) {
        return this;
    }

    @Override
    public @Nullable Set<Class<?>> getAfterDependents() {
        return null;
    }

    @Override
    public @Nullable Set<Class<?>> getBeforeDependents() {
        return null;
    }

    @Override
    public boolean affectsGlobalScope() {
        return false;
    }
}
