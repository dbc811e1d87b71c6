package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the blocks whose content is indented by four: admonitions, tabs and footnotes. flexmark has no tabs, and its admonition extension needs a type and a quoted title. */
final class IndentedParser extends CustomBlockParser {
    /** {@code !!! type "Title"}; the quotes may be left out, or the title, or the type. */
    private static final Pattern ADMONITION = Pattern.compile("(?s)(?<marker>!!!|\\?{3}\\+?+)\\s*+(?:"
            + "(?<classes>[\\w -]*+)(?<quote>[\"'])(?<quoted>.*)\\k<quote>"
            + "|(?<type>[A-Za-z][\\w-]*+)(?:\\s++inline(?: end)?|\\s++(?<bare>.++))?)");

    private static final Pattern TAB = Pattern.compile("(?s)===([+!]*+)\\s++([\"'])(.*)\\2");

    private final Function<List<Block>, Block> make;

    private IndentedParser(Function<List<Block>, Block> make) {
        this.make = make;
    }

    static @Nullable BlockStart admonition(MappedText line, ParserState state) {
        Matcher head = ADMONITION.matcher(line.text().trim());
        if (!head.matches()) {
            return null;
        }
        String titled = head.group("quoted") != null ? "quoted" : "bare";
        MappedText title = head.group(titled) != null
                ? line.slice(head.start(titled), head.end(titled))
                : defaultTitle(head.group("type").toLowerCase(Locale.ROOT), line.offset(head.start("type")));
        int classesEnd = head.group("quoted") != null
                ? head.end("classes")
                : head.group("bare") != null ? head.end("type") : head.end();
        String classes =
                line.text().substring(head.end("marker"), classesEnd).trim().toLowerCase(Locale.ROOT);
        return new IndentedParser(children -> new Block.Admonition(
                        head.group("marker"), classes.isEmpty() ? "note" : classes, title, children))
                .start(state);
    }

    static MappedText defaultTitle(String type, int offset) {
        return MappedText.of(type.substring(0, 1).toUpperCase(Locale.ROOT) + type.substring(1), offset);
    }

    static @Nullable BlockStart tab(MappedText line, ParserState state) {
        Matcher head = TAB.matcher(line.text().trim());
        if (!head.matches()) {
            return null;
        }
        String marker = head.group(1);
        MappedText title = line.slice(head.start(3), head.end(3));
        return new IndentedParser(children ->
                        new Block.Tab(title, Optional.empty(), marker.contains("+"), marker.contains("!"), children))
                .start(state);
    }

    static @Nullable BlockStart footnote(MappedText passage, ParserState state) {
        String line = passage.text();
        int end = line.startsWith("[^") ? Destination.labelEnd(line, 0) : -1;
        if (end < 4 || Chars.at(line, end) != ':') {
            return null;
        }
        return new IndentedParser(
                        children -> new Block.Footnote(line.substring(2, end - 1), passage.offset(0), children))
                .start(state, Chars.skipSpace(line, end + 1));
    }

    @Override
    public boolean isContainer() {
        return true;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        if (state.getIndent() >= 4) {
            return BlockContinue.atColumn(state.getColumn() + 4);
        }
        return state.isBlank() ? BlockContinue.atIndex(state.getNextNonSpaceIndex()) : BlockContinue.none();
    }

    @Override
    void addTo(List<Block> siblings, List<Block> children) {
        siblings.add(make.apply(children));
    }
}
