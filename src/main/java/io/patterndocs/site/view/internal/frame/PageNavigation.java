package io.patterndocs.site.view.internal.frame;

import io.patterndocs.markdown.Article;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Routes;
import io.patterndocs.site.address.Translations;
import io.patterndocs.site.nav.NavNode;
import io.patterndocs.site.nav.Navigation;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.theme.Strings;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.source.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The navigation as one page sees it, in that page's language. */
public final class PageNavigation {
    /** The most entries shown of one level, so that pages do not grow with the site. */
    private static final int MOST_SIBLINGS = 40;

    private final Navigation navigation;
    private final Routes routes;
    private final Translations translations;
    private final Strings strings;
    private final String language;
    private final Href listed;
    private final boolean exact;
    private final List<Integer> trail;
    private final Map<String, List<NavItem>> closedItems;

    /** All pages share {@code closedItems}, which holds each level's entries by its language and trail. */
    public PageNavigation(
            Navigation navigation,
            Routes routes,
            Translations translations,
            Strings strings,
            Href page,
            String language,
            Map<String, List<NavItem>> closedItems) {
        this.closedItems = closedItems;
        this.navigation = navigation;
        this.routes = routes;
        this.translations = translations;
        this.strings = strings;
        this.language = language;

        Href own = navigation.lists(page)
                ? page
                : routes.at(page)
                        .map(article -> routes.of(translations.original(article)))
                        .orElse(page);
        exact = navigation.lists(own);
        listed = exact ? own : nearestListed(own, navigation);
        trail = listed.local() ? navigation.trail(listed) : List.of();
    }

    public List<NavItem> sidebar() {
        return level(navigation.top(), 0, Href.NONE);
    }

    /** The sections above the page. */
    public List<Link> breadcrumbs() {
        List<Link> links = new ArrayList<>();
        List<NavNode> nodes = navigation.top();
        for (int index : exact ? trail.subList(0, trail.size() - 1) : trail) {
            links.add(link(nodes.get(index)));
            nodes = nodes.get(index).children();
        }
        return links;
    }

    /** A title such as "Intuition" says little alone, so a page of another section is named with that section. */
    public Optional<Link> neighbour(int steps) {

        return navigation.neighbour(listed, steps).filter(node -> exact).map(node -> {
            Link link = link(node);
            List<Integer> path = navigation.trail(node.page());
            List<Integer> above = path.subList(0, path.size() - 1);
            if (above.isEmpty() || above.equals(trail.subList(0, Math.min(trail.size(), above.size())))) {
                return link;
            }
            NavNode section = navigation.top().get(above.get(0));
            for (int index : above.subList(1, above.size())) {
                section = section.children().get(index);
            }
            return new Link(link(section).title() + ": " + link.title(), link.url());
        });
    }

    /** The home page in the reader's language. */
    public Href home() {
        return translated(Href.HOME).map(routes::of).orElse(Href.HOME);
    }

    private List<NavItem> level(List<NavNode> nodes, int depth, Href index) {
        int chosen = depth < trail.size() ? trail.get(depth) : -1;
        int start = Math.max(0, Math.min(chosen - MOST_SIBLINGS / 2, nodes.size() - MOST_SIBLINGS));
        int end = Math.min(nodes.size(), start + MOST_SIBLINGS);
        List<NavItem> items = new ArrayList<>();
        if (start > 0) {
            items.add(more(start, index, nodes.get(start - 1)));
        }
        List<NavItem> closed = closedItems.computeIfAbsent(
                language + trail.subList(0, depth),
                unused -> nodes.stream()
                        .map(node -> NavItem.closed(link(node), !node.children().isEmpty()))
                        .toList());
        items.addAll(closed.subList(start, end));
        if (chosen >= 0) {
            NavItem item = closed.get(chosen);
            NavNode node = nodes.get(chosen);
            items.set(
                    items.size() - (end - chosen),
                    new NavItem(
                            item.title(),
                            item.url(),
                            exact && depth == trail.size() - 1 ? "current" : "open",
                            item.section(),
                            node.children().isEmpty() ? List.of() : level(node.children(), depth + 1, node.page())));
        }
        if (end < nodes.size()) {
            items.add(more(nodes.size() - end, index, nodes.get(end)));
        }
        return items;
    }

    /** The link for omitted entries: to the section's index if that is generated, or else to the nearest omitted entry. */
    private NavItem more(int count, Href index, NavNode nearest) {
        boolean listsAll = index.equals(Addresses.PATTERNS) || index.equals(Addresses.ROADMAPS);
        Href url = listsAll && routes.isGenerated(index) && !index.equals(listed) ? index : nearest.landing();
        return new NavItem(strings.get("more", count), url, "more", false, List.of());
    }

    private Link link(NavNode node) {
        Href url = node.landing();
        String title = node.localized() ? strings.get(node.title()) : node.title();
        return translated(url)
                .filter(page -> !navigation.lists(routes.of(page)))
                .map(page ->
                        new Link(node.localized() || !node.page().local() ? title : Titles.of(page), routes.of(page)))
                .orElse(new Link(title, url));
    }

    private Optional<Article> translated(Href url) {
        if (!url.local()) {
            return Optional.empty();
        }

        return routes.at(url).map(translations::versions).orElse(List.of()).stream()
                .filter(page -> translations.language(page).equals(language))
                .findFirst();
    }

    private static Href nearestListed(Href page, Navigation navigation) {
        String folder = Names.parent(Names.join("", page.path()));
        for (; !folder.isEmpty(); folder = Names.parent(folder)) {
            if (navigation.lists(Href.of(folder + "/"))) {
                return Href.of(folder + "/");
            }
        }
        return Href.NONE;
    }
}
