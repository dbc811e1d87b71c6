package io.patterndocs.check;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Roadmap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Finds prerequisites, parents and variations that lead back to themselves. */
final class CycleCheck {
    private CycleCheck() {}

    static void check(Catalog catalog, Diagnostics diagnostics) {
        for (Roadmap roadmap : catalog.roadmaps()) {
            Map<String, List<Ref>> needs = new LinkedHashMap<>();
            roadmap.steps()
                    .forEach(step -> needs.computeIfAbsent(
                                    Problem.idOf(step.problem().id()), id -> new ArrayList<>())
                            .addAll(step.prerequisites()));
            search(needs, Problem::idOf, "prerequisites", diagnostics);
        }
        for (Kind kind : Kind.values()) {
            Map<String, List<Ref>> parents = new LinkedHashMap<>();
            catalog.ontology()
                    .terms(kind)
                    .forEach(term ->
                            term.parent().ifPresent(parent -> parents.put(Ontology.key(term.id()), List.of(parent))));
            search(parents, Ontology::key, "parents", diagnostics);
        }
        Map<String, List<Ref>> bases = new LinkedHashMap<>();
        catalog.problems()
                .forEach(problem -> bases.put(problem.id(), problem.lineage().parents()));
        search(bases, Problem::idOf, "variations", diagnostics);
    }

    /**
     * Searches depth first, without recursion, because a chain may be long. Each cycle is reported at the edge that
     * closes it.
     */
    private static void search(
            Map<String, List<Ref>> edges, UnaryOperator<String> node, String what, Diagnostics diagnostics) {
        Set<String> visited = new HashSet<>();
        Map<String, Integer> depths = new HashMap<>();
        List<String> path = new ArrayList<>();
        Deque<Iterator<Ref>> pending = new ArrayDeque<>();
        pending.push(
                edges.keySet().stream().map(id -> new Ref(id, Place.of(""))).iterator());
        while (!path.isEmpty() || pending.element().hasNext()) {
            if (!pending.element().hasNext()) {
                pending.pop();
                depths.remove(path.remove(path.size() - 1));
                continue;
            }
            Ref edge = pending.element().next();
            String next = node.apply(edge.id());
            Integer depth = depths.get(next);
            if (depth != null) {
                List<String> circle = path.subList(depth, Math.min(path.size(), depth + 20));
                String cut = depth + circle.size() < path.size() ? " -> …" : "";
                diagnostics.add(Code.CYCLE.at(
                        edge.place(),
                        what + " go round in a circle: " + String.join(" -> ", circle) + cut + " -> " + next));
            } else if (visited.add(next)) {
                depths.put(next, path.size());
                path.add(next);
                pending.push(edges.getOrDefault(next, List.of()).iterator());
            }
        }
    }
}
