/**
 * Renders Markdown as HTML. Start at {@link io.patterndocs.markdown.Markdown}, then read {@code BlockWriter}, which
 * writes the syntax tree and collects its headings, links, fences and searchable text on the way. The packages under
 * {@code internal} parse and highlight, and never import this one.
 */
package io.patterndocs.markdown;
