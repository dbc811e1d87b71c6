/**
 * Checks the code on the pages: finds each fence's cases and claims, has them run, and gives the fence its verdict.
 *
 * <p>Start at {@link io.patterndocs.samples.Verifier}. {@code SampleChecks} takes every fence, in every language, through
 * the stages, each of which is a package under {@code internal}.
 */
package io.patterndocs.samples;
