package io.patterndocs.markdown;

import io.patterndocs.model.Page;

/**
 * A page and its rendering.
 *
 * @param digest of the page's text and of how it was rendered
 */
public record Article(Page page, Rendered rendered, String digest) {}
