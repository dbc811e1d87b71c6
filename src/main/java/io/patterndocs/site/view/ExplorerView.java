package io.patterndocs.site.view;

import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Tag;
import io.patterndocs.model.Term;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Percent;
import io.patterndocs.site.address.Routes;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.internal.catalog.CatalogIndex;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Every problem, with what it can be filtered by. */
record ExplorerView(List<Filter> filters, List<Row> rows) {
    /** A tag that the ontology lacks is offered once this many problems share it. */
    private static final int SHARED = 3;

    private static final List<Facet> FACETS = List.of(
            new Facet("difficulty", Kind.DIFFICULTIES),
            new Facet("pattern", Kind.PATTERNS),
            new Facet("kernel", Kind.API_KERNELS),
            new Facet("topic", Kind.TOPICS),
            new Facet("company", Kind.COMPANIES),
            new Facet("roadmap", Kind.ROADMAPS));

    private record Facet(String name, Kind kind) {}

    /** @param featured choices that come first: the patterns that have guides */
    record Filter(String name, List<Choice> featured, List<Choice> choices) {}

    record Choice(String value, String title) {}

    /** @param values the ids that a row has for one filter, with spaces between */
    record Value(String name, String values) {}

    /** @param rank orders difficulties */
    record Row(ProblemLink problem, int rank, List<Value> values, List<Link> patterns, List<String> topics) {}

    static ExplorerView of(SiteContent content, CatalogIndex lookup) {
        Map<String, Map<String, Choice>> offered = new HashMap<>();
        Map<String, Choice> guides = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        for (Problem problem : content.catalog().problems()) {
            List<Value> values = new ArrayList<>();
            List<Link> patterns = new ArrayList<>();
            List<String> topics = List.of();
            for (Facet facet : FACETS) {
                Map<String, Choice> choices = choices(problem, facet.kind(), content, lookup);
                offered.computeIfAbsent(facet.name(), name -> new HashMap<>()).putAll(choices);
                Set<String> ids = new LinkedHashSet<>();
                if (facet.kind() == Kind.PATTERNS) {
                    for (PatternPages pattern : lookup.guides(problem.id())) {
                        ids.add(value(pattern.name()));
                        guides.put(value(pattern.name()), new Choice(value(pattern.name()), pattern.title()));
                        patterns.add(Link.of(pattern));
                    }
                } else if (facet.kind() == Kind.TOPICS) {
                    topics = choices.values().stream().map(Choice::title).toList();
                }
                ids.addAll(choices.keySet());
                if (!ids.isEmpty()) {
                    values.add(new Value(facet.name(), String.join(" ", ids)));
                }
            }
            if (patterns.isEmpty()) {
                lookup.terms(problem, Kind.PATTERNS).stream()
                        .limit(1)
                        .map(lookup::link)
                        .forEach(patterns::add);
            }
            rows.add(new Row(ProblemLink.of(problem), rank(problem.difficulty(), content), values, patterns, topics));
        }
        return new ExplorerView(filters(offered, guides, content), rows);
    }

    /** The link to the explorer with one filter set, or none if no filter is for that kind. */
    static Href filtered(Kind kind, String id, Routes routes) {
        return FACETS.stream()
                .filter(facet -> facet.kind() == kind && routes.isGenerated(Addresses.PROBLEMS))
                .map(facet -> Addresses.PROBLEMS.with("?" + facet.name() + "=" + Percent.encode(value(id))))
                .findFirst()
                .orElse(Href.NONE);
    }

    private static List<Filter> filters(
            Map<String, Map<String, Choice>> offered, Map<String, Choice> guides, SiteContent content) {
        List<Filter> filters = new ArrayList<>();
        for (Facet facet : FACETS) {
            Comparator<Choice> order = Comparator.<Choice>comparingInt(
                            choice -> facet.kind() == Kind.DIFFICULTIES ? rank(choice.value(), content) : 0)
                    .thenComparing(Choice::title, String.CASE_INSENSITIVE_ORDER)
                    .thenComparing(Choice::value);
            Map<String, Choice> featured = facet.kind() == Kind.PATTERNS ? guides : Map.of();
            List<Choice> choices = offered.getOrDefault(facet.name(), Map.of()).values().stream()
                    .filter(choice -> !featured.containsKey(choice.value()))
                    .sorted(order)
                    .toList();
            if (!choices.isEmpty() || !featured.isEmpty()) {
                filters.add(new Filter(
                        facet.name(), featured.values().stream().sorted(order).toList(), choices));
            }
        }
        return filters;
    }

    private static Map<String, Choice> choices(Problem problem, Kind kind, SiteContent content, CatalogIndex lookup) {
        Map<String, Choice> choices = new LinkedHashMap<>();
        BiConsumer<String, String> offer = (id, title) -> choices.putIfAbsent(value(id), new Choice(value(id), title));
        if (kind == Kind.DIFFICULTIES) {
            if (!problem.difficulty().isEmpty()) {
                offer.accept(problem.difficulty(), Titles.words(problem.difficulty()));
            }
            return choices;
        }
        if (kind == Kind.ROADMAPS) {
            lookup.roadmaps(problem.id())
                    .forEach(roadmap ->
                            offer.accept(roadmap.id(), lookup.link(roadmap).title()));
        }
        lookup.terms(problem, kind)
                .forEach(term ->
                        offer.accept(term.id(), lookup.link(kind, term.id()).title()));
        Ontology ontology = content.catalog().ontology();
        for (Tag tag : problem.allTags()) {
            if (tag.kind() == kind && ontology.find(tag).isEmpty()) {
                boolean paged = lookup.link(kind, tag.id()).url().local();
                if (paged || lookup.problems(kind, tag.id()).size() >= SHARED || !lookup.hasTerms(kind)) {
                    offer.accept(
                            Ontology.key(tag.id()),
                            paged ? lookup.link(kind, tag.id()).title() : Titles.words(tag.id()));
                }
            }
        }
        return choices;
    }

    private static int rank(String difficulty, SiteContent content) {
        int usual = List.of("easy", "medium", "hard").indexOf(difficulty) + 1;
        return content.catalog()
                .ontology()
                .find(Kind.DIFFICULTIES, difficulty)
                .map(Term::level)
                .filter(level -> level > 0)
                .orElse(usual);
    }

    private static String value(String id) {
        return id.replace(' ', '_');
    }
}
