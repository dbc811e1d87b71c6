package io.patterndocs.site;

import io.patterndocs.cache.Digest;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.NavEntry;
import io.patterndocs.model.Page;
import io.patterndocs.parallel.Once;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.internal.EmptyPages;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.SiteContent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Coarse cache keys, so that a build after an edit need not make the view of every page. A page can depend on its
 * own text and links, and on all that is in {@link #shared}: everything but the text of other pages.
 * {@code ArchitectureTest} keeps the views from reading more.
 */
final class PageInputs {
    private final SiteContent content;
    private final Once<String> shared;
    private final Map<String, String> byPath = new ConcurrentHashMap<>();

    /** The other arguments are what the routes and the navigation of {@code content} were made from. */
    PageInputs(SiteContent content, List<Article> articles, List<String> assets, List<NavEntry> navigation) {
        this.content = content;
        this.shared = new Once<>(() -> Digest.of(
                content.project().settings(),
                content.title(),
                content.catalog().digest(),
                content.proofs(),
                content.theme().digest(),
                content.guides(),
                content.exercises().ofProblems(),
                content.statements().all().stream().map(content.links()::of).toList(),
                articles.stream().map(this::label).toList(),
                assets,
                navigation));
    }

    /** The key of a file that shows no page's text. */
    String shared() {
        return shared.get();
    }

    /** The key of the page at an address, and of its Markdown copy. */
    String of(Href address) {
        return content.routes()
                .at(address)
                .map(article -> byPath.computeIfAbsent(article.page().path(), unused -> digest(article)))
                .orElseGet(shared);
    }

    private String digest(Article article) {
        Page page = article.page();
        return Digest.of(
                shared(),
                article.digest(),
                page.guide(),
                Optional.ofNullable(content.exercises().ofPages().get(page.path())),
                page.text().runs(),
                content.links().of(article));
    }

    /** The facts about a page that other pages may show. */
    private List<Object> label(Article article) {
        Page page = article.page();
        return List.of(
                page.path(),
                page.front(),
                page.guide().map(guide -> List.of(guide.pattern(), guide.kernel())),
                Titles.heading(article).map(Rendered.Heading::text),
                content.translations().language(article),
                EmptyPages.isEmpty(article));
    }
}
