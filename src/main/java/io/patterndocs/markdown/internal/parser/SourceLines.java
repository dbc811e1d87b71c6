package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import com.vladsch.flexmark.util.sequence.PrefixedSubSequence;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import java.util.ArrayList;
import java.util.List;

/** Reads flexmark's lines from the document itself, because their {@code toString} copies a character at a time. */
final class SourceLines {
    private SourceLines() {}

    /** The rest of the current line, from its next character that is not a space. */
    static MappedText rest(String document, ParserState state) {
        int start = state.getLineStart() + state.getNextNonSpaceIndex();
        return MappedText.of(
                document.substring(start, state.getLineStart() + state.getLine().length()), start);
    }

    /** The lines as one passage, without the white space at its end and, if asked, without their indentation. */
    static MappedText join(String document, List<BasedSequence> lines, boolean unindent) {
        List<SourceRange> pieces = new ArrayList<>(lines.size());
        for (BasedSequence line : lines) {
            int start = unindent ? Chars.skipSpace(document, line.getStartOffset()) : line.getStartOffset();
            if (start < line.getEndOffset()) {
                pieces.add(new SourceRange(start, line.getEndOffset()));
            }
        }
        return MappedText.join(document, pieces).stripTrailing();
    }

    /** The lines, each with a line end. Where part of a tab was indentation, spaces stand for the rest of it. */
    static String code(String document, List<BasedSequence> lines) {
        StringBuilder code = new StringBuilder();
        for (BasedSequence line : lines) {
            String text = line instanceof PrefixedSubSequence
                    ? line.toString()
                    : document.substring(line.getStartOffset(), line.getEndOffset());
            code.append(text).append(text.endsWith("\n") ? "" : "\n");
        }
        return code.toString();
    }
}
