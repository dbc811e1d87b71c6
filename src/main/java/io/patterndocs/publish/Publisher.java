package io.patterndocs.publish;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.parallel.Workers;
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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Brings an output folder up to date. Every changed file is made in a staging folder first, so a build that fails
 * leaves the last site whole; then each is moved in, so no file is ever half written.
 */
public final class Publisher {
    private final OutputFolder folder;
    private final Path staging;
    private final Set<String> published;
    private final PublishPreflight preflight;
    private final Map<String, Stamp> stamps;

    /** What a publish did. */
    public record Summary(int files, int written, int removed) {}

    /** A published file's two cache keys, as {@link Output} describes them, with its size and modification time. */
    private record Stamp(String inputs, String key, long size, long modified) {
        static Stamp of(String inputs, String key, BasicFileAttributes file) {
            return new Stamp(inputs, key, file.size(), file.lastModifiedTime().to(TimeUnit.NANOSECONDS));
        }

        /** Whether nobody has changed the file since it was published. */
        boolean describes(BasicFileAttributes file) {
            return size == file.size() && modified == file.lastModifiedTime().to(TimeUnit.NANOSECONDS);
        }
    }

    private record Stamps(Map<String, Stamp> byPath) {}

    /** @param staged the temporary file with its new content; empty if it is unchanged */
    private record Prepared(String path, Stamp stamp, Optional<Path> staged) {}

    private Publisher(
            OutputFolder folder,
            Path staging,
            Set<String> published,
            PublishPreflight preflight,
            Map<String, Stamp> stamps) {
        this.preflight = preflight;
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
            Set<String> before = Manifest.read(folder.path());
            Set<String> after = new LinkedHashSet<>();
            outputs.forEach(output -> after.add(output.path()));

            Publisher publisher = new Publisher(
                    folder,
                    staging.folder(),
                    before,
                    new PublishPreflight(folder, before, after),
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
        Optional<BasicFileAttributes> existing = preflight.mayExist(output.path())
                ? QuietFiles.attributes(target).filter(BasicFileAttributes::isRegularFile)
                : Optional.empty();
        String inputs = keyed ? output.inputs().get() : "";
        Stamp known = stamps.get(output.path());
        String key = known != null && !inputs.isEmpty() && known.inputs().equals(inputs)
                ? known.key()
                : keyed ? output.key().get() : "";
        if (known != null
                && known.key().equals(key)
                && existing.filter(known::describes).isPresent()) {
            return new Prepared(output.path(), Stamp.of(inputs, key, existing.get()), Optional.empty());
        }
        byte[] content = output.content().get();
        try {
            // The content of .nojekyll does not matter, so an existing one is kept.
            if (existing.isPresent()
                    && (output.path().equals(".nojekyll")
                            || (existing.get().size() == content.length
                                    && Arrays.equals(Files.readAllBytes(target), content)))) {
                return new Prepared(output.path(), Stamp.of(inputs, key, existing.get()), Optional.empty());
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
                    Stamp.of(inputs, key, Files.readAttributes(staged, BasicFileAttributes.class)),
                    Optional.of(staged));
        } catch (IOException e) {
            throw folder.failure("", e);
        }
    }

    private Summary commit(List<Prepared> prepared, Set<String> after) throws IOException {
        List<Prepared> changed =
                prepared.stream().filter(file -> file.staged().isPresent()).toList();
        Set<String> stale =
                published.stream().filter(path -> !after.contains(path)).collect(Collectors.toCollection(TreeSet::new));
        preflight.checkChanges(changed.stream().map(Prepared::path).collect(Collectors.toSet()), stale);
        // Claim the new names first: after a kill, the next build must know every file that this one may have written.
        if (after.size() + stale.size() > published.size() || !Manifest.exists(folder.path())) {
            Set<String> claimed = new HashSet<>(after);
            claimed.addAll(stale);
            Manifest.write(folder.path(), staging, claimed);
        }
        for (String path : stale) {
            remove(folder.path().resolve(path));
        }
        Workers.forEach(changed, this::moveIn);
        if (!stale.isEmpty()) {
            Manifest.write(folder.path(), staging, after);
        }
        return new Summary(after.size(), changed.size(), stale.size());
    }

    /** Removes a file, and the folders that this leaves empty. */
    private void remove(Path path) throws IOException {
        // A folder of that name is the user's, or one that an interrupted build made for the new site.
        if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                && QuietFiles.attributes(path).isPresent()) {
            Files.delete(path);
        }
        Path above = path.getParent();
        while (above != null
                && !above.equals(folder.path())
                && !Files.isRegularFile(above)
                && QuietFiles.deleteIfPossible(above)) {
            above = above.getParent();
        }
    }

    private void moveIn(Prepared file) {
        Path target = folder.path().resolve(file.path());
        File parent = target.toFile().getParentFile();
        try {
            if (!parent.mkdir() && !parent.isDirectory()) {
                Files.createDirectories(parent.toPath());
            }
            Files.move(file.staged().orElseThrow(), target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw folder.failure("", e);
        }
    }
}
