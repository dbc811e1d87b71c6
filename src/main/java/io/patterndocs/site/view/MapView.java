package io.patterndocs.site.view;

import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Term;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.view.internal.catalog.CatalogIndex;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The tree from kernels to patterns to problems. */
record MapView(List<Branch> branches) {
    /**
     * @param count of the problems at and under it
     * @param problems those that are under none of its branches
     */
    record Branch(
            Link link,
            String summary,
            int count,
            List<Link> guides,
            List<Branch> branches,
            List<ProblemLink> problems) {}

    static MapView of(SiteContent content, CatalogIndex lookup) {
        Ontology ontology = content.catalog().ontology();
        List<Branch> branches = new ArrayList<>();
        Set<String> shown = new HashSet<>();
        for (Term kernel : ontology.terms(Kind.API_KERNELS)) {
            List<Term> patterns = lookup.narrower(kernel).stream()
                    .filter(term -> term.kind() == Kind.PATTERNS)
                    .toList();
            List<Problem> problems = lookup.problems(Kind.API_KERNELS, kernel.id());
            problems.forEach(problem -> shown.add(problem.stem()));
            List<Link> guides = lookup.guides(kernel).stream().map(Link::of).toList();
            branches.add(branch(lookup.link(kernel), kernel.summary(), guides, patterns, problems, lookup));
        }
        List<Term> loose = ontology.terms(Kind.PATTERNS).stream()
                .filter(term -> term.kernel()
                        .flatMap(kernel -> ontology.find(Kind.API_KERNELS, kernel.id()))
                        .isEmpty())
                .toList();
        List<Problem> rest = content.catalog().problems().stream()
                .filter(problem -> !shown.contains(problem.stem()))
                .toList();
        if (!loose.isEmpty() || !rest.isEmpty()) {
            Link other = new Link(content.strings().get("map_other"), Href.NONE);
            branches.add(branch(other, "", List.of(), loose, rest, lookup));
        }
        return new MapView(branches);
    }

    private static Branch branch(
            Link link,
            String summary,
            List<Link> guides,
            List<Term> patterns,
            List<Problem> problems,
            CatalogIndex lookup) {
        List<Branch> branches = new ArrayList<>();
        Set<ProblemLink> below = new HashSet<>();
        for (Term pattern : patterns) {
            List<ProblemLink> own = ProblemLink.all(lookup.problems(Kind.PATTERNS, pattern.id()));
            below.addAll(own);
            branches.add(new Branch(lookup.link(pattern), pattern.summary(), own.size(), List.of(), List.of(), own));
        }
        List<ProblemLink> rest = ProblemLink.all(problems).stream()
                .filter(problem -> !below.contains(problem))
                .toList();
        return new Branch(link, summary, below.size() + rest.size(), guides, branches, rest);
    }
}
