package io.patterndocs.site.view;

import io.patterndocs.markdown.Article;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Term;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.internal.catalog.CatalogIndex;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import java.util.List;
import java.util.Optional;

/**
 * A pattern: its pages and its problems.
 *
 * @param summary the summary of its kernel
 * @param problems the problems in its guide
 * @param practice other problems with its kernel
 */
record PatternView(
        String name,
        String title,
        String summary,
        Href url,
        Link kernel,
        Link guide,
        Optional<Link> intuition,
        List<ProblemLink> problems,
        List<ProblemLink> practice,
        List<Link> roadmaps) {
    /** How many further problems are listed. The kernel's page has them all. */
    private static final int MOST_PRACTICE = 30;

    record Index(List<PatternView> patterns) {}

    static List<PatternView> all(SiteContent content, CatalogIndex lookup) {
        return content.patterns().stream()
                .map(pattern -> of(pattern, content, lookup))
                .toList();
    }

    static PatternView of(PatternPages pattern, SiteContent content, CatalogIndex lookup) {
        String kernel = pattern.guide().kernel();
        Optional<Term> term = content.catalog().ontology().find(Kind.API_KERNELS, kernel);
        List<ProblemLink> problems = lookup.problems(pattern);
        List<ProblemLink> practice = lookup.problems(Kind.API_KERNELS, kernel).stream()
                .map(ProblemLink::of)
                .filter(problem ->
                        problems.stream().noneMatch(taught -> taught.id().equals(problem.id())))
                .limit(MOST_PRACTICE)
                .toList();
        return new PatternView(
                pattern.name(),
                pattern.title(),
                term.map(Term::summary).orElse(""),
                pattern.address(),
                lookup.link(Kind.API_KERNELS, kernel),
                link(pattern.article(), content),
                pattern.intuition().map(page -> link(page, content)),
                problems,
                practice,
                term.map(lookup::roadmaps).orElse(List.of()).stream()
                        .map(lookup::link)
                        .toList());
    }

    private static Link link(Article article, SiteContent content) {
        return new Link(Titles.of(article), content.routes().of(article));
    }
}
