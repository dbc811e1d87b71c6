package io.patterndocs.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The project's metadata: its ontology, problems and roadmaps. */
public final class Catalog {
    private final Ontology ontology;
    private final List<Problem> problems;
    private final List<Roadmap> roadmaps;
    private final String digest;
    private final Map<String, Problem> byName = new HashMap<>();

    public Catalog(Ontology ontology, List<Problem> problems, List<Roadmap> roadmaps, String digest) {
        this.digest = digest;
        this.ontology = ontology;
        this.problems = List.copyOf(problems);
        this.roadmaps = List.copyOf(roadmaps);
        for (Problem problem : problems) {
            byName.putIfAbsent(problem.id(), problem);
            byName.putIfAbsent(problem.stem(), problem);
        }
    }

    /** A hash that changes whenever anything in the catalog does. */
    public String digest() {
        return digest;
    }

    public Ontology ontology() {
        return ontology;
    }

    /** In the order of their files' names. */
    public List<Problem> problems() {
        return problems;
    }

    /** In the order of their files' names. */
    public List<Roadmap> roadmaps() {
        return roadmaps;
    }

    /** The problem named by a number, an id, a stem or a solution such as {@code 0078#default}. */
    public Optional<Problem> problem(String name) {
        Problem exact = byName.get(name);
        return Optional.ofNullable(exact != null ? exact : byName.get(Problem.idOf(name)));
    }
}
