package io.patterndocs.cache;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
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
    private final Optional<Path> file;
    private final Map<String, ByteBuffer> stored;
    private final Map<String, Object> used = new ConcurrentHashMap<>();
    private final Set<String> fresh = ConcurrentHashMap.newKeySet();
    private final Map<String, Object> earlier;

    private Cache(Optional<Path> file, Map<String, ByteBuffer> stored, Map<String, Object> earlier) {
        this.file = file;
        this.stored = stored;
        this.earlier = earlier;
    }

    /** A cache that starts empty and touches no file. */
    public static Cache inMemory() {
        return new Cache(Optional.empty(), Map.of(), Map.of());
    }

    /** One of a project's caches, kept outside the project in the user's cache folder. */
    public static Cache open(Path root, String name) {
        return at(CacheFile.locate(root, name));
    }

    public static Cache at(Path file) {
        return new Cache(Optional.of(file), CacheFile.read(file), Map.of());
    }

    /** A cache for the next build in this process, holding just what this one used. */
    public Cache next() {
        return new Cache(Optional.empty(), Map.of(), used);
    }

    /** Whether this cache is saved to disk. */
    public boolean isKept() {
        return file.isPresent();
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
        ByteBuffer bytes = stored.get(key);
        if (value == null && bytes != null) {
            try {
                value = Codec.decode(bytes.duplicate());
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

    public void put(String key, Object value) {
        used.put(key, value);
        fresh.add(key);
    }

    /** Stores what was used since opening, and some older entries, so that a partial run forgets nothing. */
    public void save() {
        if (file.isEmpty() || fresh.isEmpty()) {
            return;
        }
        Map<String, ByteBuffer> entries = new LinkedHashMap<>();
        used.forEach((key, value) -> entries.put(
                key,
                stored.containsKey(key) && !fresh.contains(key)
                        ? stored.get(key)
                        : ByteBuffer.wrap(Codec.encode(value))));
        CacheFile.write(file.get(), entries, stored);
    }
}
