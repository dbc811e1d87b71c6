package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an element with the {@code markdown} attribute, whose content is Markdown even without blank lines. flexmark has nothing like it. */
final class MarkdownInHtmlParser extends CustomBlockParser {
    private static final Pattern OPENING = Pattern.compile(
            "<([a-z][a-z0-9]*+)(?=[^<>]*?\\smarkdown(?:=[\"']?(?:1|block|span|true)[\"']?)?[\\s>])[^<>]*+>",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern CAPTION = Pattern.compile("<(summary|figcaption)[\\s>]", Pattern.CASE_INSENSITIVE);

    private final String document;

    private final Pattern namesake;

    private final MappedText tag;
    private int depth = 1;
    private int indent = -1;
    private boolean atClosingLine;

    private MarkdownInHtmlParser(String document, String name, MappedText tag) {
        this.tag = tag;
        this.document = document;
        this.namesake = tags(name);
    }

    static @Nullable BlockStart tryStart(String document, MappedText line, ParserState state) {
        String text = line.text().trim();
        boolean inside = false;
        for (BlockParser parser : state.getActiveBlockParsers()) {
            if (parser instanceof MarkdownInHtmlParser open) {
                inside = true;
                if (open.atClosingLine) {
                    return single(new Block.RawHtml(line.stripTrailing(), List.of()), state);
                }
            }
        }
        Matcher caption = CAPTION.matcher(text);
        if (inside && caption.lookingAt() && text.endsWith("</" + caption.group(1) + ">")) {
            return single(new Block.Paragraph(line, true), state);
        }
        Matcher opening = OPENING.matcher(text);
        if (!opening.lookingAt()) {
            return null;
        }
        if (text.contains("</" + opening.group(1) + ">")) {
            return single(new Block.Paragraph(line, true), state);
        }
        MappedText tag = line.slice(0, opening.end());
        return new MarkdownInHtmlParser(document, opening.group(1), tag).start(state, opening.end());
    }

    @Override
    public boolean isContainer() {
        return true;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        if (depth <= 0) {
            return BlockContinue.none();
        }
        if (!(state.getActiveBlockParser() instanceof FenceParser)) {
            String line = SourceLines.rest(document, state).text();
            depth += opened(namesake, line);
            atClosingLine = depth <= 0 && line.startsWith("</");
            if (atClosingLine) {
                return BlockContinue.none();
            }
        }
        if (indent < 0 && !state.isBlank()) {
            indent = state.getIndent();
        }
        return BlockContinue.atColumn(state.getColumn() + Math.min(Math.max(indent, 0), state.getIndent()));
    }

    /** Matches a code span, or a tag with this name. */
    static Pattern tags(String name) {
        return Pattern.compile("(?i)`[^`]*+`?|<(/?)" + name + "(?![a-z0-9])");
    }

    /** How many more elements of one name the text opens than it closes, outside code spans. */
    static int opened(Pattern tags, String text) {
        return tags.matcher(text)
                .results()
                .filter(found -> found.group(1) != null)
                .mapToInt(found -> found.group(1).isEmpty() ? 1 : -1)
                .sum();
    }

    @Override
    void addTo(List<Block> siblings, List<Block> children) {
        siblings.add(new Block.RawHtml(tag, children));
    }
}
