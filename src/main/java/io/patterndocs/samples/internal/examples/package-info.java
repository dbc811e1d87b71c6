/** Cases that come from examples: those of a problem, of a page, or in a comment. Start at {@code ExampleCases}. */
package io.patterndocs.samples.internal.examples;
