package io.patterndocs.markdown.internal.parser;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.internal.flexmark.LimitedDocumentParser;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.Limits;
import io.patterndocs.markdown.internal.syntax.LineIndex;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.model.Text;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The one parse of a text: its blocks, what it defines, and the means to parse the passages in its blocks. */
public final class ParsedText {
    private final LineIndex lines;
    private final Limits limits;
    private final Definitions definitions = new Definitions();

    private final List<Block> blocks;
    private final boolean vault;

    private ParsedText(String source, LineIndex lines, Limits limits, boolean vault) {
        Limits.check(lines.count() <= Limits.LINES, "the page has more than " + Limits.LINES + " lines");
        this.lines = lines;
        this.limits = limits;
        this.vault = vault;
        this.blocks = new TreeBuilder(source, definitions, vault)
                .children(LimitedDocumentParser.parse(source, new BlockStarts(source, limits), limits), 0);
    }

    /**
     * Parses a text and hands it to a reader, which may itself run into a limit.
     *
     * @throws Fault if the text is past a limit or cannot be parsed
     */
    public static <T> T read(Text text, Function<ParsedText, T> reader) {
        return read(text, false, reader);
    }

    /** The same, with Obsidian's syntax too if the text is in a {@code vault}. */
    public static <T> T read(Text text, boolean vault, Function<ParsedText, T> reader) {
        String source = text.content().replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\uFFFD');
        LineIndex lines = new LineIndex(source);
        Limits limits = new Limits(source.length());
        Supplier<Place> place = () -> text.place(lines.line(limits.offset()), lines.column(limits.offset()));
        try {
            return reader.apply(new ParsedText(source, lines, limits, vault));
        } catch (Limits.Exceeded e) {
            throw new Fault(Code.OVER_LIMIT
                    .at(place.get(), String.valueOf(e.getMessage()))
                    .withHint("split the text, or put what is not Markdown in a code fence"));
        } catch (StackOverflowError e) {
            throw new Fault(Code.OVER_LIMIT
                    .at(place.get(), "a tag or an address here is too long to parse")
                    .withHint("shorten it, or put it in a code fence"));
        } catch (RuntimeException e) {
            throw new Fault(Code.BAD_MARKDOWN.at(place.get(), "the Markdown here cannot be rendered: " + e));
        }
    }

    public List<Block> blocks() {
        return blocks;
    }

    public List<Inline> inlines(MappedText passage) {
        return InlineScanner.parse(passage, definitions, limits, vault);
    }

    public Definitions definitions() {
        return definitions;
    }

    public LineIndex lines() {
        return lines;
    }

    public Limits limits() {
        return limits;
    }
}
