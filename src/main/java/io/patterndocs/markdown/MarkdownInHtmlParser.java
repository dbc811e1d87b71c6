package io.patterndocs.markdown;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an element with the {@code markdown} attribute, whose content is Markdown even without blank lines. */
final class MarkdownInHtmlParser extends LineParser {
    private static final Pattern OPENING = Pattern.compile(
            "<([a-z][a-z0-9]*+)(?=[^<>]*?\\smarkdown(?:=[\"']?(?:1|block|span|true)[\"']?)?[\\s>])[^<>]*+>",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern CAPTION = Pattern.compile("<(summary|figcaption)[\\s>]", Pattern.CASE_INSENSITIVE);

    private final String document;
    private final String name;
    private int depth = 1;
    private int indent = -1;
    private boolean atClosingLine;

    private MarkdownInHtmlParser(String document, String name, Blocks.Tag tag) {
        super(tag);
        this.document = document;
        this.name = name;
    }

    static @Nullable BlockStart tryStart(String document, Passage line, ParserState state) {
        String text = line.text().trim();
        boolean inside = false;
        for (BlockParser parser : state.getActiveBlockParsers()) {
            if (parser instanceof MarkdownInHtmlParser open) {
                inside = true;
                if (open.atClosingLine) {
                    return new LineParser(new Blocks.Tag(line)).start(state);
                }
            }
        }
        Matcher caption = CAPTION.matcher(text);
        if (inside && caption.lookingAt() && text.endsWith("</" + caption.group(1) + ">")) {
            return new LineParser(new Blocks.Phrase(line)).start(state);
        }
        Matcher opening = OPENING.matcher(text);
        if (!opening.lookingAt()) {
            return null;
        }
        if (text.contains("</" + opening.group(1) + ">")) {
            return new LineParser(new Blocks.Phrase(line)).start(state);
        }
        Blocks.Tag tag = new Blocks.Tag(line.slice(0, opening.end()));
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
            String line = rest(document, state);
            depth += opened(line);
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

    /** How many more elements of this name the line opens than it closes, outside code spans. */
    private int opened(String line) {
        int opened = 0;
        boolean code = false;
        for (int i = 0; i < line.length(); i++) {
            code ^= line.charAt(i) == '`';
            if (!code && line.charAt(i) == '<') {
                int start = Chars.at(line, i + 1) == '/' ? i + 2 : i + 1;
                if (line.regionMatches(true, start, name, 0, name.length())
                        && !Chars.isLetterOrDigit(Chars.at(line, start + name.length()))) {
                    opened += start == i + 1 ? 1 : -1;
                }
            }
        }
        return opened;
    }
}
