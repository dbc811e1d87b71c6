package io.patterndocs.site.view;

import io.patterndocs.site.address.Href;

/** @param url {@link Href#NONE} for a name that has no page */
record Link(String title, Href url) {}
