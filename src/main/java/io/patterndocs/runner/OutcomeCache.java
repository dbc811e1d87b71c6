package io.patterndocs.runner;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.source.Sources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Caches outcomes with the files that they depend on, which are known only after a run. If an entry's files have
 * changed, the lookup goes on under a key made from the entry's key and their current digest. No entry is overwritten,
 * so undoing an edit finds the earlier outcome again.
 */
final class OutcomeCache {
    /** File times are coarse: a file this close to the start of the run may have been saved during it. */
    private static final long CLOCK_SLACK_MILLIS = 20;

    private final Cache cache;
    private final Sources sources;
    private final long started = System.currentTimeMillis();
    private final Map<String, String> digests = new ConcurrentHashMap<>();

    /** Outcomes such as timeouts, which are reused within this run but not saved for the next. */
    private final Map<String, Outcome> unrepeatable = new ConcurrentHashMap<>();

    record Entry(Outcome outcome, List<String> files, String digest) {}

    OutcomeCache(Cache cache, Sources sources) {
        this.sources = sources;
        this.cache = cache;
    }

    /** @param files absolute paths that the outcome is known to depend on */
    Outcome recall(String job, List<String> files, Supplier<Reply> run) {
        String key = Digest.of(job, digest(files));
        for (Optional<Entry> entry = cache.find(Entry.class, key);
                entry.isPresent();
                entry = cache.find(Entry.class, key)) {
            String present = digest(entry.get().files());
            if (present.equals(entry.get().digest())) {
                return entry.get().outcome();
            }
            key = Digest.of(key, present);
        }
        Outcome recent = unrepeatable.get(key);
        if (recent != null) {
            return recent;
        }
        Reply reply = run.get();
        String digest = digest(reply.files());
        if (reply.lasting()
                && Stream.concat(files.stream(), reply.files().stream()).noneMatch(this::savedMeanwhile)) {
            cache.put(key, new Entry(reply.outcome(), reply.files(), digest));
        } else {
            unrepeatable.put(key, reply.outcome());
        }
        return reply.outcome();
    }

    private boolean savedMeanwhile(String file) {
        long saved = new File(file).lastModified();
        return saved > started && saved < System.currentTimeMillis() + CLOCK_SLACK_MILLIS;
    }

    private String digest(List<String> files) {
        StringBuilder all = new StringBuilder();
        for (String file : files) {
            all.append(digests.computeIfAbsent(file, this::read)).append(' ');
        }
        return Digest.of(all.toString());
    }

    private String read(String name) {
        try {
            Path file = Path.of(name);
            sources.recordRead(file);
            if (!Files.isRegularFile(file)) {
                return "absent";
            }
            return Files.size(file) > Sources.MAX_TEXT_BYTES
                    ? Files.size(file) + "@" + Files.getLastModifiedTime(file).toMillis()
                    : Digest.of((Object) Files.readAllBytes(file));
        } catch (IOException | InvalidPathException e) {
            return "unreadable";
        }
    }
}
