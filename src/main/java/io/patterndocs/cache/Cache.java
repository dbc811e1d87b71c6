package io.patterndocs.cache;

import io.patterndocs.cache.internal.CacheHome;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Stores results under a key that is the {@link Digest} of all their inputs. Thread-safe. Values are immutable
 * records that {@link Codec} can write. A cache that is missing, damaged or unwritable only costs time.
 */
public final class Cache {
    private final Optional<CacheStore> store;
    private final Map<String, Object> used = new ConcurrentHashMap<>();
    private final Set<String> fresh = ConcurrentHashMap.newKeySet();
    private final Map<String, Object> earlier;

    private record Unsaved(Object value) {}

    private Cache(Optional<CacheStore> store, Map<String, Object> earlier) {
        this.store = store;
        this.earlier = earlier;
    }

    /** A cache that starts empty and touches no file. */
    public static Cache inMemory() {
        return new Cache(Optional.empty(), Map.of());
    }

    /** One of a project's caches, kept outside the project in the user's cache folder. */
    public static Cache open(Path root, String name) {
        Path file = CacheHome.folder().resolve(Digest.of(root.toString())).resolve(name);
        return new Cache(Optional.of(new CacheStore(file, true)), Map.of());
    }

    public static Cache at(Path file) {
        return new Cache(Optional.of(new CacheStore(file, false)), Map.of());
    }

    /** A cache for the next build in this process, holding just what this one used. */
    public Cache next() {
        return new Cache(Optional.empty(), used);
    }

    /** Where large files that serve every project may be kept, unless this cache keeps nothing. */
    public Optional<Path> sharedFolder() {
        return store.map(own -> CacheHome.folder());
    }

    /** Whether a later build can use what is put in this cache. */
    public boolean outlivesBuild() {
        return isKept() || !earlier.isEmpty();
    }

    /** Whether this cache is saved to disk. */
    public boolean isKept() {
        return store.isPresent();
    }

    public <T> T get(Class<T> type, String key, Supplier<T> compute) {
        Optional<T> known = find(type, key);
        if (known.isPresent()) {
            return known.get();
        }
        T value = compute.get();
        put(key, value);
        return value;
    }

    public <T> Optional<T> find(Class<T> type, String key) {
        Object value = used.getOrDefault(key, earlier.get(key));
        CacheFile.Entry entry = value == null && store.isPresent() ? store.get().get(key) : null;
        if (entry != null) {
            try {
                value = Codec.decode(entry.bytes().duplicate());
            } catch (IllegalArgumentException damaged) {
                return Optional.empty();
            }
        }
        if (value == null || !type.isInstance(value)) {
            return Optional.empty();
        }
        used.put(key, value);
        return Optional.of(type.cast(value));
    }

    /** As {@link #get}, for a value that cannot be saved. It serves only later builds in this process. */
    public <T> T getUnsaved(Class<T> type, String key, Supplier<T> compute) {
        return type.cast(
                get(Unsaved.class, key, () -> new Unsaved(compute.get())).value());
    }

    public void put(String key, Object value) {
        used.put(key, value);
        fresh.add(key);
    }

    /** Stores what was used since opening, and some older entries, so that a partial run forgets nothing. */
    public void save() {
        if (store.isPresent()) {
            used.values().removeIf(Unsaved.class::isInstance);
            fresh.retainAll(used.keySet());
            store.get().save(used, fresh);
        }
    }
}
