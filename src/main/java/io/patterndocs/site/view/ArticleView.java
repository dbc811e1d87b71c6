package io.patterndocs.site.view;

import io.patterndocs.internal.practice.Exercises;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Page;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.internal.catalog.CatalogIndex;
import io.patterndocs.site.view.internal.catalog.RoadmapSteps;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.Outline;
import io.patterndocs.site.view.internal.parts.PageBody;
import io.patterndocs.site.view.internal.parts.Prose;
import java.util.List;
import java.util.Optional;

/**
 * An authored page or a guide.
 *
 * @param titled whether its text has a top heading of its own
 * @param draft whether only the preview shows it
 * @param pattern present on a guide, an intuition page, and a page at a pattern's own address
 * @param roadmaps the roadmaps to offer; empty except on the home page
 * @param patterns every pattern; empty except on the page at {@code patterns/}
 */
record ArticleView(
        boolean titled,
        boolean markmap,
        boolean draft,
        List<Link> tags,
        Optional<PatternView> pattern,
        List<RoadmapSteps> roadmaps,
        List<PatternView> patterns,
        Optional<Exercises.Exercise> practice) {

    static PageBody body(Article article, Optional<PatternView> pattern, SiteContent content, CatalogIndex lookup) {
        Page page = article.page();
        Href address = content.routes().of(content.translations().original(article));
        boolean titled = page.guide().isPresent() ? Titles.heading(article).isPresent() : showsTitle(article, content);
        List<String> sources = page.guide()
                .map(guide -> guide.parts().stream().map(Guide.Part::file).toList())
                .orElse(List.of());
        return new PageBody(
                page.guide().isPresent() ? "guide" : "article",
                content.title(article),
                description(article),
                Outline.of(article),
                sources,
                new ArticleView(
                        titled,
                        page.front().markmap(),
                        content.routes().isDraft(article),
                        PageTagView.tagsOf(article),
                        pattern,
                        address.equals(Href.HOME) ? lookup.roadmapSteps() : List.of(),
                        address.equals(Addresses.PATTERNS) ? PatternView.all(content, lookup) : List.of(),
                        Optional.ofNullable(content.exercises().ofPages().get(page.path()))),
                List.of(article));
    }

    /** In a vault, a top heading that does not open a note is one of its sections. */
    private static boolean showsTitle(Article article, SiteContent content) {
        boolean note = content.project().settings().vault().present()
                && !content.routes().of(article).equals(Href.HOME);
        return note
                ? Titles.opensWithOnlyTopHeading(article)
                : article.rendered().summary().hasTopHeading();
    }

    /** The description in the front matter, or else the start of the text. */
    private static String description(Article article) {
        if (!article.page().front().description().isBlank()) {
            return article.page().front().description();
        }
        return Prose.brief(article.rendered().summary().opening());
    }
}
