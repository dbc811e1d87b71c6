package io.patterndocs.site.graph;

import java.util.ArrayList;
import java.util.List;

/** Lays a sequence out in rows that run right and left by turns. */
public final class Snake {
    private static final int GAP = 32;

    private Snake() {}

    public static Drawing draw(int count) {
        int columns = Math.min(count, count == 4 || count > 9 ? 4 : 3);
        int width = Drawing.NODE_WIDTH;
        int height = Drawing.NODE_HEIGHT;
        List<Drawing.Point> corners = new ArrayList<>();
        List<String> paths = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int row = i / columns;
            boolean rightward = row % 2 == 0;
            int column = rightward ? i % columns : columns - 1 - i % columns;
            int x = Drawing.MARGIN + column * (width + GAP);
            int y = Drawing.MARGIN + row * (height + GAP);
            corners.add(new Drawing.Point(x, y));
            int length = GAP - Drawing.HEAD;
            if (i % columns > 0) {
                Drawing.Point start = new Drawing.Point(rightward ? x - GAP : x + width + GAP, y + height / 2);
                paths.add("M" + start.text() + "h" + (rightward ? length : -length));
            } else if (i > 0) {
                paths.add("M" + new Drawing.Point(x + width / 2, y - GAP).text() + "v" + length);
            }
        }
        int rows = (count + columns - 1) / columns;
        return new Drawing(
                columns * (width + GAP) - GAP + 2 * Drawing.MARGIN,
                rows * (height + GAP) - GAP + 2 * Drawing.MARGIN,
                corners,
                paths);
    }
}
