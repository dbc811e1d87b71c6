package io.patterndocs.site.view.internal.parts;

import io.patterndocs.markdown.Article;
import java.util.List;

/**
 * A page's own part, without the navigation around it.
 *
 * @param kind names its template under {@code pages/}
 * @param sources the files to edit, from the root
 * @param markdown the rendered Markdown on the page, which decides whether it loads KaTeX or Mermaid
 */
public record PageBody(
        String kind,
        String title,
        String description,
        List<Outline> outline,
        List<String> sources,
        Record view,
        List<Article> markdown) {
    /** A page that shows no Markdown. */
    public PageBody(
            String kind, String title, String description, List<Outline> outline, List<String> sources, Record view) {
        this(kind, title, description, outline, sources, view, List.of());
    }

    public static PageBody plain(String kind, String title, String description, Record view) {
        return new PageBody(kind, title, description, List.of(), List.of(), view);
    }
}
