/**
 * The implementation of {@code markdown}. Text goes through {@code parser} to the tree in {@code syntax}, and from there
 * either to {@code html} or to {@link io.patterndocs.markdown.internal.Structure}, which is for code that edits the text.
 */
package io.patterndocs.markdown.internal;
