package io.patterndocs.markdown;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the blocks whose content is indented by four: admonitions, tabs and footnotes. */
final class IndentedParser extends LineParser {
    private static final Set<String> PLACEMENTS = Set.of("inline", "inline end");

    private IndentedParser(Block block) {
        super(block);
    }

    /** {@code !!! type "Title"}; the quotes may be left out, or the title, or after {@code ???} the type. */
    static @Nullable BlockStart admonition(Passage line, ParserState state) {
        String text = line.text().trim();
        String marker = text.startsWith("???+") ? "???+" : text.startsWith("???") ? "???" : "!!!";
        if (!text.startsWith(marker)) {
            return null;
        }
        int start = Chars.skipSpace(text, marker.length());
        int typeEnd = wordsEnd(text, start, false);
        String type = text.substring(start, typeEnd).toLowerCase(Locale.ROOT);
        int quote = wordsEnd(text, start, true);
        String classes = type;
        Passage title;
        if (isQuoted(text, quote)) {
            classes = text.substring(start, quote).trim().toLowerCase(Locale.ROOT);
            title = line.slice(quote + 1, text.length() - 1);
        } else if (!Chars.isLetter(Chars.at(type, 0)) || !Chars.isSpace(Chars.at(text, typeEnd))) {
            return null;
        } else if (typeEnd == text.length()
                || PLACEMENTS.contains(text.substring(typeEnd).trim())) {
            classes = type + text.substring(typeEnd);
            title = Passage.of(capitalized(type), line.origin(start));
        } else {
            title = line.slice(Chars.skipSpace(text, typeEnd), text.length());
        }
        return new IndentedParser(new Blocks.Admonition(marker, classes.isEmpty() ? "note" : classes, title))
                .start(state);
    }

    static String capitalized(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    static @Nullable BlockStart tab(Passage line, ParserState state) {
        String text = line.text().trim();
        int end = 3;
        while (Chars.at(text, end) == '+' || Chars.at(text, end) == '!') {
            end++;
        }
        int quote = Chars.skipSpace(text, end);
        if (!text.startsWith("===") || quote == end || !isQuoted(text, quote)) {
            return null;
        }
        return new IndentedParser(new Blocks.Tab(text.substring(0, end), line.slice(quote + 1, text.length() - 1)))
                .start(state);
    }

    static @Nullable BlockStart footnote(String line, ParserState state) {
        int end = line.startsWith("[^") ? Destination.labelEnd(line, 0) : -1;
        if (end < 4 || Chars.at(line, end) != ':') {
            return null;
        }
        return new IndentedParser(new Blocks.Footnote(line.substring(2, end - 1)))
                .start(state, Chars.skipSpace(line, end + 1));
    }

    private static int wordsEnd(String text, int from, boolean several) {
        int at = from;
        while (Chars.isLetterOrDigit(Chars.at(text, at)) || (several ? "-_ " : "-_").indexOf(Chars.at(text, at)) >= 0) {
            at++;
        }
        return at;
    }

    private static boolean isQuoted(String text, int from) {
        char quote = Chars.at(text, from);
        return (quote == '"' || quote == '\'') && from < text.length() - 1 && text.charAt(text.length() - 1) == quote;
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
}
