/**
 * Runs a project's Python solutions on their cases, within the limits, and judges the outputs.
 *
 * <p>Start at {@link io.patterndocs.runner.Solver}, which turns a method and a case into a job. {@link
 * io.patterndocs.runner.Runner} caches jobs and hands them to warm workers, whose code is in {@code src/main/python}.
 */
package io.patterndocs.runner;
