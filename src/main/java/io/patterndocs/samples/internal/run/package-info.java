/** Runs the submissions of all languages in batches. Start at {@code Execution}. */
package io.patterndocs.samples.internal.run;
