package io.patterndocs.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Reads a project's files, and nothing outside it. Paths are as {@link Names} describes. A file that cannot be read
 * is a {@link Fault}. One serves one build.
 */
public final class Sources {
    /** The most bytes in a file that is parsed. */
    public static final int MAX_TEXT_BYTES = 4 << 20;

    /** The TOML parser needs some hundreds of bytes for each that it reads. */
    private static final int MAX_TOML_BYTES = 1 << 20;

    /** The most bytes in a file that is only copied, or fed to a solution. */
    public static final int MAX_FILE_BYTES = 128 << 20;

    private final Path root;

    /** Folders found to be inside the project, which spares their files the question. */
    private final Set<String> confined = ConcurrentHashMap.newKeySet();

    /** Texts and listings as they were read, if someone undertakes to say when they change. */
    private final Optional<Map<String, List<String>>> remembered;

    public Sources(Path root) {
        this(root, Optional.empty());
    }

    private Sources(Path root, Optional<Map<String, List<String>>> remembered) {
        this.remembered = remembered;
        try {
            this.root = root.toRealPath();
        } catch (IOException e) {
            throw unreadable(root.toString(), e);
        }
    }

    /** For the next build of a watched project, in which anything may have changed. */
    public Sources afterAnyChange() {
        return new Sources(root, Optional.of(new ConcurrentHashMap<>()));
    }

    /** For the next build of a watched project, in which only the contents of these files have changed. */
    public Sources afterSaving(Set<String> saved) {
        // A saved file may have been read under a symbolic link's name too, and then it had the same text.
        remembered.ifPresent(known -> known.values()
                .removeAll(
                        saved.stream().map(known::get).filter(Objects::nonNull).toList()));
        return new Sources(root, remembered);
    }

    private List<String> remember(String key, Supplier<List<String>> read) {
        return remembered.isPresent() ? remembered.get().computeIfAbsent(key, unused -> read.get()) : read.get();
    }

    public Path root() {
        return root;
    }

    /** Where a path is on disk, or would be if written; a fault if that is outside the project. */
    public Path locate(String path) {
        Path file = spelt(path);
        try {
            Path existing = file;
            while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
                existing = existing.getParent();
            }
            if (file.startsWith(root) && existing.toRealPath().startsWith(root)) {
                return file;
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        throw new Fault(Code.OUTSIDE_PROJECT
                .at(Place.of(path), "this path leads out of the project")
                .withHint("copy the file into the project"));
    }

    public boolean isFile(String path) {
        Path file = spelt(path);
        return file.startsWith(root) && file.toFile().isFile();
    }

    public boolean isFolder(String path) {
        Path file = spelt(path);
        return file.startsWith(root) && file.toFile().isDirectory();
    }

    /** A file's text, with LF line ends and no byte-order mark. */
    public String text(String path) {
        return remember(path, () -> List.of(text(path, textLimit(path)))).get(0);
    }

    static int textLimit(String path) {
        return Names.hasExtension(path, ".toml") ? MAX_TOML_BYTES : MAX_TEXT_BYTES;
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

    public byte[] bytes(String path) {
        return bytes(path, MAX_FILE_BYTES);
    }

    byte[] bytes(String path, int maxBytes) {
        Path file = confined.contains(Names.parent(path)) && !path.endsWith("..") ? spelt(path) : locate(path);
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
            // A stream starts faster than a channel, which counts over a thousand small files.
            try (InputStream in = new FileInputStream(file.toFile())) {
                return in.readAllBytes();
            }
        } catch (FileNotFoundException e) {
            throw unreadable(
                    path, Files.exists(file) ? new AccessDeniedException(path) : new NoSuchFileException(path));
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /** The files in a folder, by name, without litter; none if there is no such folder. */
    public List<String> files(String folder) {
        return remember(folder + "/", () -> entries(folder, false));
    }

    /** The folders in a folder, by name, without litter. */
    public List<String> folders(String folder) {
        return remember(folder + "//", () -> entries(folder, true));
    }

    /** The files at any depth under a folder. Whatever {@code skipped} accepts is left out; a folder is offered with a final slash. */
    public List<String> tree(String folder, Predicate<String> skipped, Diagnostics diagnostics) {
        return new TreeWalk(this, skipped, diagnostics).files(folder);
    }

    private List<String> entries(String folder, boolean folders) {
        List<String> names = new ArrayList<>();
        if (!isFolder(folder)) {
            return names;
        }
        File directory = locate(folder).toFile();
        String[] entries = directory.list();
        if (entries == null) {
            throw unreadable(folder, new AccessDeniedException(folder));
        }
        confined.add(folder);
        for (String entry : entries) {
            String name = Names.composed(entry);
            if (!Names.isLitter(name) && new File(directory, entry).isDirectory() == folders) {
                names.add(folder.isEmpty() ? name : folder + "/" + name);
            }
        }
        Collections.sort(names);
        return Collections.unmodifiableList(names);
    }

    /** The path as the disk spells it, which may be with decomposed accents. */
    private Path spelt(String path) {
        try {
            Path file = root.resolve(path).normalize();
            boolean ascii = path.getBytes(UTF_8).length == path.length();
            if (ascii || !file.startsWith(root) || Files.exists(file)) {
                return file;
            }
            Path found = root;
            for (Path segment : root.relativize(file)) {
                Path decomposed = found.resolve(Normalizer.normalize(segment.toString(), Normalizer.Form.NFD));
                found = Files.exists(decomposed) ? decomposed : found.resolve(segment);
            }
            return found;
        } catch (InvalidPathException impossible) {
            // No file can have this name: stand in one that is in no project.
            return root.getRoot();
        }
    }

    static Fault unreadable(String path, IOException cause) {
        return new Fault(Code.UNREADABLE_FILE.at(Place.of(path), "cannot read this: " + Fault.reason(cause)));
    }
}
