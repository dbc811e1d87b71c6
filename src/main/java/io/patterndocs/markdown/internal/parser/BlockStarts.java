package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.MatchedBlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.data.DataHolder;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.HeadingText;
import io.patterndocs.markdown.internal.syntax.Limits;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the first line of each of our own blocks. Headings and rules are among them, because flexmark's patterns for those take quadratic time in a long paragraph and overflow the stack on a long line. */
final class BlockStarts implements CustomBlockParserFactory, BlockParserFactory {
    static final Pattern RULE = Pattern.compile("([-*_])\\s*+(?:\\1\\s*+){2,}+");

    /** A no-break or full-width space after the hashes looks right to the author, so it counts as a space. */
    static final Pattern HASHES = Pattern.compile("(#{1,6})(?:[ \\t\u00A0\u3000]|$)");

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
        MappedText line = SourceLines.rest(document, state);
        return switch (first) {
            case '#' -> heading(line, state);
            case '`', '~' -> FenceParser.tryStart(document, line, state);
            case '$', '\\' -> FormulaParser.tryStart(document, line.text(), state);
            case '!', '?' -> IndentedParser.admonition(line, state);
            case '[' -> IndentedParser.footnote(line, state);
            case '<' -> html(line, state);
            default -> row(line, state, matched);
        };
    }

    private @Nullable BlockStart html(MappedText line, ParserState state) {
        if (state.getIndent() == 0
                && line.text().startsWith("<!--")
                && line.text().contains("-->")) {
            // flexmark reads a comment the same way, but looks a dozen options up for each.
            return CustomBlockParser.single(new Block.RawHtml(line.stripTrailing(), List.of()), state);
        }
        BlockStart withMarkdown = MarkdownInHtmlParser.tryStart(document, line, state);
        return withMarkdown != null ? withMarkdown : HtmlAboveHeadingParser.tryStart(document, line, state);
    }

    private static @Nullable BlockStart heading(MappedText line, ParserState state) {
        Matcher hashes = HASHES.matcher(line.text());
        if (!hashes.lookingAt()) {
            return null;
        }
        int level = hashes.end(1);
        MappedText title = line.from(hashes.end());
        SourceRange range = line.range(0, line.text().length());
        return CustomBlockParser.single(new Block.Heading(level, title, HeadingText.of(title.text()), range), state);
    }

    private @Nullable BlockStart row(MappedText line, ParserState state, MatchedBlockParser matched) {
        String row = line.text().trim();
        char first = row.charAt(0);
        if (matched.getBlockParser().isParagraphParser()) {
            if ((first == '=' || first == '-') && Chars.skip(row, 0, first) == row.length()) {
                return new UnderlineParser(line).start(state);
            }
            BlockStart table = TableParser.tryStart(document, row, matched.getParagraphLines(), state);
            if (table != null) {
                return table;
            }
        }
        if (first == ':' && TabSets.MARKER_LINE.matcher(row).matches()) {
            return CustomBlockParser.single(new Block.Paragraph(line.stripTrailing(), false), state);
        }
        if (first == '=') {
            return IndentedParser.tab(line, state);
        }
        return RULE.matcher(row).matches() ? CustomBlockParser.single(new Block.Rule(), state) : null;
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
