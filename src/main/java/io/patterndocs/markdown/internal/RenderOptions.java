package io.patterndocs.markdown.internal;

import java.util.Optional;

/**
 * Everything besides the text that a rendering depends on.
 *
 * @param sanitize whether to remove scripts, styles, event handlers and addresses of unknown schemes
 * @param mindMap whether sections and nested lists become nested {@code details} elements
 * @param slugs how MkDocs names headings, if its anchors are to work beside ours
 */
public record RenderOptions(boolean sanitize, boolean mindMap, Optional<MkDocsSlugs> slugs) {}
