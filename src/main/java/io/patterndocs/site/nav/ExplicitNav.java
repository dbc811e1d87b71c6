package io.patterndocs.site.nav;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.NavEntry;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Routes;
import io.patterndocs.site.address.Written;
import io.patterndocs.source.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Navigation that the author wrote out in site.toml or mkdocs.yml. */
final class ExplicitNav {
    private final Routes routes;
    private final TreeNav tree;
    private final Diagnostics diagnostics;
    private final Map<String, PatternPages> byGuide = new HashMap<>();

    ExplicitNav(Routes routes, TreeNav tree, List<PatternPages> patterns, Diagnostics diagnostics) {
        this.routes = routes;
        this.tree = tree;
        this.diagnostics = diagnostics;
        patterns.forEach(pattern -> byGuide.put(routes.of(pattern.article()).path(), pattern));
    }

    List<NavNode> nodes(List<NavEntry> entries) {
        List<NavNode> nodes = new ArrayList<>();
        entries.forEach(entry -> node(entry).ifPresent(nodes::add));
        return nodes;
    }

    private Optional<NavNode> node(NavEntry entry) {
        if (entry.children().isEmpty()) {
            return entry.target().isEmpty() ? Optional.empty() : link(entry);
        }
        List<NavNode> children = nodes(entry.children());
        Optional<NavNode> own = entry.target().isEmpty() ? Optional.empty() : link(entry);
        if (own.isPresent()) {
            return Optional.of(own.get().with(children));
        }
        if (children.isEmpty()) {
            return Optional.empty();
        }
        NavEntry first = entry.children().get(0);
        if (first.title().isEmpty()
                && Addresses.isIndex(first.target())
                && routes.withPath(Names.join("", first.target())).isPresent()) {
            return Optional.of(
                    NavNode.of(entry.title(), children.get(0).page()).with(children.subList(1, children.size())));
        }
        return Optional.of(NavNode.of(entry.title(), patternOf(children)).with(children));
    }

    /** A section that holds one guide and the pages beside it opens on that pattern's page. */
    private Href patternOf(List<NavNode> children) {
        List<PatternPages> patterns = children.stream()
                .map(child -> byGuide.get(child.page().path()))
                .filter(Objects::nonNull)
                .toList();
        if (patterns.size() != 1) {
            return Href.NONE;
        }
        Href address = patterns.get(0).address();
        boolean beside = children.stream()
                .allMatch(child -> child.page().path().startsWith(address.path())
                        && !child.page().equals(address));
        return beside ? address : Href.NONE;
    }

    private Optional<NavNode> link(NavEntry entry) {
        String target = entry.target().strip();
        if (Written.isWeb(target) || target.startsWith("mailto:")) {
            return Optional.of(titled(entry, NavNode.of(target, Href.external(target))));
        }
        Written written = routes.withPath(target).isPresent() ? new Written(target, "") : Written.of(target);
        String path = Names.join("", written.path());
        Optional<Href> found = Written.isExternal(target) ? Optional.empty() : routes.find(path);
        if (found.isPresent()) {
            return Optional.of(titled(entry, untitled(found.get().with(written.suffix()))));
        }
        Optional<NavNode> section = tree.section(path);
        if (section.isPresent()) {
            return Optional.of(titled(entry, section.get()));
        }
        if (target.startsWith("/") && !target.startsWith("/\\") && !Names.isMarkdown(path)) {
            // Another site on the same host.
            return Optional.of(titled(entry, NavNode.of(target, Href.external(target))));
        }
        diagnostics.add(Code.BROKEN_NAV
                .at(entry.place(), "the navigation names \"" + target + "\", which is not a page of the site")
                .suggesting(path, routes.paths()));
        return Optional.empty();
    }

    private NavNode untitled(Href page) {
        Optional<Article> article = routes.at(page);
        if (article.isPresent()) {
            boolean untitledHome = page.path().isEmpty() && !Titles.isGiven(article.get());
            return untitledHome ? NavNode.named("home", page) : NavNode.of(Titles.of(article.get()), page);
        }
        String name = Names.join("", page.path());
        if (Set.of("", "patterns", "problems", "roadmaps", "kernels", "tags", "map", "search")
                .contains(name)) {
            return NavNode.named(name.isEmpty() ? "home" : name, page);
        }
        return NavNode.of(Titles.words(Names.stem(name)), page);
    }

    private static NavNode titled(NavEntry entry, NavNode node) {
        return entry.title().isEmpty() ? node : new NavNode(entry.title(), false, node.page(), node.children());
    }
}
