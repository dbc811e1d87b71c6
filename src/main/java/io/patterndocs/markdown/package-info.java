/**
 * Parses Markdown and renders it as HTML. Start at {@link io.patterndocs.markdown.Markdown}; the work is done in the
 * packages under {@code internal}, which are not offered to other programs.
 */
package io.patterndocs.markdown;
