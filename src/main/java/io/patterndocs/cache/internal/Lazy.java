package io.patterndocs.cache.internal;

import io.patterndocs.parallel.Once;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A large part of a record that most builds never read. The cache stores it compressed, and decodes it on the first
 * {@link #get}. Thread-safe.
 */
public final class Lazy<T> implements Supplier<T> {
    private final Once<T> value;

    public Lazy(Supplier<T> source) {
        this.value = new Once<>(source);
    }

    public static <T> Lazy<T> of(T value) {
        return new Lazy<>(() -> value);
    }

    @Override
    public T get() {
        return value.get();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lazy<?> lazy && get().equals(lazy.get());
    }

    @Override
    public int hashCode() {
        return get().hashCode();
    }

    @Override
    public String toString() {
        return get().toString();
    }
}
