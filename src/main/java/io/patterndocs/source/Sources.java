package io.patterndocs.source;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.internal.Dependencies;
import io.patterndocs.source.internal.FileVersion;
import io.patterndocs.source.internal.ProjectRoot;
import io.patterndocs.source.internal.TextDecoder;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Reads a project's files, and nothing outside it. Paths are as {@link Names} describes. A file that cannot be read
 * is a {@link Fault}. An instance serves one build. Every path that it is asked about is recorded in its {@link
 * #dependencies}, so a build must read the project through this class alone.
 */
public final class Sources {
    /** The most bytes in a file that is parsed. */
    public static final int MAX_TEXT_BYTES = TextDecoder.MAX_BYTES;

    /** The TOML parser needs several hundred bytes of memory for each byte of input. */
    private static final int MAX_TOML_BYTES = 1 << 20;

    /** The most bytes in a file that is only copied, or fed to a solution. */
    public static final int MAX_FILE_BYTES = 128 << 20;

    private final ProjectRoot root;

    /** Folders known to be inside the project, so that their files need not be checked one by one. */
    private final Set<String> confined = ConcurrentHashMap.newKeySet();

    /** Listings and file versions as they were read. Only the preview keeps them, because it is told of every change. */
    private final Optional<Map<String, List<String>>> remembered;

    public Sources(Path root) {
        this(new ProjectRoot(ProjectRoot.real(root), new Dependencies()), Optional.empty());
    }

    private Sources(ProjectRoot root, Optional<Map<String, List<String>>> remembered) {
        this.root = root;
        this.remembered = remembered;
    }

    /** For the next build of a watched project, in which anything may have changed. */
    public Sources afterAnyChange() {
        return new Sources(new ProjectRoot(root(), new Dependencies()), Optional.of(new ConcurrentHashMap<>()));
    }

    /** For the next build of a watched project, in which only the contents of these files have changed. */
    public Sources afterSaving(Set<String> saved) {
        remembered.ifPresent(known -> saved.forEach(known::remove));
        return new Sources(root, remembered);
    }

    public Dependencies dependencies() {
        return root.dependencies();
    }

    /** Records a file that was read by other means, such as a child process. One outside the project is ignored. */
    public void recordRead(Path file) {
        if (root.holds(file)) {
            dependencies().addPath(root.name(file));
        }
    }

    /** Whether a change at this path can change anything that was read. */
    public boolean dependsOn(String path) {
        return dependencies().isAffectedBy(path, root.has(path));
    }

    /** Whether a change at this path can only be to the contents of a file, and so changes no listing. */
    public boolean isSave(String path) {
        return isFile(path) && !dependencies().changesListing(path, true);
    }

    private List<String> remember(String key, Supplier<List<String>> read) {
        return remembered.isPresent() ? remembered.get().computeIfAbsent(key, unused -> read.get()) : read.get();
    }

    /** See {@link FileVersion}. */
    Optional<String> version(String path) {
        List<String> version = remember(
                path,
                () -> confined.contains(Names.parent(path))
                        ? FileVersion.of(root.onDisk(path)).stream().toList()
                        : List.of());
        return version.stream().findFirst();
    }

    public Path root() {
        return root.folder();
    }

    /** Where a path is on disk, or would be if written; a fault if that is outside the project. */
    public Path locate(String path) {
        return root.locate(path);
    }

    public boolean isFile(String path) {
        Path file = root.onDisk(path);
        return root.holds(file) && file.toFile().isFile();
    }

    public boolean isFolder(String path) {
        Path file = root.onDisk(path);
        return root.holds(file) && file.toFile().isDirectory();
    }

    /** A file's text, with LF line ends and no byte-order mark. */
    public String text(String path) {
        return TextDecoder.decode(path, textBytes(path));
    }

    /** The bytes of a file that is to be parsed. */
    byte[] textBytes(String path) {
        return bytes(path, Names.hasExtension(path, ".toml") ? MAX_TOML_BYTES : MAX_TEXT_BYTES);
    }

    public String text(String path, int maxBytes) {
        return TextDecoder.decode(path, bytes(path, maxBytes));
    }

    /** A file's text for showing beside a finding, bytes that are not text replaced; empty if it cannot be read. */
    public Optional<String> excerptable(String path) {
        try {
            return isFile(path) ? Optional.of(TextDecoder.lenient(bytes(path, MAX_TEXT_BYTES))) : Optional.empty();
        } catch (Fault unreadable) {
            return Optional.empty();
        }
    }

    /** Text as bytes in the encoding and line ends that its file has now; UTF-8 and LF for a new file. */
    public byte[] encodedAsOnDisk(String path, String text) {
        return TextDecoder.encodeLike(isFile(path) ? bytes(path) : new byte[0], text);
    }

    /** A digest of a file's bytes. A file that has not changed since the cache saw it is not read. */
    public String digest(String path, Cache cache) {
        return new SourceFile(this, path, () -> bytes(path), cache).digest();
    }

    public byte[] bytes(String path) {
        return bytes(path, MAX_FILE_BYTES);
    }

    byte[] bytes(String path, int maxBytes) {
        Path file = confined.contains(Names.parent(path)) && !path.endsWith("..") ? root.onDisk(path) : locate(path);
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (attributes.isSymbolicLink() || attributes.isOther()) {
                attributes = Files.readAttributes(locate(path), BasicFileAttributes.class);
            }
            if (!attributes.isRegularFile()) {
                throw new Fault(Code.UNREADABLE_FILE.at(Place.of(path), "this is not a regular file"));
            }
            if (attributes.size() > maxBytes) {
                throw new Fault(Code.OVER_LIMIT.at(
                        Place.of(path),
                        "the file has " + attributes.size() + " bytes; the limit is " + (maxBytes >> 20) + " MiB"));
            }
            // A stream opens faster than a channel, which matters when there are thousands of small files.
            try (InputStream in = new FileInputStream(file.toFile())) {
                return in.readAllBytes();
            }
        } catch (FileNotFoundException e) {
            throw ProjectRoot.unreadable(
                    path, Files.exists(file) ? new AccessDeniedException(path) : new NoSuchFileException(path));
        } catch (IOException e) {
            throw ProjectRoot.unreadable(path, e);
        }
    }

    /** The files in a folder, sorted, without {@link Names#isLitter litter}; none if there is no such folder. */
    public List<String> files(String folder) {
        return entries(folder).stream().filter(path -> !path.endsWith("/")).toList();
    }

    /** The folders in a folder, sorted, without {@link Names#isLitter litter}. */
    public List<String> folders(String folder) {
        return entries(folder).stream()
                .filter(path -> path.endsWith("/"))
                .map(Names::parent)
                .toList();
    }

    /** The files at any depth under a folder. Whatever {@code skipped} accepts is left out; a folder is offered with a final slash. */
    public List<String> tree(String folder, Predicate<String> skipped, Diagnostics diagnostics) {
        return new TreeWalk(this, skipped, Optional.empty(), diagnostics).files(folder);
    }

    /** The names of everything in a folder, hidden entries too; none if there is no such folder. */
    public Set<String> names(String folder) {
        return list(folder).keySet();
    }

    private SortedMap<String, File> list(String folder) {
        SortedMap<String, File> entries = new TreeMap<>();
        Path directory = isFolder(folder) ? ProjectRoot.real(locate(folder)) : root.onDisk(folder);
        File[] files = isFolder(folder) ? directory.toFile().listFiles() : new File[0];
        if (files == null) {
            throw ProjectRoot.unreadable(folder, new AccessDeniedException(folder));
        }
        Arrays.stream(files).forEach(file -> entries.put(Names.composed(file.getName()), file));
        if (files.length > 0 && directory.equals(root.onDisk(folder))) {
            confined.add(folder);
        }
        dependencies().addListing(root.name(directory), entries.keySet());
        return entries;
    }

    /** The paths in a folder, sorted, without {@link Names#isLitter litter}. A subfolder's path ends in a slash. */
    List<String> entries(String folder) {
        String prefix = folder.isEmpty() ? "" : folder + "/";
        return remember(
                folder + "/",
                () -> list(folder).entrySet().stream()
                        .filter(entry -> !Names.isLitter(entry.getKey()))
                        .map(entry ->
                                prefix + entry.getKey() + (entry.getValue().isDirectory() ? "/" : ""))
                        .toList());
    }
}
