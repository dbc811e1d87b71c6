package io.patterndocs.site.view;

import java.util.List;

/**
 * What is a page's own, before the site's frame is put round it.
 *
 * @param kind names its template under {@code pages/}
 * @param sources the files to edit, from the root
 */
record PageBody(
        String kind, String title, String description, List<Outline> outline, List<String> sources, Record view) {
    static PageBody plain(String kind, String title, String description, Record view) {
        return new PageBody(kind, title, description, List.of(), List.of(), view);
    }
}
