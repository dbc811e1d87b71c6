/** Reads a page's examples and prose from its parsed Markdown. Start at {@link io.patterndocs.samples.internal.prose.PageExamples}. */
package io.patterndocs.samples.internal.prose;
