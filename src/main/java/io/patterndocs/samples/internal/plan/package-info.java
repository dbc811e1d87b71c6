/** Decides what is compiled, called and run for each fence. Start at {@code FencePlanner}. */
package io.patterndocs.samples.internal.plan;
