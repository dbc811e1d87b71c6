package io.patterndocs.site.nav;

import io.patterndocs.site.address.Href;
import java.util.List;
import java.util.Set;

/**
 * An entry of the navigation.
 *
 * @param title its text, or the key of an interface string
 * @param localized whether the title is such a key
 * @param page {@link Href#NONE} for a section with no page of its own
 */
public record NavNode(String title, boolean localized, Href page, List<NavNode> children) {
    static NavNode of(String title, Href page) {
        return new NavNode(title, false, page, List.of());
    }

    static NavNode named(String key, Href page) {
        return new NavNode(key, true, page, List.of());
    }

    NavNode with(List<NavNode> newChildren) {
        return new NavNode(title, localized, page, List.copyOf(newChildren));
    }

    /** Where a click on it leads: its own page, else the first one under it, on the site if there is one. */
    public Href landing() {
        Href external = page;
        if (page.local()) {
            return page;
        }
        for (NavNode child : children) {
            Href landing = child.landing();
            if (landing.local()) {
                return landing;
            }
            external = external.suffix().isEmpty() ? landing : external;
        }
        return external;
    }

    /** Adds the paths of its page and of all pages under it. */
    void collect(Set<String> paths) {
        if (page.local()) {
            paths.add(page.path());
        }
        children.forEach(child -> child.collect(paths));
    }
}
