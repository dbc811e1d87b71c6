/**
 * Runs work on several threads. Start at {@link io.patterndocs.parallel.Workers}, which maps a list on all cores.
 */
package io.patterndocs.parallel;
