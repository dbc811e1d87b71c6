package io.patterndocs.site.graph;

import java.util.List;

/**
 * Boxes and the arrows between them, laid out in pixels.
 *
 * @param corners each box's top left
 * @param paths SVG path data
 */
public record Drawing(int width, int height, List<Point> corners, List<String> paths) {
    public static final int NODE_WIDTH = 172;
    public static final int NODE_HEIGHT = 66;

    /** Room round the drawing for focus rings. */
    static final int MARGIN = 4;

    /** An arrow stops this short of its box, leaving room for its head. */
    static final int HEAD = 7;

    public record Point(int x, int y) {
        String text() {
            return x + " " + y;
        }
    }

    /** An arrow between boxes, by their numbers. */
    public record Edge(int from, int to) {}
}
