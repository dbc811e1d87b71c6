/**
 * Child processes: finding a program, holding it to the limits and ending it. Start at {@link
 * io.patterndocs.runner.internal.process.Processes}.
 */
package io.patterndocs.runner.internal.process;
