package io.patterndocs.cache.internal;

/** A value that knows a digest of all its content, so that a cache key need not read the content again. */
public interface Keyed {
    /** Empty if it is not known. */
    String key();
}
