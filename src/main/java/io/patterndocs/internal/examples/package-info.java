/**
 * Finds a problem's examples in text, and reads their values. Start at {@link
 * io.patterndocs.internal.examples.ExampleReader} and {@link io.patterndocs.internal.examples.ExampleValues}. Nothing
 * here depends on a programming language or on another package.
 */
package io.patterndocs.internal.examples;
