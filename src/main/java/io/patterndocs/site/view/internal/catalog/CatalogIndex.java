package io.patterndocs.site.view.internal.catalog;

import io.patterndocs.model.Catalog;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Tag;
import io.patterndocs.model.Term;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Routes;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.internal.GuideIndex;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Reverse lookups over the catalog: which problems have a term, and which guides and roadmaps have a problem. */
public final class CatalogIndex {
    private final Catalog catalog;
    private final Routes routes;
    private final ProblemNames names;
    private final List<RoadmapSteps> roadmapSteps;
    private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    private final Map<String, List<Problem>> tagged = new HashMap<>();
    private final Map<String, List<Term>> narrower = new HashMap<>();
    private final Map<String, List<Term>> terms = new HashMap<>();
    private final Map<String, List<Problem>> variants = new HashMap<>();
    private final Map<String, List<PatternPages>> guides = new HashMap<>();
    private final Map<String, List<Link>> sections = new HashMap<>();
    private final Map<String, List<Roadmap>> roadmaps = new HashMap<>();
    private final Map<String, List<ProblemLink>> taught = new HashMap<>();
    private final Map<String, Link> links = new ConcurrentHashMap<>();
    private final Map<String, Roadmap> roadmapsById = new HashMap<>();

    public CatalogIndex(Catalog catalog, Routes routes, List<PatternPages> patterns, GuideIndex guideIndex) {
        this.catalog = catalog;
        this.routes = routes;
        indexProblems();
        indexTerms();
        names = new ProblemNames(catalog, guideIndex);
        patterns.forEach(pattern -> indexGuide(pattern, guideIndex.problems().getOrDefault(pattern.name(), List.of())));
        indexRoadmaps();
        roadmapSteps = RoadmapSteps.all(catalog, names);
    }

    private void indexProblems() {
        for (Problem problem : catalog.problems()) {
            for (Tag tag : problem.allTags()) {
                use(problem, tag.kind(), tag.id());
            }
            problem.lineage().baseForKernel().ifPresent(kernel -> use(problem, Kind.API_KERNELS, kernel.id()));
            for (Ref parent : problem.lineage().parents()) {
                catalog.problem(parent.id()).ifPresent(found -> add(variants, found.stem(), problem));
            }
        }
    }

    private void indexTerms() {
        for (Kind kind : Kind.values()) {
            for (Term term : catalog.ontology().terms(kind)) {
                kinds.add(kind);
                term.parent().ifPresent(parent -> add(narrower, key(kind, parent.id()), term));
                term.kernel().ifPresent(kernel -> add(narrower, key(Kind.API_KERNELS, kernel.id()), term));
            }
        }
    }

    private void indexGuide(PatternPages pattern, List<GuideIndex.Section> snippets) {
        add(guides, key(Kind.API_KERNELS, pattern.guide().kernel()), pattern);
        Map<String, ProblemLink> problems = new LinkedHashMap<>();
        for (GuideIndex.Section snippet : snippets) {
            ProblemLink problem = names.link(snippet.id());
            if (problems.putIfAbsent(problem.id(), problem) == null) {
                add(guides, problem.id(), pattern);
                add(
                        sections,
                        problem.id(),
                        new Link(pattern.title(), routes.of(pattern.article()).at(snippet.anchor())));
            }
        }
        taught.put(pattern.name(), List.copyOf(problems.values()));
    }

    private void indexRoadmaps() {
        for (Roadmap roadmap : catalog.roadmaps()) {
            roadmapsById.putIfAbsent(Ontology.key(roadmap.id()), roadmap);
            roadmap.kernel().ifPresent(kernel -> add(roadmaps, key(Kind.API_KERNELS, kernel.id()), roadmap));
            for (Roadmap.Step step : roadmap.steps()) {
                catalog.problem(step.problem().id()).ifPresent(problem -> add(roadmaps, problem.id(), roadmap));
            }
        }
    }

    /** The problems with a tag. One that has a pattern has that pattern's kernel too. */
    public List<Problem> problems(Kind kind, String id) {
        return tagged.getOrDefault(key(kind, id), List.of());
    }

    /** The problems that a guide has a snippet for, in its order. */
    public List<ProblemLink> problems(PatternPages pattern) {
        return taught.getOrDefault(pattern.name(), List.of());
    }

    public ProblemNames names() {
        return names;
    }

    public List<RoadmapSteps> roadmapSteps() {
        return roadmapSteps;
    }

    /** The terms of one kind that a problem has and the ontology knows. */
    public List<Term> terms(Problem problem, Kind kind) {
        return terms.getOrDefault(problem.stem(), List.of()).stream()
                .filter(term -> term.kind() == kind)
                .toList();
    }

    public boolean hasTerms(Kind kind) {
        return kinds.contains(kind);
    }

    /** A term's children, or a kernel's patterns. */
    public List<Term> narrower(Term term) {
        return narrower.getOrDefault(key(term.kind(), term.id()), List.of());
    }

    public List<Problem> variants(Problem problem) {
        return variants.getOrDefault(problem.stem(), List.of());
    }

    public List<PatternPages> guides(String problemId) {
        return guides.getOrDefault(problemId, List.of());
    }

    /** Links to a problem's section in each guide. */
    public List<Link> sections(Problem problem) {
        return sections.getOrDefault(problem.id(), List.of());
    }

    public List<PatternPages> guides(Term term) {
        return guides.getOrDefault(key(term.kind(), term.id()), List.of());
    }

    public List<Roadmap> roadmaps(String problemId) {
        return roadmaps.getOrDefault(problemId, List.of());
    }

    public List<Roadmap> roadmaps(Term term) {
        return roadmaps.getOrDefault(key(term.kind(), term.id()), List.of());
    }

    /** A tag's page, or its bare name if the ontology does not know it. */
    public Link link(Kind kind, String id) {
        Roadmap roadmap = kind == Kind.ROADMAPS ? roadmapsById.get(Ontology.key(id)) : null;
        if (roadmap != null) {
            return link(roadmap);
        }
        return catalog.ontology().find(kind, id).map(this::link).orElse(new Link(id, Href.NONE));
    }

    public Link link(Term term) {
        return links.computeIfAbsent(key(term.kind(), term.id()), key -> {
            Href page = Addresses.term(term);
            return new Link(Titles.of(term), routes.has(page) ? page : Href.NONE);
        });
    }

    public Link link(Roadmap roadmap) {
        return new Link(Titles.of(roadmap, catalog.ontology()), Addresses.roadmap(roadmap));
    }

    private void use(Problem problem, Kind kind, String id) {
        if (!add(tagged, key(kind, id), problem)) {
            return;
        }
        Optional<Term> term = catalog.ontology().find(kind, id);
        if (term.isPresent()) {
            add(terms, problem.stem(), term.get());
            if (kind == Kind.PATTERNS && term.get().kernel().isPresent()) {
                use(problem, Kind.API_KERNELS, term.get().kernel().get().id());
            }
        }
    }

    /** Appends a value unless it is a duplicate. Callers add one value's keys together, so only the last needs checking. */
    private static <T> boolean add(Map<String, List<T>> index, String key, T value) {
        List<T> values = index.get(key);
        if (values == null) {
            values = new ArrayList<>();
            index.put(key, values);
        }
        return (values.isEmpty() || values.get(values.size() - 1) != value) && values.add(value);
    }

    private static String key(Kind kind, String id) {
        return kind.name() + "/" + Ontology.key(id);
    }
}
