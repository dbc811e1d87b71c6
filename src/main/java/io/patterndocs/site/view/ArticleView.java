package io.patterndocs.site.view;

import io.patterndocs.internal.practice.Exercises;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Page;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.source.Names;
import java.util.List;
import java.util.Optional;

/**
 * An authored page or a guide.
 *
 * @param titled whether its text has a top heading of its own
 * @param draft whether only the preview shows it
 * @param pattern present on a guide, an intuition page, and a page at a pattern's own address
 * @param roadmaps those to offer, on the home page
 * @param patterns all of them, on a page at {@code patterns/}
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
    private static final int DESCRIPTION_LENGTH = 160;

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
    static String description(Article article) {
        if (!article.page().front().description().isBlank()) {
            return article.page().front().description();
        }
        return brief(article.rendered().summary().opening());
    }

    /** Shortens text to one line, cutting between words. */
    static String brief(String text) {
        String line = Names.oneLine(text.substring(0, Math.min(text.length(), 2 * DESCRIPTION_LENGTH)));
        if (line.length() <= DESCRIPTION_LENGTH) {
            return line;
        }
        int end = line.lastIndexOf(' ', DESCRIPTION_LENGTH);
        if (end < DESCRIPTION_LENGTH / 2) {
            end = DESCRIPTION_LENGTH - (Character.isLowSurrogate(line.charAt(DESCRIPTION_LENGTH)) ? 1 : 0);
        }
        return line.substring(0, end) + "…";
    }
}
