/**
 * Checks the code on the pages: finds each fence's cases and claims, has them run, and gives the fence its verdict.
 *
 * <p>Start at {@link io.patterndocs.samples.Verifier}. A Python fence goes on through {@code PythonFence}, and any other
 * through {@code ToolchainSamples}. Both are judged by {@code ProblemCases} if their problem has a solution with cases,
 * and otherwise by {@code ExampleCases}.
 */
package io.patterndocs.samples;
