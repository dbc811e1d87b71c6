package io.patterndocs.parallel;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A thread-safe lazy value: the first call computes it, and later calls return the same one. */
public final class Once<T> implements Supplier<T> {
    private @Nullable Supplier<T> maker;
    private @Nullable T value;

    public Once(Supplier<T> maker) {
        this.maker = maker;
    }

    @Override
    public synchronized T get() {
        if (maker != null) {
            value = maker.get();
            // Frees whatever the maker refers to, which may be far larger than the value.
            maker = null;
        }
        return Objects.requireNonNull(value);
    }
}
