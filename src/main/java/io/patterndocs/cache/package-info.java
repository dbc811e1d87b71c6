/**
 * Stores results on disk under a digest of their inputs, so that a later run can skip the work.
 * Start at {@link io.patterndocs.cache.Cache}.
 */
package io.patterndocs.cache;
