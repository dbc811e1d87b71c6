package io.patterndocs.site.nav;

import io.patterndocs.markdown.Article;
import io.patterndocs.model.Page;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Routes;
import io.patterndocs.site.address.Translations;
import io.patterndocs.source.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Navigation made from the folders under docs. */
final class TreeNav {

    private final Routes routes;
    private final Map<String, List<Article>> files = new HashMap<>();
    private final Map<String, Set<String>> subfolders = new HashMap<>();
    private final Map<String, PatternPages> patterns = new HashMap<>();

    /** @param name what ranks it among siblings of the same order */
    private record Ranked(NavNode node, int order, String name) {}

    TreeNav(Routes routes, Translations translations, List<PatternPages> patternPages) {
        this.routes = routes;
        for (PatternPages pattern : patternPages) {
            patterns.put(pattern.article().page().path(), pattern);
        }
        for (Article article : routes.articles()) {
            if (translations.isTranslation(article) || routes.isUnlisted(article)) {
                continue;
            }
            String folder = Names.parent(article.page().path());
            files.computeIfAbsent(folder, key -> new ArrayList<>()).add(article);
            for (; !folder.isEmpty(); folder = Names.parent(folder)) {
                subfolders
                        .computeIfAbsent(Names.parent(folder), key -> new TreeSet<>())
                        .add(folder);
            }
        }
    }

    List<NavNode> nodes() {
        List<NavNode> nodes = new ArrayList<>(List.of(NavNode.named("home", Href.HOME)));
        nodes.addAll(children(""));
        return nodes;
    }

    /** The entry for a folder and all in it, if it holds pages. */
    Optional<NavNode> section(String folder) {
        boolean holdsPages = files.containsKey(folder) || subfolders.containsKey(folder);
        return holdsPages && !folder.isEmpty() ? Optional.of(folder(folder).node()) : Optional.empty();
    }

    private List<NavNode> children(String folder) {
        List<Ranked> children = new ArrayList<>();
        Set<String> folders = subfolders.getOrDefault(folder, Set.of());
        boolean ofPattern = patternIn(folder).isPresent();
        for (Article article : files.getOrDefault(folder, List.of())) {
            String path = article.page().path();
            String address = Names.join("", routes.of(article).path());
            if (!Addresses.isIndex(path) && !folders.contains(address)) {
                String group = patterns.containsKey(path) && !ofPattern ? "2" : "1";
                children.add(
                        new Ranked(file(article, ofPattern), order(article), group + Names.sortKey(Names.stem(path))));
            }
        }
        folders.forEach(child -> children.add(folder(child)));
        children.sort(Comparator.comparingInt(Ranked::order).thenComparing(Ranked::name));
        return children.stream().map(Ranked::node).toList();
    }

    private NavNode file(Article article, boolean ofPattern) {
        Page page = article.page();
        PatternPages pattern = patterns.get(page.path());
        if (page.front().title().isBlank()) {
            if (pattern != null) {
                return ofPattern
                        ? NavNode.named("guide", routes.of(article))
                        : NavNode.of(pattern.title(), routes.of(article));
            }
            if (ofPattern && Names.stem(page.path()).equals("intuition")) {
                return NavNode.named("intuition", routes.of(article));
            }
        }
        return NavNode.of(Titles.of(article), routes.of(article));
    }

    private Ranked folder(String folder) {
        Href address = Href.of(folder + "/");
        Optional<Article> index = routes.at(address);
        boolean allPatterns = address.equals(Addresses.PATTERNS);
        NavNode node;
        if (index.isPresent()) {
            node = file(index.get(), false);
        } else if (allPatterns && routes.has(address)) {
            node = NavNode.named("patterns", address);
        } else {
            node = patternIn(folder)
                    .map(pattern -> NavNode.of(pattern.title(), pattern.address()))
                    .orElseGet(() -> NavNode.of(
                            Titles.words(Names.fileName(folder)), routes.has(address) ? address : Href.NONE));
        }
        return new Ranked(
                node.with(children(folder)),
                index.map(TreeNav::order).orElse(Integer.MAX_VALUE),
                allPatterns ? "0" : "2" + Names.sortKey(Names.fileName(folder)));
    }

    /** The pattern whose guide has this folder to itself. */
    private Optional<PatternPages> patternIn(String folder) {
        List<PatternPages> found = new ArrayList<>();
        for (Article article : files.getOrDefault(folder, List.of())) {
            PatternPages pattern = patterns.get(article.page().path());
            if (pattern != null) {
                found.add(pattern);
            }
        }
        boolean alone = found.size() == 1
                && !routes.of(found.get(0).article()).equals(found.get(0).address());
        return alone && !folder.equals("patterns") && !folder.isEmpty() ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static int order(Article article) {
        return article.page().front().order().orElse(Integer.MAX_VALUE);
    }
}
