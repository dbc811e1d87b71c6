package io.patterndocs.site.nav;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.NavEntry;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Routes;
import io.patterndocs.site.address.Translations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The site's tree of pages, and each page's place in it. */
public final class Navigation {
    private final List<NavNode> top;
    private final Map<String, Position> positions = new HashMap<>();
    private final List<NavNode> readingOrder = new ArrayList<>();

    /** @param trail an index into each level's entries, from the top level down to the page's own */
    private record Position(List<Integer> trail, int rank) {}

    public Navigation(
            List<NavEntry> written,
            Routes routes,
            Translations translations,
            Catalog catalog,
            List<PatternPages> patterns,
            Diagnostics diagnostics) {
        TreeNav tree = new TreeNav(routes, translations, patterns);
        List<NavNode> given =
                written.isEmpty() ? tree.nodes() : new ExplicitNav(routes, tree, patterns, diagnostics).nodes(written);
        top = List.copyOf(new LearningNav(routes, catalog, patterns).complete(given));
        index(top, List.of(), routes);
    }

    public List<NavNode> top() {
        return top;
    }

    public boolean lists(Href page) {
        return positions.containsKey(page.path());
    }

    /** An index into each level's entries, from the top level down to the page; none if it is not listed. */
    public List<Integer> trail(Href page) {
        Position position = positions.get(page.path());
        return position == null ? List.of() : position.trail();
    }

    /** The page so many steps on in reading order. */
    public Optional<NavNode> neighbour(Href page, int steps) {
        Position position = positions.get(page.path());
        int rank = position == null || position.rank() < 0 ? -1 : position.rank() + steps;
        return rank >= 0 && rank < readingOrder.size() ? Optional.of(readingOrder.get(rank)) : Optional.empty();
    }

    private void index(List<NavNode> nodes, List<Integer> above, Routes routes) {
        for (int i = 0; i < nodes.size(); i++) {
            NavNode node = nodes.get(i);
            List<Integer> trail = new ArrayList<>(above);
            trail.add(i);
            if (node.page().local() && !lists(node.page())) {
                boolean page = !routes.assets().contains(node.page().file());
                positions.put(node.page().path(), new Position(trail, page ? readingOrder.size() : -1));
                if (page) {
                    readingOrder.add(node);
                }
            }
            index(node.children(), trail, routes);
        }
    }
}
