/**
 * Decides whether an answer is the expected one, in any language. Start at {@link
 * io.patterndocs.internal.checker.Checker}. {@link io.patterndocs.internal.checker.Wording} is what a problem's prose
 * suggests about its answer.
 */
package io.patterndocs.internal.checker;
