package io.patterndocs.site;

import io.patterndocs.cache.Digest;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Page;
import io.patterndocs.parallel.Once;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.SiteContent;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Coarse cache keys, which spare a build after an edit from working out what every page shows. A page can depend on its
 * own text and links, and on all that is in {@link #shared}: everything but the text of other pages.
 * {@code ArchitectureTest} keeps the views from reading more.
 */
final class PageInputs {
    private final SiteContent content;
    private final Once<String> shared;
    private final Map<String, String> byPath = new ConcurrentHashMap<>();

    PageInputs(SiteContent content) {
        this.content = content;
        this.shared = new Once<>(this::digestShared);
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
                page.text().runs(),
                content.links().of(article));
    }

    private String digestShared() {
        return Digest.of(
                content.project().settings(),
                content.catalog().digest(),
                content.proofs(),
                content.routes().articles().stream().map(this::label).toList(),
                List.copyOf(content.routes().assets()),
                content.patterns().stream()
                        .map(pattern -> List.of(
                                pattern.name(),
                                pattern.guide().kernel(),
                                pattern.article().page().path()))
                        .toList(),
                content.navigation().top(),
                content.theme().digest(),
                content.statements().all().stream().map(content.links()::of).toList(),
                content.guides());
    }

    /** What lists and links show of a page. */
    private List<Object> label(Article article) {
        Page page = article.page();
        return List.of(
                page.path(),
                page.front(),
                Titles.of(article),
                Titles.isGiven(article),
                content.translations().language(article));
    }
}
