package io.patterndocs.site.view.internal.frame;

import io.patterndocs.cache.Digest;
import io.patterndocs.cache.internal.Keyed;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.theme.internal.LinkMarkup;
import io.patterndocs.site.view.internal.parts.Link;
import java.util.List;

/**
 * An entry of the sidebar. Only the branch that holds the page has its children listed.
 *
 * @param state {@code current} for the page itself, {@code open} for a section that holds it, {@code more} for a link
 *     that stands for entries left out, else empty
 * @param section whether there are pages under it
 * @param link the entry as an {@code a} element
 * @param key a digest of the rest if many pages share this entry, else empty
 */
public record NavItem(
        String title, Href url, String state, boolean section, List<NavItem> children, LinkMarkup link, String key)
        implements Keyed {
    NavItem(String title, Href url, String state, boolean section, List<NavItem> children) {
        this(
                title,
                url,
                state,
                section,
                children,
                LinkMarkup.of(url, (section ? "section " : "") + state, state.equals("current"), title),
                "");
    }

    /** An entry that is neither current nor open, and so is the same on many pages. */
    static NavItem closed(Link link, boolean section) {
        NavItem item = new NavItem(link.title(), link.url(), "", section, List.of());
        return new NavItem(item.title, item.url, item.state, section, item.children, item.link, Digest.of(item));
    }
}
