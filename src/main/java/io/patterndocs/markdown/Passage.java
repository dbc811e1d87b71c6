package io.patterndocs.markdown;

import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.List;

/** Text gathered from pieces of the document, such as a paragraph without its quote marks, and the way back. */
final class Passage {
    private final String text;
    /** Pairs: an index of the text, and the document's offset of the piece that starts there. */
    private final int[] pieces;

    private Passage(String text, int[] pieces) {
        this.text = text;
        this.pieces = pieces;
    }

    static Passage of(String text, int origin) {
        return new Passage(text, new int[] {0, origin});
    }

    /** A paragraph's lines, without their indentation and without the space at its end. */
    static Passage ofParagraph(String document, List<BasedSequence> lines) {
        Passage joined = join(document, lines, true);
        return joined.slice(0, joined.text.stripTrailing().length());
    }

    static Passage ofRawLines(String document, List<BasedSequence> lines) {
        return join(document, lines, false);
    }

    private static Passage join(String document, List<BasedSequence> lines, boolean trim) {
        StringBuilder text = new StringBuilder();
        int[] pieces = new int[2 * Math.max(1, lines.size())];
        for (int i = 0; i < lines.size(); i++) {
            int start = lines.get(i).getStartOffset();
            int end = lines.get(i).getEndOffset();
            start = trim ? Math.min(end, Chars.skipSpace(document, start)) : start;
            pieces[2 * i] = text.length();
            pieces[2 * i + 1] = start;
            text.append(document.substring(start, end));
        }
        return new Passage(text.toString(), pieces);
    }

    /** A table's cell: {@code \|} is a pipe even in code. */
    static Passage ofCell(String cell, int origin) {
        if (!cell.contains("\\|")) {
            return of(cell, origin);
        }
        String text = cell.replace("\\|", "|");
        int[] pieces = new int[2 * (1 + cell.length() - text.length())];
        pieces[1] = origin;
        int found = 0;
        for (int at = cell.indexOf("\\|"); at >= 0; at = cell.indexOf("\\|", at + 2)) {
            pieces[2 * found + 2] = at - found;
            pieces[2 * found + 3] = origin + at + 1;
            found++;
        }
        return new Passage(text, pieces);
    }

    String text() {
        return text;
    }

    Passage from(int start) {
        return slice(Chars.skipSpace(text, start), text.length());
    }

    Passage slice(int start, int end) {
        int[] shifted = pieces.clone();
        for (int i = 0; i < shifted.length; i += 2) {
            shifted[i] -= start;
        }
        return new Passage(text.substring(start, end), shifted);
    }

    /** The document's offset of an index of this text. */
    int origin(int index) {
        int low = 0;
        int high = pieces.length / 2 - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (pieces[2 * middle] <= index) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return pieces[2 * low + 1] + index - pieces[2 * low];
    }
}
