/** Decides which definitions of a fence solve a problem. Start at {@code SolutionMatcher}. */
package io.patterndocs.samples.internal.match;
