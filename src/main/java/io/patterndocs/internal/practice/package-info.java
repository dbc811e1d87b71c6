/**
 * Makes the files from which a browser sets an exercise and judges a reader's solution. Start at {@code Exercises}. The
 * scripts in this folder run the reader's code in workers.
 */
package io.patterndocs.internal.practice;
