package io.patterndocs.site.view.internal.parts;

import io.patterndocs.site.address.Href;
import io.patterndocs.site.nav.PatternPages;

/**
 * A title and where it leads.
 *
 * @param url {@link Href#NONE} for a name that has no page
 */
public record Link(String title, Href url) {
    /** The host of a web address, without {@code www.}, as the text of a link to it. */
    public static String host(String url) {
        String[] parts = url.split("[/?#]", 4);
        return parts.length < 3 ? "" : parts[2].substring(parts[2].startsWith("www.") ? "www.".length() : 0);
    }

    /** A pattern's own page. */
    public static Link of(PatternPages pattern) {
        return new Link(pattern.title(), pattern.address());
    }
}
