package io.patterndocs.pipeline;

import io.patterndocs.compose.ComposedGuide;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Catalog;
import java.util.List;

/** Everything that a site is made from, read and rendered. */
public record Content(Catalog catalog, List<ComposedGuide> guides, List<Article> articles, List<String> assets) {}
