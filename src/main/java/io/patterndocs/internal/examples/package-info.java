/**
 * A problem's examples: finding them in text, reading their values, and deciding whether a result is the expected one.
 * Start at {@link io.patterndocs.internal.examples.ExampleReader}. Nothing here depends on a programming language or on
 * another package.
 */
package io.patterndocs.internal.examples;
