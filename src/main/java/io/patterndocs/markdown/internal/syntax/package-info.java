/**
 * The syntax tree, with its source offsets, and the character rules that the parser and the writers share. Start at
 * {@link io.patterndocs.markdown.internal.syntax.Block} and {@link io.patterndocs.markdown.internal.syntax.Inline}.
 */
package io.patterndocs.markdown.internal.syntax;
