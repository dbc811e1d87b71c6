package io.patterndocs.markdown.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Text gathered from pieces of a document, such as a paragraph without its quote marks, with each piece's offset. */
public final class MappedText {
    public static final MappedText EMPTY = of("", 0);

    private final String text;
    /** Where each piece starts in the text that was first gathered. */
    private final int[] indexes;
    /** Where each piece starts in the document. */
    private final int[] offsets;
    /** How many characters of that first text were sliced off before this one. */
    private final int skipped;

    private MappedText(String text, int[] indexes, int[] offsets, int skipped) {
        this.text = text;
        this.indexes = indexes;
        this.offsets = offsets;
        this.skipped = skipped;
    }

    public static MappedText of(String text, int offset) {
        return new MappedText(text, new int[] {0}, new int[] {offset}, 0);
    }

    /** Joins pieces of the document, none of which may be empty. */
    public static MappedText join(String document, List<SourceRange> pieces) {
        StringBuilder text = new StringBuilder();
        int[] indexes = new int[Math.max(1, pieces.size())];
        int[] offsets = new int[indexes.length];
        for (int i = 0; i < pieces.size(); i++) {
            indexes[i] = text.length();
            offsets[i] = pieces.get(i).start();
            text.append(pieces.get(i).in(document));
        }
        return new MappedText(text.toString(), indexes, offsets, 0);
    }

    /** A table's cell, where {@code \|} is a pipe even in code. */
    public static MappedText ofCell(String cell, int offset) {
        List<SourceRange> pieces = new ArrayList<>();
        int from = 0;
        for (int at = cell.indexOf("\\|"); at >= 0; at = cell.indexOf("\\|", from)) {
            if (at > from) {
                pieces.add(new SourceRange(from, at));
            }
            from = at + 1;
        }
        pieces.add(new SourceRange(from, cell.length()));
        MappedText joined = join(cell, pieces);
        Arrays.setAll(joined.offsets, i -> joined.offsets[i] + offset);
        return joined;
    }

    public String text() {
        return text;
    }

    /** The rest from an index, without the white space that follows it. */
    public MappedText from(int start) {
        return slice(Chars.skipSpace(text, start), text.length());
    }

    public MappedText slice(int start, int end) {
        return new MappedText(text.substring(start, end), indexes, offsets, skipped + start);
    }

    public MappedText stripTrailing() {
        return slice(0, text.stripTrailing().length());
    }

    /** The document's offset of an index of this text. */
    public int offset(int index) {
        int found = Arrays.binarySearch(indexes, skipped + index);
        int piece = found >= 0 ? found : -found - 2;
        return offsets[piece] + skipped + index - indexes[piece];
    }

    public SourceRange range(int start, int end) {
        return new SourceRange(offset(start), end > start ? offset(end - 1) + 1 : offset(start));
    }
}
