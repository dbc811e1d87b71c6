package io.patterndocs.site.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Lays a graph out in layers, downward or rightward, whichever is narrower. An arrow that skips a layer gets a lane of
 * its own there, so none crosses a box. An arrow that would close a cycle is left out.
 */
public final class Layers {
    private static final int LANE = 6;
    private static final int GAP = 16;
    private static final int LAYER_GAP = 42;
    private static final int PAGE_WIDTH = 780;

    private final boolean downward;
    private final List<List<Slot>> layers = new ArrayList<>();
    private final List<Slot> boxes = new ArrayList<>();
    private final List<List<Slot>> arrows = new ArrayList<>();

    /** A box, or an arrow's lane, in one layer. */
    private static final class Slot {
        final int layer;
        final int breadth;
        final List<Slot> sources = new ArrayList<>();
        final List<Slot> targets = new ArrayList<>();
        int centre;

        Slot(int layer, int breadth) {
            this.layer = layer;
            this.breadth = breadth;
        }

        /** The middle of its neighbours, or where it is if it has none. */
        int pull(List<Slot> neighbours) {
            return (int)
                    neighbours.stream().mapToInt(slot -> slot.centre).average().orElse(centre);
        }
    }

    private Layers(int[] depths, List<Drawing.Edge> edges, boolean downward) {
        this.downward = downward;
        for (int depth : depths) {
            boxes.add(slot(depth, downward ? Drawing.NODE_WIDTH : Drawing.NODE_HEIGHT));
        }
        for (Drawing.Edge edge : edges) {
            List<Slot> arrow = new ArrayList<>(List.of(boxes.get(edge.from())));
            for (int layer = depths[edge.from()] + 1; layer <= depths[edge.to()]; layer++) {
                Slot last = arrow.get(arrow.size() - 1);
                Slot next = layer == depths[edge.to()] ? boxes.get(edge.to()) : slot(layer, LANE);
                last.targets.add(next);
                next.sources.add(last);
                arrow.add(next);
            }
            if (arrow.size() > 1) {
                arrows.add(arrow);
            }
        }
    }

    public static Drawing draw(int count, List<Drawing.Edge> edges) {
        List<Drawing.Edge> proper =
                edges.stream().filter(edge -> edge.from() != edge.to()).toList();
        int[] depths = Depths.of(count, proper);
        Drawing down = new Layers(depths, proper, true).draw();
        Drawing right = new Layers(depths, proper, false).draw();
        return down.width() <= Math.max(PAGE_WIDTH, right.width()) ? down : right;
    }

    private Slot slot(int layer, int breadth) {
        while (layers.size() <= layer) {
            layers.add(new ArrayList<>());
        }
        Slot slot = new Slot(layer, breadth);
        layers.get(layer).add(slot);
        return slot;
    }

    private Drawing draw() {
        int breadth = layers.stream().mapToInt(Layers::breadth).max().orElse(0);
        for (List<Slot> layer : layers) {
            layer.sort(Comparator.comparingInt(slot -> slot.pull(slot.sources)));
            place(layer, slot -> slot.sources.isEmpty() ? breadth / 2 : slot.pull(slot.sources), breadth);
        }
        for (int i = layers.size() - 2; i >= 0; i--) {
            place(layers.get(i), slot -> slot.pull(slot.targets), breadth);
        }
        for (List<Slot> layer : layers) {
            place(layer, slot -> slot.pull(slot.sources), breadth);
        }
        List<Drawing.Point> corners = boxes.stream()
                .map(box -> point(box.centre - box.breadth / 2, start(box)))
                .toList();
        Drawing.Point far = point(breadth, layers.size() * (length() + LAYER_GAP) - LAYER_GAP);
        return new Drawing(
                far.x() + Drawing.MARGIN,
                far.y() + Drawing.MARGIN,
                corners,
                arrows.stream().map(this::path).toList());
    }

    /** Places slots near their preferred positions without overlap, by averaging a pass from each side. */
    private static void place(List<Slot> layer, ToIntFunction<Slot> wanted, int breadth) {
        int[] wishes = layer.stream().mapToInt(wanted).toArray();
        int[] offsets = new int[wishes.length];
        int slack = breadth - breadth(layer);
        int edge = 0;
        for (int i = 0; i < wishes.length; i++) {
            offsets[i] = edge + layer.get(i).breadth / 2;
            edge += layer.get(i).breadth + GAP;
            wishes[i] -= offsets[i];
        }
        int[] pushed = wishes.clone();
        for (int i = 1; i < wishes.length; i++) {
            pushed[i] = Math.max(pushed[i], pushed[i - 1]);
        }
        int pulled = Integer.MAX_VALUE;
        for (int i = wishes.length - 1; i >= 0; i--) {
            pulled = Math.min(pulled, wishes[i]);
            layer.get(i).centre = offsets[i] + Math.max(0, Math.min(slack, (pushed[i] + pulled) / 2));
        }
    }

    private static int breadth(List<Slot> layer) {
        return layer.stream().mapToInt(slot -> slot.breadth + GAP).sum() - GAP;
    }

    private String path(List<Slot> arrow) {
        Slot from = arrow.get(0);
        StringBuilder path = new StringBuilder(
                "M" + point(from.centre, start(from) + length()).text());
        for (Slot to : arrow.subList(1, arrow.size())) {
            boolean last = to.breadth != LANE;
            int end = start(to) - (last ? Drawing.HEAD : 0);
            int middle = (start(to) - LAYER_GAP + end) / 2;
            path.append("C" + point(from.centre, middle + LANE).text() + " "
                    + point(to.centre, middle - LANE).text() + " "
                    + point(to.centre, end).text());
            if (!last) {
                path.append("L" + point(to.centre, end + length()).text());
            }
            from = to;
        }
        return path.toString();
    }

    private int length() {
        return downward ? Drawing.NODE_HEIGHT : Drawing.NODE_WIDTH;
    }

    private int start(Slot slot) {
        return slot.layer * (length() + LAYER_GAP);
    }

    private Drawing.Point point(int across, int along) {
        return new Drawing.Point(
                Drawing.MARGIN + (downward ? across : along), Drawing.MARGIN + (downward ? along : across));
    }
}
