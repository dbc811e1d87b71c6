package io.patterndocs.site.view;

import io.patterndocs.markdown.Article;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.PageBody;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The list of the pages that have one tag in their front matter. */
record PageTagView(List<Link> pages) {

    /** Each tag's page by its address. Of two spellings of a tag, the first is its title. */
    static Map<Href, Supplier<PageBody>> all(SiteContent content) {
        Map<String, Href> addresses = new HashMap<>();
        Map<Href, List<Article>> pages = new HashMap<>();
        Map<Href, Supplier<PageBody>> bodies = new LinkedHashMap<>();
        for (Article article : content.routes().articles()) {
            for (String tag : article.page().front().tags()) {
                Href address = addresses.computeIfAbsent(tag, Addresses::pageTag);
                List<Article> tagged = pages.computeIfAbsent(address, unused -> new ArrayList<>());
                // Two spellings of a tag on one page list it once.
                if (tagged.isEmpty()
                        || !tagged.get(tagged.size() - 1)
                                .page()
                                .path()
                                .equals(article.page().path())) {
                    tagged.add(article);
                }
                bodies.putIfAbsent(address, () -> body(tag, tagged, content));
            }
        }
        return bodies;
    }

    private static PageBody body(String tag, List<Article> tagged, SiteContent content) {
        List<Link> links = tagged.stream()
                .map(page -> new Link(content.title(page), content.routes().of(page)))
                .toList();
        return PageBody.plain("tag", tag, content.strings().get("tagged", links.size()), new PageTagView(links));
    }

    static List<Link> tagsOf(Article article) {
        return article.page().front().tags().stream()
                .map(tag -> new Link(tag, Addresses.pageTag(tag)))
                .toList();
    }
}
