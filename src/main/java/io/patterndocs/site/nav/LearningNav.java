package io.patterndocs.site.nav;

import io.patterndocs.model.Catalog;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Routes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Adds to a navigation the patterns, problems and roadmaps that it leaves out. */
final class LearningNav {
    private final Routes routes;
    private final Catalog catalog;
    private final List<PatternPages> patterns;
    private final Set<String> listed = new HashSet<>();

    LearningNav(Routes routes, Catalog catalog, List<PatternPages> patterns) {
        this.routes = routes;
        this.catalog = catalog;
        this.patterns = patterns;
    }

    List<NavNode> complete(List<NavNode> given) {
        List<NavNode> nodes = new ArrayList<>(given);
        given.forEach(node -> node.collect(listed));
        int next = addPatterns(nodes);
        List<NavNode> problems = new ArrayList<>();
        if (!routes.isGenerated(Addresses.PROBLEMS)) {
            catalog.problems()
                    .forEach(problem -> problems.add(NavNode.of(Titles.of(problem), Addresses.problem(problem))));
        }
        List<NavNode> vocabulary =
                unlisted(List.of(NavNode.named("kernels", Addresses.KERNELS), NavNode.named("tags", Addresses.TAGS)));
        problems.addAll(0, vocabulary);
        List<NavNode> roadmaps = catalog.roadmaps().stream()
                .map(roadmap -> NavNode.of(Titles.of(roadmap, catalog.ontology()), Addresses.roadmap(roadmap)))
                .toList();
        if (!catalog.problems().isEmpty()) {
            next = add(nodes, next, NavNode.named("problems", Addresses.PROBLEMS), problems);
        }
        if (!roadmaps.isEmpty()) {
            next = add(nodes, next, NavNode.named("roadmaps", Addresses.ROADMAPS), roadmaps);
        }
        if (routes.isGenerated(Addresses.MAP)) {
            add(
                    nodes,
                    next,
                    NavNode.named("map", Addresses.MAP),
                    catalog.problems().isEmpty() ? vocabulary : List.of());
        }
        return nodes;
    }

    /** Adds the unlisted patterns, and returns the position after the top-level entry that holds them. */
    private int addPatterns(List<NavNode> nodes) {
        if (patterns.isEmpty()) {
            return nodes.size();
        }
        Set<String> guides = new HashSet<>(Set.of(Addresses.PATTERNS.path()));
        List<NavNode> missing = new ArrayList<>();
        for (PatternPages pattern : patterns) {
            Href guide = routes.of(pattern.article());
            guides.add(guide.path());
            if (!listed.contains(guide.path())
                    && !listed.contains(pattern.address().path())) {
                List<NavNode> pages = new ArrayList<>();
                pattern.intuition().ifPresent(page -> pages.add(NavNode.named("intuition", routes.of(page))));
                if (!guide.equals(pattern.address())) {
                    pages.add(NavNode.named("guide", guide));
                }
                missing.add(NavNode.of(pattern.title(), pattern.address()).with(pages));
            }
        }
        for (int i = 0; i < nodes.size(); i++) {
            NavNode node = nodes.get(i);
            Set<String> under = new HashSet<>();
            node.collect(under);
            boolean holdsGuides = !node.children().isEmpty() && !Collections.disjoint(under, guides);
            boolean onePattern = node.page().path().startsWith(Addresses.PATTERNS.path())
                    && !node.page().equals(Addresses.PATTERNS);
            if (node.page().equals(Addresses.PATTERNS) || (holdsGuides && !onePattern)) {
                nodes.set(i, appended(node, missing));
                return i + 1;
            }
        }
        return add(nodes, nodes.size(), NavNode.named("patterns", Addresses.PATTERNS), missing);
    }

    /**
     * Inserts a section and returns the next position. If its page is already listed, adds the children to that entry
     * instead.
     */
    private int add(List<NavNode> nodes, int position, NavNode section, List<NavNode> children) {
        List<NavNode> missing = unlisted(children);
        if (!listed.contains(section.page().path())) {
            nodes.add(position, section.with(missing));
            return position + 1;
        }
        nodes.replaceAll(node -> extended(node, section.page(), missing));
        return position;
    }

    private List<NavNode> unlisted(List<NavNode> nodes) {
        return nodes.stream()
                .filter(node ->
                        routes.has(node.page()) && !listed.contains(node.page().path()))
                .toList();
    }

    private static NavNode extended(NavNode node, Href page, List<NavNode> more) {
        return node.page().equals(page)
                ? appended(node, more)
                : node.with(node.children().stream()
                        .map(child -> extended(child, page, more))
                        .toList());
    }

    private static NavNode appended(NavNode node, List<NavNode> more) {
        List<NavNode> children = new ArrayList<>(node.children());
        children.addAll(more);
        return node.with(children);
    }
}
