package io.patterndocs.markdown.internal.syntax;

import java.util.Arrays;

/** Turns offsets in a text into lines and columns, both counted from 1. */
public final class LineIndex {
    private int[] starts = new int[256];
    private int count = 1;

    public LineIndex(String text) {
        for (int end = text.indexOf('\n'); end >= 0 && end + 1 < text.length(); end = text.indexOf('\n', end + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = end + 1;
        }
    }

    public int count() {
        return count;
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, 0, count, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int column(int offset) {
        return offset - starts[line(offset) - 1] + 1;
    }

    /** The offset at which a line starts. */
    public int start(int line) {
        return starts[line - 1];
    }
}
