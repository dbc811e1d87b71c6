package io.patterndocs.markdown;

import io.patterndocs.model.Page;

/** A page and its rendering. */
public record Article(Page page, Rendered rendered) {}
