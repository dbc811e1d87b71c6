package io.patterndocs.site.view.internal.catalog;

import io.patterndocs.model.Catalog;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Term;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import io.patterndocs.site.view.internal.parts.Prose;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A roadmap as the list of its problems, from which the browser picks the reader's next one.
 *
 * @param problems in order, each once
 */
public record RoadmapSteps(String id, Link link, String description, List<ProblemLink> problems) {
    /** How many later problems a problem's page carries. If the reader has solved them all, it links to the roadmap. */
    private static final int MOST_AHEAD = 5;

    /**
     * Where a problem stands on a roadmap.
     *
     * @param step counted from 1
     * @param ahead the next few problems that have pages
     */
    public record Position(String id, Link link, int step, int steps, List<ProblemLink> ahead) {}

    /** The roadmaps in the order to offer them: general ones before those about one kernel, then as the ontology lists them. */
    static List<RoadmapSteps> all(Catalog catalog, ProblemNames names) {
        List<String> listed = catalog.ontology().terms(Kind.ROADMAPS).stream()
                .map(term -> Ontology.key(term.id()))
                .toList();
        return catalog.roadmaps().stream()
                .sorted(Comparator.comparing(
                                (Roadmap roadmap) -> roadmap.kernel().isPresent())
                        .thenComparingInt(roadmap ->
                                Math.floorMod(listed.indexOf(Ontology.key(roadmap.id())), listed.size() + 1)))
                .map(roadmap -> of(roadmap, catalog.ontology(), names))
                .filter(roadmap -> !roadmap.problems().isEmpty())
                .toList();
    }

    public static RoadmapSteps of(Roadmap roadmap, Ontology ontology, ProblemNames names) {
        return new RoadmapSteps(
                roadmap.id(),
                new Link(Titles.of(roadmap, ontology), Addresses.roadmap(roadmap)),
                Prose.brief(fullDescription(roadmap, ontology)),
                names.links(roadmap.steps().stream().map(Roadmap.Step::problem).toList()));
    }

    public List<String> ids() {
        return problems.stream().map(ProblemLink::id).toList();
    }

    public Optional<Position> position(String problemId) {
        for (int i = 0; i < problems.size(); i++) {
            if (problems.get(i).id().equals(problemId)) {
                List<ProblemLink> ahead = problems.subList(i + 1, problems.size()).stream()
                        .filter(problem -> problem.url().local())
                        .limit(MOST_AHEAD)
                        .toList();
                return Optional.of(new Position(id, link, i + 1, problems.size(), ahead));
            }
        }
        return Optional.empty();
    }

    /** Its own description, else its summary in the ontology. */
    public static String fullDescription(Roadmap roadmap, Ontology ontology) {
        return roadmap.description().isBlank()
                ? ontology.find(Kind.ROADMAPS, roadmap.id()).map(Term::summary).orElse("")
                : roadmap.description();
    }
}
