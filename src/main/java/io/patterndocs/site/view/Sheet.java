package io.patterndocs.site.view;

import io.patterndocs.cache.Digest;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.site.view.internal.html.GuideContents;
import io.patterndocs.site.view.internal.html.ProblemMarks;
import io.patterndocs.site.view.internal.html.TextDiagrams;
import java.util.List;
import java.util.Optional;

/**
 * All that one page is rendered from, apart from the theme and what is the same on every page.
 *
 * @param page the template variable {@code page}
 * @param view the template variable {@code view}, whose shape depends on the kind of page
 * @param body present for an authored page
 */
public record Sheet(Record page, Record view, String language, Optional<Body> body) {
    /** The template variable {@code content}. */
    public String content() {
        return body.map(Body::html).orElse("");
    }

    /**
     * The page's cache key. A template can read nothing but these records, so the key covers whatever they were built
     * from, and an edit renders again exactly the pages whose records it changes.
     */
    String digest() {
        return Digest.of(page, view, language, body.map(Body::digest));
    }

    /** An article, with the link targets and captions that fill its gaps. */
    record Body(
            Article article, List<String> hrefs, ProblemMarks marks, List<String> captions, GuideContents contents) {
        String digest() {
            return Digest.of(article.digest(), article.page().front(), hrefs, marks, captions, contents);
        }

        String html() {
            Rendered page = article.rendered();
            String html = contents.addTo(page.html(hrefs, captions));
            return marks.addTo(TextDiagrams.occurIn(page) ? TextDiagrams.align(html) : html);
        }
    }
}
