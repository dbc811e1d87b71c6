package io.patterndocs.model;

import java.util.Optional;

/**
 * What a page says of itself between its opening {@code ---} lines. Text that it lacks is empty.
 *
 * @param markmap whether the page is a mind map
 * @param order its rank among its siblings in navigation made from the tree; pages without one follow, by name
 */
public record FrontMatter(String title, String description, boolean markmap, Optional<Integer> order) {
    public static final FrontMatter NONE = new FrontMatter("", "", false, Optional.empty());
}
