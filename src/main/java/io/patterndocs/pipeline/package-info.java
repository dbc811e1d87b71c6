/**
 * Runs the stages of a build in order, once for a command or again and again for the preview.
 * Start at {@link io.patterndocs.pipeline.Pipeline}.
 */
package io.patterndocs.pipeline;
