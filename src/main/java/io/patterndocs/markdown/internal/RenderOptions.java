package io.patterndocs.markdown.internal;

import io.patterndocs.model.internal.Vault;
import java.util.Optional;

/**
 * Everything besides the text that a rendering depends on.
 *
 * @param sanitize whether to remove scripts, styles, event handlers and addresses of unknown schemes
 * @param mindMap whether sections and nested lists become nested {@code details} elements
 * @param slugs how MkDocs names headings, if its anchors are to work beside ours
 * @param vault whether Obsidian's syntax is read
 */
public record RenderOptions(boolean sanitize, boolean mindMap, Optional<MkDocsSlugs> slugs, Vault vault) {}
