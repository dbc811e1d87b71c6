/**
 * The parts of the cache that other packages use but that are not offered to users. Start at {@link
 * io.patterndocs.cache.internal.Lazy}.
 */
package io.patterndocs.cache.internal;
