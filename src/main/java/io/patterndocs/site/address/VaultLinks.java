package io.patterndocs.site.address;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what a link means in an Obsidian vault: a file by the end of its path, and a heading by its text. */
final class VaultLinks {
    private final String docs;
    private final String rootInVault;
    private final Routes routes;

    /** The paths of the site's files from the root, by file name in lower case, the shortest first. */
    private final Map<String, List<String>> byName = new HashMap<>();

    private final Map<String, Map<String, List<Rendered.Heading>>> headings = new ConcurrentHashMap<>();

    VaultLinks(Project project, Routes routes) {
        this.docs = project.folders().docs();
        this.rootInVault = project.settings().vault().rootInVault();
        this.routes = routes;
        Stream.concat(routes.paths().stream(), routes.assets().stream())
                .map(path -> Names.join(docs, path))
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .forEach(path -> byName.computeIfAbsent(lower(Names.fileName(path)), name -> new ArrayList<>())
                        .add(path));
    }

    /** The published file or heading that a link in a file names, if there is one. */
    Optional<Href> find(Article article, String file, Written written) {
        if (written.path().isEmpty()) {
            return written.anchor().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Href.NONE.at(anchor(article, written.anchor())));
        }
        return path(file, written.path() + ".md")
                .or(() -> path(file, written.path()))
                .flatMap(path -> {
                    String below = Names.below(docs, path);
                    return routes.withPath(below)
                            .map(page -> routes.of(page).at(anchor(page, written.anchor())))
                            .or(() -> routes.find(below).map(href -> href.with(written.suffix())));
                });
    }

    /** From the linking file's folder, else from the vault's, else the shortest path that ends so. Letter case does not count. */
    private Optional<String> path(String file, String written) {
        String whole = lower(Names.join("", written));
        List<String> named = byName.getOrDefault(Names.fileName(whole), List.of());
        String folder = written.startsWith("/") ? "" : Names.join(rootInVault, Names.parent(file));
        // A ".." that would leave the vault's folder is ignored.
        String beside = lower(Names.join(folder, written)).replaceFirst("^(?:\\.\\./)++", "");
        boolean anywhere = !written.startsWith("/") && !written.startsWith("./");
        return Stream.<Predicate<String>>of(
                        path -> beside.equals(lower(Names.join(rootInVault, path))),
                        path -> whole.equals(lower(Names.join(rootInVault, path))) || whole.equals(path),
                        path -> anywhere && path.endsWith("/" + whole))
                .flatMap(rule ->
                        named.stream().filter(path -> rule.test(lower(path))).limit(1))
                .findFirst();
    }

    /** The id of the heading that {@code Heading} or {@code Heading#Subheading} names, else the fragment itself. */
    private String anchor(Article page, String fragment) {
        if (fragment.isEmpty() || fragment.startsWith("^")) {
            return fragment;
        }
        Map<String, List<Rendered.Heading>> byText = headings.computeIfAbsent(
                page.digest(),
                digest -> page.rendered().headings().stream()
                        .collect(Collectors.groupingBy(heading -> words(heading.text()))));
        String id = fragment;
        int line = 0;
        for (String part : fragment.split("#", -1)) {
            int above = line;
            Optional<Rendered.Heading> found = byText.getOrDefault(words(part), List.of()).stream()
                    .filter(heading -> heading.line() > above)
                    .findFirst();
            if (found.isEmpty()) {
                return fragment;
            }
            id = found.get().id();
            line = found.get().line();
        }
        return id;
    }

    /** Obsidian leaves punctuation out of the links to headings that it writes. */
    private static String words(String text) {
        return lower(text).replaceAll("[^\\p{L}\\p{N}+]", "");
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
