package io.patterndocs.site.view;

import io.patterndocs.markdown.Article;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Term;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Translations;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.theme.Strings;
import io.patterndocs.site.view.internal.catalog.CatalogIndex;
import io.patterndocs.site.view.internal.frame.NavItem;
import io.patterndocs.site.view.internal.html.Badges;
import io.patterndocs.site.view.internal.html.GuideContents;
import io.patterndocs.site.view.internal.html.ProblemMarks;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.PageBody;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Lists the site's pages. A page's {@link Sheet} is built when it is first asked for, on any thread. */
public final class Sheets {
    private final SiteContent content;
    private final boolean namedIndex;
    private final CatalogIndex lookup;
    private final Map<String, PatternPages> patternOf = new HashMap<>();
    private final Map<String, List<NavItem>> closedItems = new ConcurrentHashMap<>();
    private final Map<Href, Planned> sheets = new LinkedHashMap<>();

    /** A page's cache key and its contents, both built on demand. */
    public record Planned(Supplier<String> key, Supplier<Sheet> sheet) {}

    /** The view of a page that needs nothing but the navigation. */
    record Bare() {}

    private Sheets(SiteContent content, boolean namedIndex) {
        this.content = content;
        this.namedIndex = namedIndex;
        lookup = new CatalogIndex(content.catalog(), content.routes(), content.patterns(), content.guides());
    }

    /** Every page by its address. With {@code namedIndex}, links end in {@code index.html}. */
    public static Map<Href, Planned> of(SiteContent content, boolean namedIndex) {
        Sheets all = new Sheets(content, namedIndex);
        for (Article article : content.routes().articles()) {
            all.plan(content.routes().of(article), () -> all.authored(article));
        }
        all.addIndexes();
        all.addPatterns();
        all.addCatalog();
        PageTagView.all(content).forEach(all::add);
        return all.sheets;
    }

    private void addIndexes() {
        add(
                Href.HOME,
                () -> PageBody.plain(
                        "home", content.title(), content.settings().description(), HomeView.of(content, lookup)));
        add(Addresses.SEARCH, () -> index("search", new Bare()));
        add(Addresses.NOT_FOUND, () -> index("404", new Bare()));
        add(Addresses.PATTERNS, () -> index("patterns", new PatternView.Index(PatternView.all(content, lookup))));
        add(Addresses.PROBLEMS, () -> index("problems", ExplorerView.of(content, lookup)));
        add(Addresses.ROADMAPS, () -> index("roadmaps", RoadmapView.index(content, lookup)));
        add(Addresses.MAP, () -> index("map", MapView.of(content, lookup)));
        add(Addresses.KERNELS, () -> TermView.index(true, content, lookup));
        add(Addresses.TAGS, () -> TermView.index(false, content, lookup));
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
                plan(
                        address,
                        () -> sheet(
                                address,
                                ProblemView.body(problems.get(index), content, lookup, namedIndex),
                                List.of(problem(index - 1), problem(index + 1)),
                                Optional.empty()));
            }
        }
        for (Roadmap roadmap : content.catalog().roadmaps()) {
            add(Addresses.roadmap(roadmap), () -> RoadmapView.body(roadmap, content, lookup));
        }
        for (Kind kind : Kind.values()) {
            for (Term term : content.catalog().ontology().terms(kind)) {
                add(Addresses.term(term), () -> TermView.body(term, content, lookup));
            }
        }
    }

    /** Adds a generated page, unless an authored page has its address. */
    private void add(Href address, Supplier<PageBody> own) {
        if (content.routes().isGenerated(address)) {
            plan(address, () -> sheet(address, own.get(), List.of(), Optional.empty()));
        }
    }

    private void plan(Href address, Supplier<Sheet> sheet) {
        // Building a sheet again for the few pages that changed costs less than holding every sheet in memory.
        sheets.putIfAbsent(address, new Planned(() -> sheet.get().digest(), sheet));
    }

    private Sheet authored(Article article) {
        Href address = content.routes().of(article);
        Translations translations = content.translations();
        Optional<PatternView> pattern = Optional.ofNullable(
                        patternOf.get(translations.original(article).page().path()))
                .map(this::view);

        PageBody own = ArticleView.body(article, pattern, content, lookup);
        return sheet(address, own, List.of(), Optional.of(body(article)));
    }

    private Sheet.Body body(Article article) {
        Href address = content.routes().of(article);
        List<String> hrefs = content.links().of(article).stream()
                .map(target -> target.href().from(address, namedIndex))
                .toList();
        Strings strings = content.theme().strings(content.translations().language(article));
        return new Sheet.Body(
                article,
                hrefs,
                article.page().front().markmap()
                        ? ProblemMarks.of(hrefs, address, content.catalog(), content.settings(), namedIndex)
                        : ProblemMarks.NONE,
                Badges.captions(article, content.proofs(), strings),
                GuideContents.of(article, content.catalog(), strings));
    }

    private Sheet sheet(Href address, PageBody own, List<Optional<Link>> neighbours, Optional<Sheet.Body> body) {
        PageView page = PageView.of(address, own, content, neighbours, closedItems);
        return new Sheet(page, own.view(), page.language(), body);
    }

    private PageBody index(String kind, Record view) {
        return PageBody.plain(
                kind, content.strings().get(kind), content.strings().get(kind + "_about"), view);
    }

    private PatternView view(PatternPages pattern) {
        return PatternView.of(pattern, content, lookup);
    }

    private Optional<Link> problem(int index) {
        List<Problem> problems = content.catalog().problems();
        return index < 0 || index >= problems.size()
                ? Optional.empty()
                : Optional.of(new Link(Titles.of(problems.get(index)), Addresses.problem(problems.get(index))));
    }
}
