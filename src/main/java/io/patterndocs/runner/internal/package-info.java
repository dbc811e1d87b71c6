/**
 * Parts of the runner that other packages call, but that are not offered as a public API. A {@link
 * io.patterndocs.runner.internal.Toolchain} finds what a fence defines, prepares a batch of fences and calls them with
 * JSON arguments; {@link io.patterndocs.runner.internal.Batches} does the batching and caching for every language.
 * {@link io.patterndocs.runner.internal.SolutionRun} holds the steps of {@code site run}.
 */
package io.patterndocs.runner.internal;
