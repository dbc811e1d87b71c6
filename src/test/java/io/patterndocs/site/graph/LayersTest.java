package io.patterndocs.site.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    @Test
    void aChainRunsDownward() {
        Drawing drawing = Layers.draw(3, List.of(new Drawing.Edge(2, 0), new Drawing.Edge(0, 1)));
        assertThat(Stream.of(2, 0, 1).map(box -> drawing.corners().get(box).y()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(drawing.paths()).hasSize(2);
    }

    @Test
    void aCycleLosesOneArrow() {
        assertThat(Layers.draw(2, List.of(new Drawing.Edge(0, 1), new Drawing.Edge(1, 0)))
                        .paths())
                .hasSize(1);
    }

    @Test
    void boxesStayApartAndInsideAnyDrawing() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            int count = 1 + random.nextInt(20);
            List<Drawing.Edge> edges = Stream.generate(
                            () -> new Drawing.Edge(random.nextInt(count), random.nextInt(count)))
                    .limit(random.nextInt(30))
                    .toList();
            assertApart(Layers.draw(count, edges));
            assertApart(Snake.draw(count));
        }
    }

    private static void assertApart(Drawing drawing) {
        List<Rectangle> boxes = new ArrayList<>();
        for (Drawing.Point corner : drawing.corners()) {
            Rectangle box = new Rectangle(corner.x(), corner.y(), Drawing.NODE_WIDTH, Drawing.NODE_HEIGHT);
            assertThat(new Rectangle(drawing.width(), drawing.height()).contains(box))
                    .isTrue();
            assertThat(boxes).noneMatch(box::intersects);
            boxes.add(box);
        }
    }
}
