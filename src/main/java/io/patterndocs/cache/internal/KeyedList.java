package io.patterndocs.cache.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;

/** A list in a view that is built only if the page is rendered. In the page's cache key, its own key stands for it. */
public final class KeyedList<T> extends AbstractList<T> implements Keyed {
    private final String key;
    private final Lazy<List<T>> items;

    /** @param key a digest of everything that {@code items} reads */
    public KeyedList(String key, Supplier<List<T>> items) {
        this.key = key;
        this.items = new Lazy<>(items);
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public T get(int index) {
        return items.get().get(index);
    }

    @Override
    public int size() {
        return items.get().size();
    }
}
