package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads an element that closes on the line above a heading, as a logo above a title does. MkDocs ends the HTML there,
 * whereas flexmark follows CommonMark, and takes the heading for more HTML.
 */
final class HtmlAboveHeadingParser extends CustomBlockParser {
    private static final Pattern OPENING = Pattern.compile("(?i)<(div|p|center|figure|table|details|section)[\\s>]");

    /** Elements that have no closing tag. */
    private static final Pattern VOID_TAGS = Pattern.compile("(?i)(?:<(?:img|meta|link|hr|br)\\b[^<>]*+>\\s*+)++");

    private final MappedText html;

    private HtmlAboveHeadingParser(MappedText html) {
        this.html = html;
    }

    static @Nullable BlockStart tryStart(String document, MappedText line, ParserState state) {
        Matcher opening = OPENING.matcher(line.text());
        boolean isVoid = !state.getActiveBlockParser().isParagraphParser()
                && VOID_TAGS.matcher(line.text()).lookingAt();
        if (state.getNextNonSpaceIndex() > 0
                || !(isVoid || opening.lookingAt())
                || state.getActiveBlockParsers().stream().anyMatch(MarkdownInHtmlParser.class::isInstance)) {
            return null;
        }
        int start = line.offset(0);
        int end = Chars.lineEnd(document, start);
        while (Chars.at(document, end + 1) != '#') {
            int next = Chars.lineEnd(document, end + 1);
            if (Chars.skipSpace(document, end) >= next) {
                return null;
            }
            end = next;
        }
        String html = document.substring(start, end).stripTrailing();
        boolean closed = isVoid
                ? VOID_TAGS.matcher(html).matches()
                : html.endsWith(">")
                        && MarkdownInHtmlParser.opened(MarkdownInHtmlParser.tags(opening.group(1)), html) == 0;
        return closed
                        && BlockStarts.HASHES
                                .matcher(document)
                                .region(end + 1, document.length())
                                .lookingAt()
                ? new HtmlAboveHeadingParser(MappedText.of(html, start)).start(state)
                : null;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return state.getLineStart() < html.offset(html.text().length())
                ? BlockContinue.atIndex(state.getLine().length())
                : BlockContinue.none();
    }

    @Override
    void addTo(List<Block> siblings, List<Block> children) {
        siblings.add(new Block.RawHtml(html, List.of()));
    }
}
