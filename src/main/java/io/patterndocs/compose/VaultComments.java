package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.internal.syntax.Chars;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Removes Obsidian's private comments, each from a {@code %%} outside code to the next {@code %%}. */
final class VaultComments {
    private static final String MARK = "%%";

    /** After this many parses of one text, every further mark counts, in code too. */
    private static final int MAX_PARSES = 32;

    private static final Pattern ONLY_QUOTE_MARKS = Pattern.compile("[\\s>]*+");

    private final TextEditor text;
    private final BitSet prose = new BitSet();
    private final BitSet removed = new BitSet();

    private VaultComments(List<Line> lines) {
        // A text that cannot be parsed is reported when it is rendered.
        this.text = new TextEditor(lines, new Diagnostics());
        text.structure.proseLines().forEach(line -> prose.set(line.start(), line.end()));
    }

    static List<Line> strip(List<Line> lines, Diagnostics diagnostics) {
        List<Line> left = lines;
        boolean done = lines.stream().noneMatch(line -> line.text().contains(MARK));
        for (int parses = 1; !done; parses++) {
            VaultComments comments = new VaultComments(left);
            done = comments.find(parses == MAX_PARSES, diagnostics);
            left = comments.cut(left);
        }
        return left;
    }

    /** Returns false if it stopped at a comment that ends inside code, after which the parse cannot be trusted. */
    private boolean find(boolean everyMark, Diagnostics diagnostics) {
        for (int open = text.content.indexOf(MARK); open >= 0; ) {
            int end = open + MARK.length();
            if (everyMark || isProse(open)) {
                int close = text.content.indexOf(MARK, end);
                if (close < 0) {
                    diagnostics.add(Code.UNCLOSED_COMMENT
                            .at(text.place(open), "this comment is never closed, so the rest of the file is left out")
                            .withHint("close it with %%, or write \\%% for the signs themselves"));
                }
                end = close < 0 ? text.content.length() : close + MARK.length();
                removed.set(open, end);
                if (!everyMark && close >= 0 && !isProse(close)) {
                    return false;
                }
            }
            open = text.content.indexOf(MARK, end);
        }
        return true;
    }

    private boolean isProse(int offset) {
        return prose.get(offset) && !text.structure.isInCode(offset) && Chars.at(text.content, offset - 1) != '\\';
    }

    /**
     * A line that held only a comment is removed. A comment of several lines leaves a blank line, since it is a block.
     */
    private List<Line> cut(List<Line> lines) {
        List<Line> kept = new ArrayList<>();
        int start = 0;
        for (Line line : lines) {
            int end = start + line.text().length();
            StringBuilder rest = new StringBuilder();
            for (int at = start; at < end; at++) {
                if (!removed.get(at)) {
                    rest.append(text.content.charAt(at));
                }
            }
            boolean continued = start > 0 && removed.get(start - 1);
            boolean touched = continued || rest.length() < line.text().length();
            if (!touched) {
                kept.add(line);
            } else if (!ONLY_QUOTE_MARKS.matcher(rest).matches() || (removed.get(end) && !continued)) {
                String left = rest.toString().stripTrailing();
                kept.add(line.with(line.text().endsWith("  ") ? rest.toString() : left));
            }
            start = end + 1;
        }
        return kept;
    }
}
