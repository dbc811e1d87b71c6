/**
 * Writes the syntax tree as HTML, and collects its headings, links, fences and searchable text on the way. Start at
 * {@link io.patterndocs.markdown.internal.html.BlockWriter}.
 */
package io.patterndocs.markdown.internal.html;
