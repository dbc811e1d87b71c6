package io.patterndocs.site.view;

import io.patterndocs.model.Kind;
import io.patterndocs.model.Term;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Written;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.theme.Strings;
import io.patterndocs.site.view.internal.catalog.CatalogIndex;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.Outline;
import io.patterndocs.site.view.internal.parts.PageBody;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A kernel's or a tag's page.
 *
 * @param broader its parent, or a pattern's kernel
 * @param narrower its children, or a kernel's patterns
 */
record TermView(
        String kind,
        String id,
        String summary,
        Optional<Link> source,
        List<Link> broader,
        List<Entry> narrower,
        List<Link> guides,
        List<Link> roadmaps,
        List<ProblemLink> problems,
        Href explorer) {
    /** @param count of its problems */
    record Entry(Link link, String summary, int count) {}

    record Group(String kind, List<Entry> terms) {}

    record Index(List<Group> groups) {}

    static PageBody body(Term term, SiteContent content, CatalogIndex lookup) {
        List<Link> broader = new ArrayList<>();
        term.kernel().ifPresent(kernel -> broader.add(lookup.link(Kind.API_KERNELS, kernel.id())));
        term.parent().ifPresent(parent -> broader.add(lookup.link(term.kind(), parent.id())));
        Term kernel = term.kernel()
                .flatMap(name -> content.catalog().ontology().find(Kind.API_KERNELS, name.id()))
                .orElse(term);
        TermView view = new TermView(
                term.kind().id(),
                term.id(),
                term.summary(),
                source(term),
                broader,
                entries(lookup.narrower(term), lookup),
                lookup.guides(kernel).stream().map(Link::of).toList(),
                lookup.roadmaps(kernel).stream().map(lookup::link).toList(),
                ProblemLink.all(lookup.problems(term.kind(), term.id())),
                ExplorerView.filtered(term.kind(), term.id(), content.routes()));
        return new PageBody(
                "term",
                Titles.of(term),
                term.summary(),
                List.of(),
                List.of(term.place().file()),
                view);
    }

    static PageBody index(boolean kernels, SiteContent content, CatalogIndex lookup) {
        List<Group> groups = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<Term> terms = content.catalog().ontology().terms(kind);
            if ((kind == Kind.API_KERNELS) == kernels && !terms.isEmpty()) {
                groups.add(new Group(kind.id(), entries(terms, lookup)));
            }
        }
        Strings strings = content.strings();
        String key = kernels ? "kernels" : "tags";
        return new PageBody(
                "terms",
                strings.get(key),
                strings.get(key + "_about"),
                groups.stream()
                        .map(group -> Outline.leaf(strings.get("kinds_" + group.kind()), group.kind()))
                        .toList(),
                List.of(),
                new Index(groups));
    }

    /** A link to the term's {@code url}. */
    static Optional<Link> source(Term term) {
        return Optional.of(term.url()).filter(Written::isWeb).map(url -> new Link(Link.host(url), Href.external(url)));
    }

    private static List<Entry> entries(List<Term> terms, CatalogIndex lookup) {
        return terms.stream()
                .map(term -> new Entry(
                        lookup.link(term.kind(), term.id()),
                        term.summary(),
                        lookup.problems(term.kind(), term.id()).size()))
                .toList();
    }
}
