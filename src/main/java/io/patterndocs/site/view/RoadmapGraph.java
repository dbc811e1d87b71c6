package io.patterndocs.site.view;

import io.patterndocs.site.address.Href;
import io.patterndocs.site.graph.Drawing;
import io.patterndocs.site.graph.Layers;
import io.patterndocs.site.graph.Snake;
import io.patterndocs.site.theme.Strings;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Draws a roadmap: by its prerequisites if it has any, else in the order of its problems or of its stages. */
final class RoadmapGraph {
    private static final int MOST_NODES = 150;
    private static final int MOST_IN_ORDER = 16;
    private static final int LINE_WIDTH = 22;

    private RoadmapGraph() {}

    private record Label(Link link, String problem, String difficulty, String caption) {}

    static Optional<GraphView> of(List<RoadmapView.Stage> stages, Strings strings) {
        List<RoadmapView.Step> steps =
                stages.stream().flatMap(stage -> stage.steps().stream()).toList();
        Map<String, Integer> numbers = new HashMap<>();
        List<Label> labels = new ArrayList<>();
        Function<ProblemLink, Integer> number = problem -> numbers.computeIfAbsent(problem.id(), id -> {
            labels.add(label(problem));
            return labels.size() - 1;
        });
        List<Integer> targets =
                steps.stream().map(step -> number.apply(step.problem())).toList();
        Set<Drawing.Edge> edges = new LinkedHashSet<>();
        for (int i = 0; i < steps.size(); i++) {
            for (ProblemLink before : steps.get(i).prerequisites()) {
                edges.add(new Drawing.Edge(number.apply(before), targets.get(i)));
            }
        }
        if (!edges.isEmpty() && labels.size() <= MOST_NODES) {
            return Optional.of(graph("prerequisites", labels, Layers.draw(labels.size(), List.copyOf(edges))));
        }
        List<Label> ordered =
                labels.size() > MOST_IN_ORDER && stages.size() > 1 ? stageLabels(stages, strings) : labels;
        return ordered.isEmpty() || ordered.size() > MOST_NODES
                ? Optional.empty()
                : Optional.of(graph("order", ordered, Snake.draw(ordered.size())));
    }

    private static Label label(ProblemLink problem) {
        String title = problem.title().isEmpty() ? problem.number() : problem.title();
        return new Label(new Link(title, problem.url()), problem.id(), problem.difficulty(), problem.number());
    }

    private static List<Label> stageLabels(List<RoadmapView.Stage> stages, Strings strings) {
        return stages.stream()
                .map(stage -> new Label(
                        new Link(
                                stage.name().isEmpty() ? strings.get("problems") : stage.name(),
                                Href.external("#" + stage.id())),
                        "",
                        "",
                        strings.get("problem_count", stage.steps().size())))
                .toList();
    }

    private static GraphView graph(String kind, List<Label> labels, Drawing drawing) {
        List<GraphView.Node> nodes = new ArrayList<>();
        for (Label label : labels) {
            Drawing.Point corner = drawing.corners().get(nodes.size());
            nodes.add(new GraphView.Node(
                    label.link(),
                    label.problem(),
                    label.difficulty(),
                    label.caption(),
                    wrap(label.link().title()),
                    corner.x(),
                    corner.y(),
                    Drawing.NODE_WIDTH,
                    Drawing.NODE_HEIGHT));
        }
        return new GraphView(kind, drawing.width(), drawing.height(), nodes, drawing.paths());
    }

    /** At most two lines. */
    private static List<String> wrap(String title) {
        int end = fit(title);
        if (end == title.length()) {
            return List.of(title);
        }
        int space = title.lastIndexOf(' ', end);
        int cut = space > 0 ? space : end;
        String rest = title.substring(cut).strip();
        int restEnd = fit(rest);
        return List.of(
                title.substring(0, cut),
                restEnd == rest.length()
                        ? rest
                        : rest.substring(0, rest.offsetByCodePoints(restEnd, -1))
                                        .strip() + "…");
    }

    /** How much of a text fits a line, where a Chinese character takes the room of two letters. */
    private static int fit(String text) {
        int end = 0;
        for (int width = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
            width += text.codePointAt(end) >= 0x2E80 ? 2 : 1;
            if (width > LINE_WIDTH) {
                break;
            }
        }
        return end;
    }
}
