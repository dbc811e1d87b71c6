/**
 * Syntax highlighting at build time. Start at {@link io.patterndocs.markdown.internal.highlight.Lexers}.
 */
package io.patterndocs.markdown.internal.highlight;
