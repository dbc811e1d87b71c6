package io.patterndocs.site.view;

import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Solution;
import io.patterndocs.model.Tag;
import io.patterndocs.model.Term;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.internal.catalog.CatalogIndex;
import io.patterndocs.site.view.internal.html.PassageHtml;
import io.patterndocs.site.view.internal.parts.Link;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One hint on a problem's page.
 *
 * @param id its anchor
 * @param kind {@code pattern}, {@code kernel}, {@code tools}, {@code changes}, {@code author} or {@code complexity}
 * @param texts plain text
 * @param html what the author wrote
 */
record HintView(String id, String kind, List<Idea> ideas, List<String> texts, String html) {

    /** A term of the ontology, and its summary. */
    record Idea(Link link, String summary) {}

    /** The hints that the metadata allows, from the most general to the most specific. */
    static List<HintView> all(Problem problem, Ontology ontology, CatalogIndex lookup, PassageHtml html) {
        List<Idea> patterns = ideas(problem, Kind.PATTERNS, ontology, lookup);
        List<Idea> kernels = ideas(problem, Kind.API_KERNELS, ontology, lookup);
        List<HintView> hints = new ArrayList<>();
        if (!patterns.isEmpty() || !lookup.guides(problem.id()).isEmpty()) {
            hints.add(of("pattern", patterns, List.of()));
        }
        if (!kernels.isEmpty()) {
            hints.add(of("kernel", kernels, List.of()));
        }
        for (Kind kind : List.of(Kind.ALGORITHMS, Kind.DATA_STRUCTURES, Kind.TOPICS)) {
            List<Idea> tools = hints.isEmpty() ? ideas(problem, kind, ontology, lookup) : List.of();
            if (!tools.isEmpty()) {
                hints.add(of("tools", tools, List.of()));
            }
        }
        Optional<Solution> main = problem.solutions().stream()
                .filter(solution -> solution.key().equals("default"))
                .findFirst()
                .or(() -> problem.solutions().stream().findFirst());
        List<String> changes = problem.lineage().changes().isEmpty()
                ? main.map(Solution::delta).filter(delta -> !delta.isBlank()).stream()
                        .toList()
                : problem.lineage().changes();
        if (!changes.isEmpty() || !problem.lineage().parents().isEmpty()) {
            hints.add(of("changes", List.of(), changes));
        }
        List<String> own = html.of(problem.statement().hints());
        for (int i = 0; i < own.size(); i++) {
            hints.add(new HintView(authorAnchor(i), "author", List.of(), List.of(), own.get(i)));
        }
        main.map(Solution::complexity)
                .filter(complexity -> !complexity.isBlank())
                .ifPresent(complexity -> hints.add(of("complexity", List.of(), List.of(complexity))));
        return hints;
    }

    static String authorAnchor(int index) {
        return "hint-author-" + (index + 1);
    }

    private static HintView of(String kind, List<Idea> ideas, List<String> texts) {
        return new HintView("hint-" + kind, kind, ideas, texts, "");
    }

    /** The problem's tags of one kind, and for kernels also those of its patterns. */
    private static List<Idea> ideas(Problem problem, Kind kind, Ontology ontology, CatalogIndex lookup) {
        Map<String, Idea> ideas = new LinkedHashMap<>();
        for (Term term : lookup.terms(problem, kind)) {
            ideas.put(Ontology.key(term.id()), new Idea(lookup.link(term), term.summary()));
        }
        for (Tag tag : problem.allTags()) {
            if (tag.kind() == kind && ontology.find(kind, tag.id()).isEmpty()) {
                ideas.putIfAbsent(Ontology.key(tag.id()), new Idea(new Link(Titles.words(tag.id()), Href.NONE), ""));
            }
        }
        return List.copyOf(ideas.values());
    }
}
