package io.patterndocs.markdown;

import java.util.Arrays;

/** Turns offsets in a text into lines and columns, both counted from 1. */
final class Lines {
    private int[] starts = new int[256];
    private int count = 1;

    Lines(String text) {
        for (int end = text.indexOf('\n'); end >= 0 && end + 1 < text.length(); end = text.indexOf('\n', end + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = end + 1;
        }
    }

    int count() {
        return count;
    }

    int line(int offset) {
        int found = Arrays.binarySearch(starts, 0, count, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int column(int offset) {
        return offset - starts[line(offset) - 1] + 1;
    }
}
