/**
 * Reads the syntax tree for purposes other than HTML, and holds the options and findings of a rendering. Text goes
 * through {@code parser} to the tree in {@code syntax}. Start at {@link io.patterndocs.markdown.internal.Structure},
 * which is for code that edits the text.
 */
package io.patterndocs.markdown.internal;
