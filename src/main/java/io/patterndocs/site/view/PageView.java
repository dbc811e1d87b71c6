package io.patterndocs.site.view;

import io.patterndocs.markdown.Article;
import io.patterndocs.model.Settings;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.view.internal.frame.EditLinks;
import io.patterndocs.site.view.internal.frame.NavItem;
import io.patterndocs.site.view.internal.frame.PageNavigation;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.Outline;
import io.patterndocs.site.view.internal.parts.PageBody;
import io.patterndocs.source.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What every page has: the template variable {@code page}.
 *
 * @param kind names its template under {@code pages/}
 * @param canonical its full address, or empty if the site has none
 * @param home the home page in its language
 * @param markdown its text as Markdown, if it has any
 * @param versions the page in each of its languages; none if it has only one
 * @param edits where each of its source files is edited
 */
record PageView(
        String kind,
        String title,
        String description,
        String language,
        Href url,
        String canonical,
        Href home,
        Href markdown,
        List<NavItem> navigation,
        List<Link> breadcrumbs,
        List<Outline> outline,
        Optional<Link> previous,
        Optional<Link> next,
        List<Version> versions,
        List<Link> edits,
        boolean math,
        boolean mermaid,
        boolean tabs) {
    /** @param name the language's name for itself */
    record Version(String language, String name, Href url, String canonical, boolean current) {}

    static PageView of(
            Href address,
            PageBody own,
            SiteContent content,
            List<Optional<Link>> neighbours,
            Map<String, List<NavItem>> closedItems) {
        Optional<Article> article = content.routes().at(address);
        Settings.Site settings = content.settings();
        String language = article.map(content.translations()::language).orElse(settings.language());
        PageNavigation navigation = new PageNavigation(
                content.navigation(),
                content.routes(),
                content.translations(),
                content.theme().strings(language),
                address,
                language,
                closedItems);
        List<String> sources = own.sources().isEmpty()
                ? article
                        .map(page -> Names.join(
                                content.project().folders().docs(), page.page().path()))
                        .stream()
                        .toList()
                : own.sources();
        return new PageView(
                own.kind(),
                own.title(),
                own.description(),
                language,
                address,
                address.equals(Addresses.NOT_FOUND) ? "" : canonical(address, settings),
                navigation.home(),
                article.isPresent() ? Addresses.markdown(address) : Href.NONE,
                navigation.sidebar(),
                navigation.breadcrumbs(),
                own.outline(),
                neighbours.isEmpty() ? navigation.neighbour(-1) : neighbours.get(0),
                neighbours.isEmpty() ? navigation.neighbour(1) : neighbours.get(1),
                article.map(content.translations()::versions).orElse(List.of()).stream()
                        .map(page -> version(page, address, content))
                        .toList(),
                EditLinks.of(sources, content.project()),
                own.markdown().stream().anyMatch(text -> text.rendered().math()),
                own.markdown().stream().anyMatch(text -> text.rendered().mermaid()),
                own.markdown().stream()
                        .anyMatch(text -> text.rendered().summary().hasTabs()));
    }

    private static String canonical(Href address, Settings.Site settings) {
        return settings.url().isEmpty() ? "" : settings.url() + address.fromRoot(false);
    }

    private static Version version(Article page, Href current, SiteContent content) {
        String language = content.translations().language(page);
        Href address = content.routes().of(page);
        return new Version(
                language,
                content.theme().strings(language).languageName(),
                address,
                canonical(address, content.settings()),
                address.equals(current));
    }
}
