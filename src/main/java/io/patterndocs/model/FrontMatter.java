package io.patterndocs.model;

import java.util.List;
import java.util.Optional;

/**
 * The metadata at the top of a page. A missing string is empty.
 *
 * @param markmap whether the page is a mind map
 * @param order its rank among its siblings in navigation made from the tree; pages without one follow, by name
 * @param answers which results its examples accept: {@code exact}, {@code any-order}, {@code any-outer-order} or
 *     {@code several}
 * @param tolerance how far from an example's output a number may be
 * @param stress whether its problems may be stressed
 * @param practice whether it may have the practice editor
 */
public record FrontMatter(
        String title,
        String description,
        boolean markmap,
        Optional<Integer> order,
        String answers,
        List<String> tags,
        Optional<Double> tolerance,
        boolean stress,
        boolean practice) {
    public static final FrontMatter NONE = new FrontMatter("", "", false, Optional.empty());

    public FrontMatter(String title, String description, boolean markmap, Optional<Integer> order) {
        this(title, description, markmap, order, "", List.of());
    }

    public FrontMatter(
            String title,
            String description,
            boolean markmap,
            Optional<Integer> order,
            String answers,
            List<String> tags) {
        this(title, description, markmap, order, answers, tags, Optional.empty(), true, true);
    }

    public FrontMatter withTitle(String newTitle) {
        return new FrontMatter(newTitle, description, markmap, order, answers, tags, tolerance, stress, practice);
    }
}
