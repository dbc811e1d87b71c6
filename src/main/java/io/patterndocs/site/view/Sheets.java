package io.patterndocs.site.view;

import io.patterndocs.cache.Digest;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Term;
import io.patterndocs.parallel.Once;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Translations;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.nav.Titles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Lists the site's pages. Each is worked out only when it is asked for, on any thread. */
public final class Sheets {
    private final SiteContent content;
    private final boolean namedIndex;
    private final CatalogIndex relations;
    private final Map<String, PatternPages> patternOf = new HashMap<>();
    private final Map<Href, Planned> sheets = new LinkedHashMap<>();
    private final Supplier<String> shared = new Once<>(this::digestOfShared);

    /** A page: a digest of all that it shows, which is far cheaper than the page, and the way to work it out. */
    public record Planned(Supplier<String> key, Supplier<Sheet> sheet) {}

    /** The view of a page that needs nothing but the navigation. */
    record Bare() {}

    private Sheets(SiteContent content, boolean namedIndex) {
        this.content = content;
        this.namedIndex = namedIndex;
        relations = new CatalogIndex(content.catalog(), content.routes(), content.patterns());
    }

    /** Every page by its address. With {@code namedIndex}, links end in {@code index.html}. */
    public static Map<Href, Planned> of(SiteContent content, boolean namedIndex) {
        Sheets all = new Sheets(content, namedIndex);
        for (Article article : content.routes().articles()) {
            all.sheets.put(
                    content.routes().of(article),
                    new Planned(() -> all.shared.get() + all.body(article).digest(), () -> all.authored(article)));
        }
        all.addIndexes();
        all.addPatterns();
        all.addCatalog();
        return all.sheets;
    }

    private void addIndexes() {
        add(
                Href.HOME,
                () -> PageBody.plain("home", content.title(), content.settings().description(), new Bare()));
        add(Addresses.SEARCH, () -> index("search", new Bare()));
        add(Addresses.NOT_FOUND, () -> index("404", new Bare()));
        add(
                Addresses.PATTERNS,
                () -> index(
                        "patterns",
                        new PatternView.Index(
                                content.patterns().stream().map(this::view).toList())));
        add(Addresses.PROBLEMS, () -> index("problems", ExplorerView.of(content, relations)));
        add(Addresses.ROADMAPS, () -> index("roadmaps", RoadmapView.index(content, relations)));
        add(Addresses.MAP, () -> index("map", MapView.of(content, relations)));
        add(Addresses.KERNELS, () -> TermView.index(true, content, relations));
        add(Addresses.TAGS, () -> TermView.index(false, content, relations));
    }

    private void addPatterns() {
        for (PatternPages pattern : content.patterns()) {
            patternOf.put(pattern.article().page().path(), pattern);
            pattern.intuition()
                    .ifPresent(page -> patternOf.putIfAbsent(page.page().path(), pattern));
            content.routes()
                    .at(pattern.address())
                    .ifPresent(page -> patternOf.putIfAbsent(page.page().path(), pattern));
            add(pattern.address(), () -> {
                PatternView view = view(pattern);
                return PageBody.plain("pattern", pattern.title(), view.summary(), view);
            });
        }
    }

    private void addCatalog() {
        List<Problem> problems = content.catalog().problems();
        for (int i = 0; i < problems.size(); i++) {
            int index = i;
            Href address = Addresses.problem(problems.get(i));
            if (content.routes().isGenerated(address)) {
                sheets.putIfAbsent(
                        address,
                        new Planned(
                                () -> Digest.of(
                                        shared.get(), ProblemView.guides(problems.get(index), content, relations)),
                                () -> sheet(
                                        address,
                                        ProblemView.draft(problems.get(index), content, relations),
                                        List.of(problem(index - 1), problem(index + 1)),
                                        Optional.empty())));
            }
        }
        for (Roadmap roadmap : content.catalog().roadmaps()) {
            add(Addresses.roadmap(roadmap), () -> RoadmapView.draft(roadmap, content, relations));
        }
        for (Kind kind : Kind.values()) {
            for (Term term : content.catalog().ontology().terms(kind)) {
                add(Addresses.term(term), () -> TermView.draft(term, content, relations));
            }
        }
    }

    private void add(Href address, Supplier<PageBody> draft) {
        if (content.routes().isGenerated(address)) {
            sheets.putIfAbsent(
                    address, new Planned(shared, () -> sheet(address, draft.get(), List.of(), Optional.empty())));
        }
    }

    private Sheet authored(Article article) {
        Href address = content.routes().of(article);
        Translations translations = content.translations();
        Optional<PatternView> pattern = Optional.ofNullable(
                        patternOf.get(translations.original(article).page().path()))
                .map(this::view);

        PageBody draft = ArticleView.draft(article, pattern, content.title(article));
        return sheet(address, draft, List.of(), Optional.of(body(article)));
    }

    private Sheet.Body body(Article article) {
        Href address = content.routes().of(article);
        return new Sheet.Body(
                article,
                content.links().of(article).stream()
                        .map(target -> target.href().from(address, namedIndex))
                        .toList(),
                Badges.captions(
                        article,
                        content.proofs(),
                        content.theme().strings(content.translations().language(article))));
    }

    /**
     * Covers all that a page can show of anything but its own text. A view that starts to show more of other pages
     * must add it here or to its own key, or builds will keep stale pages.
     */
    private String digestOfShared() {
        List<Object> pages = new ArrayList<>();
        for (Article article : content.routes().articles()) {
            pages.addAll(List.of(
                    article.page().path(), article.page().front(), Titles.of(article), Titles.isGiven(article)));
        }
        for (PatternPages pattern : content.patterns()) {
            List<String> files =
                    pattern.guide().parts().stream().map(Guide.Part::file).toList();
            pages.addAll(List.of(
                    pattern.name(),
                    pattern.article().page().path(),
                    pattern.guide().kernel(),
                    files,
                    relations.problems(pattern)));
        }
        return Digest.of(
                content.catalog().digest(),
                content.settings(),
                content.project().folders(),
                content.proofs().methods(),
                new TreeSet<>(content.routes().assets()).toString(),
                pages);
    }

    private Sheet sheet(Href address, PageBody draft, List<Optional<Link>> neighbours, Optional<Sheet.Body> body) {
        PageView page = PageView.of(address, draft, content, neighbours);
        return new Sheet(page, draft.view(), page.language(), body);
    }

    private PageBody index(String kind, Record view) {
        return PageBody.plain(
                kind, content.strings().get(kind), content.strings().get(kind + "_about"), view);
    }

    private PatternView view(PatternPages pattern) {
        return PatternView.of(pattern, content, relations);
    }

    private Optional<Link> problem(int index) {
        List<Problem> problems = content.catalog().problems();
        return index < 0 || index >= problems.size()
                ? Optional.empty()
                : Optional.of(new Link(Titles.of(problems.get(index)), Addresses.problem(problems.get(index))));
    }
}
