/**
 * Finds what a reader would see as raw source: other tools' markup, and formulas that KaTeX cannot read. Start at
 * {@link io.patterndocs.markdown.internal.lint.PageLint}.
 */
package io.patterndocs.markdown.internal.lint;
