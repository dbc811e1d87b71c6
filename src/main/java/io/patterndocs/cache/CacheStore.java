package io.patterndocs.cache;

import io.patterndocs.cache.internal.CacheHome;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A saved cache, as two {@link CacheFile}s: a main one, and a small one of more recent entries. A run that computes
 * little rewrites only the small one. Either can be lost without harm.
 */
final class CacheStore {
    /** The files are merged once the recent entries number more than one in this many. */
    private static final int RECENT_SHARE = 8;

    private final Path file;
    private final Path recentFile;
    private final boolean inCacheFolder;
    private final Map<String, CacheFile.Entry> recent;
    private final Map<String, CacheFile.Entry> entries;

    CacheStore(Path file, boolean inCacheFolder) {
        this.file = file;
        this.inCacheFolder = inCacheFolder;
        recentFile = file.resolveSibling(file.getFileName() + "-recent");
        recent = CacheFile.read(recentFile, new LinkedHashMap<>());
        entries = CacheFile.read(file, new LinkedHashMap<>(recent));
    }

    CacheFile.@Nullable Entry get(String key) {
        return entries.get(key);
    }

    /** @param fresh the keys of {@code used} whose values were computed by this run */
    void save(Map<String, Object> used, Set<String> fresh) {
        int today = CacheFile.today();
        // The first run of a day saves even if it computed nothing, to record that its entries are still in use.
        boolean current = used.keySet().stream().map(entries::get).allMatch(it -> it == null || it.day() == today);
        if (fresh.isEmpty() && current) {
            return;
        }
        Function<String, CacheFile.Entry> encode = key -> {
            CacheFile.Entry known = fresh.contains(key) ? null : entries.get(key);
            return new CacheFile.Entry(
                    today, known == null ? ByteBuffer.wrap(Codec.encode(used.get(key), false)) : known.bytes());
        };
        Set<String> newer = new HashSet<>(fresh);
        recent.keySet().stream().filter(used::containsKey).forEach(newer::add);
        if (current && newer.size() < entries.size() / RECENT_SHARE) {
            CacheFile.write(recentFile, newer, encode, recent);
            return;
        }
        recentFile.toFile().delete();
        CacheFile.write(file, used.keySet(), encode, entries);
        if (inCacheFolder && (entries.isEmpty() || !current)) {
            CacheFolder.clean(CacheHome.folder(), file, ProgramStamp.stamp(), CacheFolder.MAX_BYTES);
        }
    }
}
