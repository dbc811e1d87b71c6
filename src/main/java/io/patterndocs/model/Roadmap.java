package io.patterndocs.model;

import io.patterndocs.diagnostic.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A learning path, read from any of the supported file formats. A missing string is empty.
 *
 * @param id safe as one segment of an address
 * @param prerequisites what a learner should know first, in prose
 * @param stages stages or groups in order; a plain list of steps is one stage with an empty name
 * @param notes the closing summary
 */
public record Roadmap(
        String id,
        String name,
        String description,
        Optional<Ref> kernel,
        List<String> prerequisites,
        List<String> objectives,
        List<Stage> stages,
        List<Note> notes,
        Place place) {

    /** A named group of consecutive steps. */
    public record Stage(
            String name,
            String description,
            Optional<Ref> pattern,
            List<String> objectives,
            List<String> focusPoints,
            List<Step> steps) {}

    /**
     * One problem to solve.
     *
     * @param problem as written; it may have no file
     * @param prerequisites the problems to solve first
     */
    public record Step(
            Ref problem,
            String title,
            String difficulty,
            String role,
            Optional<Ref> pattern,
            List<Ref> prerequisites,
            String delta,
            String note,
            List<String> concepts) {}

    public List<Step> steps() {
        List<Step> all = new ArrayList<>();
        for (Stage stage : stages) {
            all.addAll(stage.steps());
        }
        return all;
    }
}
