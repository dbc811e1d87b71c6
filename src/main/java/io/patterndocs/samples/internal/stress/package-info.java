/**
 * Compares a problem's solutions with each other, on inputs made from its constraints. Start at {@link
 * io.patterndocs.samples.internal.stress.StressTest}.
 */
package io.patterndocs.samples.internal.stress;
