/** Turns what was observed into verdicts. Start at {@code Verdicts}; {@code Blame} is the table from cause to outcome. */
package io.patterndocs.samples.internal.verdict;
