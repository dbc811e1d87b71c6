package io.patterndocs.publish;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.parallel.Workers;
import io.patterndocs.source.Names;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Brings an output folder up to date. Every changed file is made in a staging folder first, so a build that fails
 * leaves the last site whole; then each is moved in, so no file is ever half written.
 */
public final class Publisher {
    private final OutputFolder folder;
    private final Path staging;
    private final Set<String> published;
    private final Set<String> folders;
    private final Map<String, Stamp> stamps;

    /** What a publish did. */
    public record Summary(int files, int written, int removed) {}

    /** A published file's cache key, size and modification time. While all three match, the file is up to date. */
    private record Stamp(String key, long size, long modified) {
        static Stamp of(String key, BasicFileAttributes file) {
            return new Stamp(key, file.size(), file.lastModifiedTime().to(TimeUnit.NANOSECONDS));
        }

        boolean matches(Stamp other) {
            return key.equals(other.key) && size == other.size && modified == other.modified;
        }
    }

    private record Stamps(Map<String, Stamp> byPath) {}

    /** @param staged the temporary file with its new content; empty if it is unchanged */
    private record Prepared(String path, Stamp stamp, Optional<Path> staged) {}

    private Publisher(
            OutputFolder folder, Path staging, Set<String> published, Set<String> folders, Map<String, Stamp> stamps) {
        this.folders = folders;
        this.folder = folder;
        this.staging = staging;
        this.published = published;
        this.stamps = stamps;
    }

    /** If an output cannot be rendered, reports why, changes nothing and returns empty. */
    public static Optional<Summary> publish(
            List<Output> outputs, OutputFolder folder, Cache cache, Diagnostics diagnostics) {
        String cacheKey = Digest.of("published", folder.path().toString());
        try (Staging staging = Staging.open(folder)) {
            NavigableSet<String> before = Manifest.read(folder.path());
            NavigableSet<String> after = new TreeSet<>();
            outputs.forEach(output -> after.add(output.path()));
            Set<String> folders = PublishPreflight.check(folder, before, after);
            Publisher publisher = new Publisher(
                    folder,
                    staging.folder(),
                    before,
                    folders,
                    cache.find(Stamps.class, cacheKey).map(Stamps::byPath).orElse(Map.of()));
            List<Prepared> prepared = new ArrayList<>();
            Workers.map(
                            IntStream.range(0, outputs.size()).boxed().toList(),
                            index -> diagnostics.attempt(
                                    () -> publisher.prepare(outputs.get(index), index, cache.isKept())))
                    .forEach(result -> result.ifPresent(prepared::add));
            if (prepared.size() < outputs.size()) {
                return Optional.empty();
            }
            Summary summary = publisher.commit(prepared, after);
            Map<String, Stamp> made = new LinkedHashMap<>();
            prepared.forEach(file -> made.put(file.path(), file.stamp()));
            cache.put(cacheKey, new Stamps(made));
            return Optional.of(summary);
        } catch (IOException e) {
            throw folder.failure("", e);
        }
    }

    private Prepared prepare(Output output, int index, boolean keyed) {
        Path target = folder.path().resolve(output.path());
        Optional<BasicFileAttributes> existing = folders.contains(Names.parent(output.path()))
                ? QuietFiles.attributes(target).filter(BasicFileAttributes::isRegularFile)
                : Optional.empty();
        String key = keyed ? output.key().get() : "";
        Stamp known = stamps.get(output.path());
        if (known != null && existing.isPresent() && known.matches(Stamp.of(key, existing.get()))) {
            return new Prepared(output.path(), known, Optional.empty());
        }
        byte[] content = output.content().get();
        try {
            // Only the presence of .nojekyll counts, so one that the user made will do.
            if (existing.isPresent()
                    && (output.path().equals(".nojekyll")
                            || (existing.get().size() == content.length
                                    && Arrays.equals(Files.readAllBytes(target), content)))) {
                return new Prepared(output.path(), Stamp.of(key, existing.get()), Optional.empty());
            }
            if (existing.isPresent() && !published.contains(output.path())) {
                throw folder.refusal(
                        output.path(), "patterndocs did not write this file, and the site has one of the same name");
            }
            Path staged = staging.resolve(Integer.toString(index));
            // Files.write would make a system call for every 8 KiB.
            try (OutputStream out = new FileOutputStream(staged.toFile())) {
                out.write(content);
            }
            return new Prepared(
                    output.path(),
                    Stamp.of(key, Files.readAttributes(staged, BasicFileAttributes.class)),
                    Optional.of(staged));
        } catch (IOException e) {
            throw folder.failure("", e);
        }
    }

    private Summary commit(List<Prepared> prepared, NavigableSet<String> after) throws IOException {
        Path root = folder.path();
        // Claim the new names first: after a kill, the next build must know every file that this one may have written.
        NavigableSet<String> claimed = new TreeSet<>(after);
        claimed.addAll(published);
        for (String path : claimed) {
            if (!after.contains(path)) {
                PublishPreflight.requireWritable(folder, path, folders);
            }
        }
        prepared.stream()
                .filter(file -> file.staged().isPresent())
                .forEach(file -> PublishPreflight.requireWritable(folder, file.path(), folders));
        if (claimed.size() > published.size() || !Manifest.exists(root)) {
            Manifest.write(root, staging, claimed);
        }
        claimed.removeAll(after);
        for (String stale : claimed) {
            Path path = root.resolve(stale);
            // A folder of that name is the user's, or one that an interrupted build made for the new site.
            if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                    && QuietFiles.attributes(path).isPresent()) {
                Files.delete(path);
            }
            Path above = path.getParent();
            while (above != null
                    && !above.equals(root)
                    && !Files.isRegularFile(above)
                    && QuietFiles.deleteIfPossible(above)) {
                above = above.getParent();
            }
        }
        List<Prepared> changed =
                prepared.stream().filter(file -> file.staged().isPresent()).toList();
        Workers.map(changed, this::moveIn);
        if (!claimed.isEmpty()) {
            Manifest.write(root, staging, after);
        }
        return new Summary(after.size(), changed.size(), claimed.size());
    }

    private Path moveIn(Prepared file) {
        Path target = folder.path().resolve(file.path());
        File parent = target.toFile().getParentFile();
        try {
            if (!parent.mkdir() && !parent.isDirectory()) {
                Files.createDirectories(parent.toPath());
            }
            return Files.move(file.staged().orElseThrow(), target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw folder.failure("", e);
        }
    }
}
