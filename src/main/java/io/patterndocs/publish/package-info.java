/**
 * Writes files safely: the site into its output folder, and composed guides into the project.
 * Start at {@link io.patterndocs.publish.Publisher}.
 */
package io.patterndocs.publish;
