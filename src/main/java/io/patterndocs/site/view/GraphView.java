package io.patterndocs.site.view;

import io.patterndocs.site.view.internal.parts.Link;
import java.util.List;

/**
 * A drawing, in pixels.
 *
 * @param kind what its arrows mean: {@code prerequisites} or {@code order}
 * @param edges SVG path data, each ending just short of a node
 */
record GraphView(String kind, int width, int height, List<Node> nodes, List<String> edges) {
    /**
     * @param problem an id, or empty for a stage
     * @param caption a small line above the title
     * @param lines the title, wrapped to fit
     */
    record Node(
            Link link,
            String problem,
            String difficulty,
            String caption,
            List<String> lines,
            int x,
            int y,
            int width,
            int height) {}
}
