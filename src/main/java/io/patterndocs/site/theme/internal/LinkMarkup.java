package io.patterndocs.site.theme.internal;

import io.patterndocs.markdown.Html;
import io.patterndocs.site.address.Href;

/**
 * A link that a template sees as a finished {@code a} element. A sidebar has dozens on every page, and printing one
 * value is much faster than printing its parts.
 *
 * @param afterAddress the HTML that follows the address
 */
public record LinkMarkup(Href url, String afterAddress) {
    public static LinkMarkup of(Href url, String cssClass, boolean current, String text) {
        return new LinkMarkup(
                url,
                (cssClass.isEmpty() ? "" : "\" class=\"" + cssClass) + (current ? "\" aria-current=\"page" : "") + "\">"
                        + Html.escape(text) + "</a>");
    }

    /** The element, given its address from the page that shows it. */
    public String html(String address) {
        return "<a href=\"" + Html.escape(address) + afterAddress;
    }
}
