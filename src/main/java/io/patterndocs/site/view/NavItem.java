package io.patterndocs.site.view;

import io.patterndocs.site.address.Href;
import java.util.List;

/**
 * An entry of the sidebar. Only the branch that holds the page has its children listed.
 *
 * @param state {@code current} for the page itself, {@code open} for a section that holds it, {@code more} for a link
 *     that stands for entries left out, else empty
 * @param section whether there are pages under it
 */
record NavItem(String title, Href url, String state, boolean section, List<NavItem> children) {}
