/**
 * Parts of the runner that other packages call, but that are not offered as a public API. Start at {@link
 * io.patterndocs.runner.internal.SolutionRun}, which holds the steps of {@code site run}.
 */
package io.patterndocs.runner.internal;
