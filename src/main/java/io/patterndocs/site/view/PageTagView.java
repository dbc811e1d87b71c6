package io.patterndocs.site.view;

import io.patterndocs.markdown.Article;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The list of the pages that have one tag in their front matter. */
record PageTagView(List<Link> pages) {

    /** Each tag's page by its address. Of two spellings of a tag, the first is its title. */
    static Map<Href, Supplier<PageBody>> all(SiteContent content) {
        Map<Href, Set<Link>> pages = new HashMap<>();
        Map<Href, Supplier<PageBody>> bodies = new LinkedHashMap<>();
        for (Article article : content.routes().articles()) {
            for (Link tag : tagsOf(article)) {
                Set<Link> tagged = pages.computeIfAbsent(tag.url(), address -> new LinkedHashSet<>());
                tagged.add(new Link(content.title(article), content.routes().of(article)));
                bodies.putIfAbsent(
                        tag.url(),
                        () -> PageBody.plain(
                                "tag",
                                tag.title(),
                                content.strings().get("tagged", tagged.size()),
                                new PageTagView(List.copyOf(tagged))));
            }
        }
        return bodies;
    }

    static List<Link> tagsOf(Article article) {
        return article.page().front().tags().stream()
                .map(tag -> new Link(tag, Addresses.pageTag(tag)))
                .toList();
    }
}
