package io.patterndocs.pipeline;

import io.patterndocs.compose.ComposedGuide;
import io.patterndocs.markdown.Article;
import java.util.List;

/** Everything that a site is made from, read and rendered. */
record LoadedContent(Metadata metadata, List<ComposedGuide> guides, List<Article> articles, List<String> assets) {}
