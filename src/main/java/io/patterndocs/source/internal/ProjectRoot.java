package io.patterndocs.source.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;

/** Finds a project's paths on disk, keeps them inside its folder, and records each in the build's dependencies. */
public record ProjectRoot(Path folder, Dependencies dependencies) {
    /** The path as the disk spells it, which may be with decomposed accents. Every read passes through here. */
    public Path onDisk(String path) {
        dependencies.addPath(path);
        return unrecorded(path);
    }

    /** Where a path is on disk, or would be if written; a fault if that is outside the project. */
    public Path locate(String path) {
        Path file = onDisk(path);
        try {
            Path existing = file;
            while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
                existing = existing.getParent();
            }
            Path real = existing.toRealPath();
            if (holds(file) && holds(real)) {
                // A change behind a symbolic link is reported under the target's name.
                dependencies.addPath(name(real.resolve(existing.relativize(file))));
                return file;
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        throw new Fault(Code.OUTSIDE_PROJECT
                .at(Place.of(path), "this path leads out of the project")
                .withHint("copy the file into the project"));
    }

    /** Whether anything is at a path. The path is not recorded as a dependency. */
    public boolean has(String path) {
        return Files.exists(unrecorded(path), LinkOption.NOFOLLOW_LINKS);
    }

    public boolean holds(Path file) {
        return file.startsWith(folder);
    }

    /** The path from the root of a file that it holds. */
    public String name(Path file) {
        return PathText.join("", folder.relativize(file).toString());
    }

    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw unreadable(path.toString(), e);
        }
    }

    public static Fault unreadable(String path, IOException cause) {
        return new Fault(Code.UNREADABLE_FILE.at(Place.of(path), "cannot read this: " + Fault.reason(cause)));
    }

    private Path unrecorded(String path) {
        try {
            Path file = folder.resolve(path).normalize();
            boolean ascii = path.getBytes(UTF_8).length == path.length();
            if (ascii || !holds(file) || Files.exists(file)) {
                return file;
            }
            Path found = folder;
            for (Path segment : folder.relativize(file)) {
                Path decomposed = found.resolve(Normalizer.normalize(segment.toString(), Normalizer.Form.NFD));
                found = Files.exists(decomposed) ? decomposed : found.resolve(segment);
            }
            return found;
        } catch (InvalidPathException impossible) {
            // No file can have this name, so return a path that is outside the project.
            return folder.getRoot();
        }
    }
}
