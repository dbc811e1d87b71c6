/**
 * A problem's examples: finding them in text, reading their values, and deciding whether a result is the expected one.
 * Start at {@link io.patterndocs.internal.examples.ExampleReader} and {@link
 * io.patterndocs.internal.examples.ExampleValues} for what a page states, and at {@link
 * io.patterndocs.internal.examples.Wording} for what its prose suggests. Nothing here depends on a programming language or
 * on another package.
 */
package io.patterndocs.internal.examples;
