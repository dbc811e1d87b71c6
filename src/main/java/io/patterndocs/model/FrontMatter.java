package io.patterndocs.model;

import java.util.Optional;

/**
 * The metadata at the top of a page. A missing string is empty.
 *
 * @param markmap whether the page is a mind map
 * @param order its rank among its siblings in navigation made from the tree; pages without one follow, by name
 */
public record FrontMatter(String title, String description, boolean markmap, Optional<Integer> order) {
    public static final FrontMatter NONE = new FrontMatter("", "", false, Optional.empty());
}
