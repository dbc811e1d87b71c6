/**
 * Writes the starter files of {@code site init} and {@code site new}, and never replaces an existing file. Start at
 * {@link io.patterndocs.scaffold.NewSite}, {@link io.patterndocs.scaffold.NewPattern} or
 * {@link io.patterndocs.scaffold.NewProblem}. Their templates are in {@code templates/scaffold}.
 */
package io.patterndocs.scaffold;
