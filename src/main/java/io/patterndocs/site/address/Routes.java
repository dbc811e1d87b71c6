package io.patterndocs.site.address;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Page;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Term;
import io.patterndocs.model.internal.MkDocs;
import io.patterndocs.site.internal.EmptyPages;
import io.patterndocs.source.DocsFolder;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What is at each address: an authored page, else a copied file, else a generated page. */
public final class Routes {
    private final boolean directoryUrls;
    private final Predicate<String> drafts;
    private final Predicate<String> unlisted;
    private final Map<String, Article> byPath = new LinkedHashMap<>();
    private final Map<String, Article> byFile = new LinkedHashMap<>();
    private final Map<String, Href> addresses = new HashMap<>();
    private final Set<String> assets = new LinkedHashSet<>();
    private final Set<Href> redirects = new HashSet<>();
    private final Set<String> generated = new LinkedHashSet<>();

    public Routes(
            Project project, Catalog catalog, List<Article> articles, List<String> files, Diagnostics diagnostics) {
        directoryUrls = project.settings().site().directoryUrls();
        drafts = DocsFolder.drafts(project);
        unlisted = DocsFolder.unlisted(project);
        String docs = project.folders().docs();
        List<Article> sorted = new ArrayList<>(articles);
        sorted.sort(Comparator.comparing(article -> article.page().path()));
        for (Article article : sorted) {
            byPath.put(article.page().path(), article);
            Href address = of(article);
            addresses.put(article.page().path(), address);
            byFile.merge(address.file(), article, (a, b) -> rank(b) < rank(a) ? b : a);
        }
        for (Article article : byFile.size() < sorted.size() ? sorted : List.<Article>of()) {
            Article winner = Objects.requireNonNull(byFile.get(of(article).file()));
            if (!winner.page().path().equals(article.page().path())) {
                Place place = Place.of(article.page().text().place(1, 1).file());
                diagnostics.add(clash(place, Names.join(docs, winner.page().path())));
            }
        }
        for (String file : files) {
            Article page = byFile.get(file);
            if (page == null) {
                assets.add(file);
            } else {
                diagnostics.add(clash(
                        Place.of(Names.join(docs, file)),
                        Names.join(docs, page.page().path())));
            }
        }
        for (MkDocs.Redirect redirect : project.settings().mkdocs().redirects()) {
            redirects.add(addressOf(Names.join("", redirect.from())));
        }
        for (Href address : candidates(catalog)) {
            if (!has(address)) {
                generated.add(address.file());
            }
        }
    }

    /** The pages that are published, by path. */
    public Collection<Article> articles() {
        return byFile.values();
    }

    /** The files that are copied, as paths from the docs folder. */
    public Set<String> assets() {
        return assets;
    }

    /** The paths of all pages from the docs folder. */
    public Set<String> paths() {
        return byPath.keySet();
    }

    public Href of(Article article) {
        Href known = addresses.get(article.page().path());
        return known != null ? known : Addresses.page(article.page().path(), directoryUrls);
    }

    /** The address that a path from the docs folder has, or would have if the file were there. */
    public Href addressOf(String path) {
        return Names.isMarkdown(path) ? Addresses.page(path, directoryUrls) : Href.of(path);
    }

    /** The page that is shown for a path from the docs folder. */
    public Optional<Article> withPath(String path) {
        return Optional.ofNullable(byPath.get(path)).flatMap(article -> at(of(article)));
    }

    public Optional<Article> at(Href address) {
        return Optional.ofNullable(byFile.get(address.file()));
    }

    public boolean isDraft(Article article) {
        return drafts.test(article.page().path());
    }

    /** Whether a page is meant to be absent from the navigation. */
    public boolean isUnlisted(Article article) {
        return unlisted.test(article.page().path()) || EmptyPages.isEmpty(article);
    }

    public boolean isGenerated(Href address) {
        return generated.contains(address.file());
    }

    public boolean has(Href address) {
        String file = address.file();
        return byFile.containsKey(file) || assets.contains(file) || generated.contains(file);
    }

    /** What a path from the docs folder or the site's root names: a source file, a folder or an address. */
    public Optional<Href> find(String path) {
        Article article = byPath.get(path);
        if (article != null) {
            return Optional.of(of(article));
        }
        for (Href address : List.of(Href.of(path), Href.of(path + "/"))) {
            if (has(address) || redirects.contains(address)) {
                return Optional.of(address);
            }
        }
        return Optional.ofNullable(byPath.get(path + ".md")).map(this::of);
    }

    /** Every path that {@link #find} knows, without a final slash. */
    public List<String> names() {
        List<String> names = new ArrayList<>(byPath.keySet());
        names.addAll(assets);
        for (Set<String> files : List.of(byFile.keySet(), generated)) {
            files.forEach(file -> names.add(Names.join("", Href.of(file).path())));
        }
        return names;
    }

    private List<Href> candidates(Catalog catalog) {
        List<Href> all = new ArrayList<>(
                List.of(Href.HOME, Addresses.SEARCH, Addresses.NOT_FOUND, Addresses.SITEMAP, Addresses.LLMS));
        Set<String> tags = new LinkedHashSet<>();
        for (Article article : byFile.values()) {
            tags.addAll(article.page().front().tags());
            article.page()
                    .guide()
                    .ifPresent(guide -> all.addAll(List.of(Addresses.PATTERNS, Addresses.pattern(guide.pattern()))));
        }
        tags.forEach(tag -> all.add(Addresses.pageTag(tag)));
        for (Problem problem : catalog.problems()) {
            all.addAll(List.of(Addresses.PROBLEMS, Addresses.problem(problem)));
        }
        Set<String> roadmaps = new HashSet<>();
        for (Roadmap roadmap : catalog.roadmaps()) {
            all.addAll(List.of(Addresses.ROADMAPS, Addresses.roadmap(roadmap)));
            roadmaps.add(Ontology.key(roadmap.id()));
        }
        for (Kind kind : Kind.values()) {
            for (Term term : catalog.ontology().terms(kind)) {
                if (kind == Kind.API_KERNELS) {
                    all.addAll(List.of(Addresses.KERNELS, Addresses.MAP, Addresses.term(term)));
                } else if (kind != Kind.ROADMAPS || !roadmaps.contains(Ontology.key(term.id()))) {
                    all.addAll(List.of(Addresses.TAGS, Addresses.term(term)));
                }
            }
        }
        if (!catalog.problems().isEmpty()) {
            all.add(Addresses.MAP);
        }
        return all;
    }

    /** The page's rank among pages with the same address; the lowest is published. */
    private static int rank(Article article) {
        Page page = article.page();
        if (page.guide().isPresent()) {
            return 0;
        }
        if (!Addresses.isIndex(page.path())) {
            return 3;
        }
        return Names.stem(page.path()).equalsIgnoreCase("index") ? 1 : 2;
    }

    private static Diagnostic clash(Place loser, String winner) {
        return Code.ADDRESS_CLASH
                .at(loser, "this file has the same address as " + winner + ", which is published instead")
                .withHint("rename one of them, or exclude this one");
    }
}
