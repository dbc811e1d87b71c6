package io.patterndocs.site.view;

import io.patterndocs.model.Catalog;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Roadmap;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.internal.catalog.CatalogIndex;
import io.patterndocs.site.view.internal.catalog.RoadmapSteps;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.Outline;
import io.patterndocs.site.view.internal.parts.PageBody;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import io.patterndocs.site.view.internal.parts.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A roadmap's page.
 *
 * @param problems the ids of its problems, each once
 * @param others problems that carry its tag and are in none of its stages
 */
record RoadmapView(
        List<Prose> description,
        Optional<Link> kernel,
        List<Link> guides,
        Optional<Link> source,
        Href explorer,
        List<String> prerequisites,
        List<String> objectives,
        List<String> problems,
        Optional<GraphView> graph,
        List<Stage> stages,
        List<ProblemLink> others,
        List<Prose.Remark> notes,
        RoadmapSteps steps) {
    /** @param id its anchor */
    record Stage(
            String id,
            String name,
            List<Prose> description,
            Optional<Link> pattern,
            List<String> objectives,
            List<String> focusPoints,
            List<Step> steps) {}

    /** @param label the step's own title, where it differs from the problem's */
    record Step(
            ProblemLink problem,
            String label,
            String role,
            Optional<Link> pattern,
            List<ProblemLink> prerequisites,
            String delta,
            List<Prose> notes,
            List<String> concepts) {}

    record Card(Link link, String description, List<String> problems) {}

    record Index(List<Card> roadmaps) {}

    static PageBody body(Roadmap roadmap, SiteContent content, CatalogIndex lookup) {
        Ontology ontology = content.catalog().ontology();
        List<Stage> stages = new ArrayList<>();
        for (Roadmap.Stage stage : roadmap.stages()) {
            stages.add(new Stage(
                    anchor(stages.size()),
                    stage.name(),
                    Prose.of(stage.description()),
                    stage.pattern().map(pattern -> lookup.link(Kind.PATTERNS, pattern.id())),
                    stage.objectives(),
                    stage.focusPoints(),
                    stage.steps().stream().map(step -> step(step, lookup)).toList()));
        }
        RoadmapSteps steps = RoadmapSteps.of(roadmap, ontology, lookup.names());
        List<String> problems = steps.ids();
        Set<String> listed = new HashSet<>(problems);
        RoadmapView view = new RoadmapView(
                Prose.of(RoadmapSteps.fullDescription(roadmap, ontology)),
                roadmap.kernel().map(kernel -> lookup.link(Kind.API_KERNELS, kernel.id())),
                guides(roadmap, problems, ontology, lookup),
                ontology.find(Kind.ROADMAPS, roadmap.id()).flatMap(TermView::source),
                ExplorerView.filtered(Kind.ROADMAPS, roadmap.id(), content.routes()),
                roadmap.prerequisites(),
                roadmap.objectives(),
                problems,
                RoadmapGraph.of(stages, content.strings()),
                stages,
                ProblemLink.all(lookup.problems(Kind.ROADMAPS, roadmap.id())).stream()
                        .filter(problem -> !listed.contains(problem.id()))
                        .toList(),
                Prose.remarks(roadmap.notes()),
                steps);
        return new PageBody(
                "roadmap",
                Titles.of(roadmap, ontology),
                steps.description(),
                stages.stream()
                        .filter(stage -> !stage.name().isEmpty())
                        .map(stage -> Outline.leaf(stage.name(), stage.id()))
                        .toList(),
                List.of(roadmap.place().file()),
                view);
    }

    static Index index(SiteContent content, CatalogIndex lookup) {
        Catalog catalog = content.catalog();
        return new Index(catalog.roadmaps().stream()
                .map(roadmap -> RoadmapSteps.of(roadmap, catalog.ontology(), lookup.names()))
                .map(steps -> new Card(steps.link(), steps.description(), steps.ids()))
                .toList());
    }

    static String anchor(int stage) {
        return "stage-" + (stage + 1);
    }

    /** Its kernel's guides, and any guide of whose problems it has at least half. */
    private static List<Link> guides(Roadmap roadmap, List<String> problems, Ontology ontology, CatalogIndex lookup) {
        Map<String, Link> guides = new LinkedHashMap<>();
        Consumer<PatternPages> add = pattern -> guides.putIfAbsent(pattern.name(), Link.of(pattern));
        roadmap.kernel()
                .flatMap(kernel -> ontology.find(Kind.API_KERNELS, kernel.id()))
                .ifPresent(kernel -> lookup.guides(kernel).forEach(add));
        Map<String, Integer> shared = new HashMap<>();
        for (String problem : problems) {
            for (PatternPages pattern : lookup.guides(problem)) {
                if (2 * shared.merge(pattern.name(), 1, Integer::sum)
                        >= lookup.problems(pattern).size()) {
                    add.accept(pattern);
                }
            }
        }
        return List.copyOf(guides.values());
    }

    private static Step step(Roadmap.Step step, CatalogIndex lookup) {
        ProblemLink known = lookup.names().link(step.problem().id());
        String title = known.url().local() || step.title().isBlank() ? known.title() : step.title();
        String difficulty = known.difficulty().isEmpty() ? step.difficulty() : known.difficulty();
        return new Step(
                new ProblemLink(known.id(), known.number(), title, known.url(), difficulty),
                step.title().equalsIgnoreCase(title) ? "" : step.title(),
                Titles.words(step.role()),
                step.pattern().map(pattern -> lookup.link(Kind.PATTERNS, pattern.id())),
                lookup.names().links(step.prerequisites()),
                step.delta(),
                Prose.of(step.note()),
                step.concepts());
    }
}
