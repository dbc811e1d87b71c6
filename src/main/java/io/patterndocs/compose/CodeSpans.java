package io.patterndocs.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the inline code in one line. */
final class CodeSpans {
    private CodeSpans() {}

    /** The line with the inside of its code spans blanked out, so that a search finds only prose at the same indexes. */
    static String masked(String line) {
        if (line.indexOf('`') < 0) {
            return line;
        }
        List<int[]> runs = new ArrayList<>();
        for (int at = line.indexOf('`'); at >= 0; ) {
            int end = at;
            while (end < line.length() && line.charAt(end) == '`') {
                end++;
            }
            runs.add(new int[] {at, end});
            at = line.indexOf('`', end);
        }
        int[] closers = new int[runs.size()];
        Map<Integer, Integer> nextOfLength = new HashMap<>();
        for (int i = runs.size() - 1; i >= 0; i--) {
            closers[i] = Objects.requireNonNullElse(nextOfLength.put(runs.get(i)[1] - runs.get(i)[0], i), i);
        }
        char[] masked = line.toCharArray();
        for (int i = 0; i < runs.size(); i = closers[i] + 1) {
            if (closers[i] > i) {
                Arrays.fill(masked, runs.get(i)[1], runs.get(closers[i])[0], ' ');
            }
        }
        return new String(masked);
    }
}
