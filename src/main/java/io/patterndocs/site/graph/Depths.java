package io.patterndocs.site.graph;

import java.util.List;

/** Ranks the boxes of a graph so that arrows lead deeper. */
final class Depths {
    private Depths() {}

    /** Each box lies one deeper than its deepest source. A cycle is entered at its lowest number. */
    static int[] of(int count, List<Drawing.Edge> edges) {
        int[] depths = new int[count];
        int[] waiting = new int[count];
        boolean[] placed = new boolean[count];
        edges.forEach(edge -> waiting[edge.to()]++);
        for (int round = 0; round < count; round++) {
            int next = -1;
            for (int box = count - 1; box >= 0; box--) {
                if (!placed[box] && (next < 0 || waiting[box] == 0 || waiting[next] > 0)) {
                    next = box;
                }
            }
            placed[next] = true;
            for (Drawing.Edge edge : edges) {
                if (edge.from() == next && !placed[edge.to()]) {
                    waiting[edge.to()]--;
                    depths[edge.to()] = Math.max(depths[edge.to()], depths[next] + 1);
                }
            }
        }
        return depths;
    }
}
