/**
 * Parts of the runner that other packages call, but that are not a public API. {@link
 * io.patterndocs.runner.internal.SolutionRun} holds the steps of {@code site run}, and {@link
 * io.patterndocs.runner.internal.GeneratedInputs} the generated inputs of {@code site test}.
 */
package io.patterndocs.runner.internal;
