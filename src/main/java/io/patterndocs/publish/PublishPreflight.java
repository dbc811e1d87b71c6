package io.patterndocs.publish;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.Names;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Checks, before any file is moved, that publishing cannot fail half way or write outside the output folder. */
final class PublishPreflight {
    private PublishPreflight() {}

    /**
     * Returns those folders of the two sites that exist, so that nothing need be looked for in the others.
     *
     * @param before the files of earlier builds
     * @param after the files of this one
     */
    static Set<String> check(OutputFolder folder, NavigableSet<String> before, NavigableSet<String> after) {
        Set<String> needed = Names.foldersOf(after);
        Set<String> all = new TreeSet<>(needed);
        all.addAll(Names.foldersOf(before));
        Set<String> existing = new HashSet<>(Set.of(""));
        for (String path : all) {
            if (after.contains(path) && needed.contains(path)) {
                throw new Fault(Code.BAD_VALUE
                        .at(Place.of(path), "the site would have both a file and a folder of this name")
                        .withHint("rename the source of one"));
            }
            Optional<BasicFileAttributes> found = look(folder, path, existing);
            if (found.isPresent() && found.get().isSymbolicLink()) {
                throw folder.refusal(path, "this symbolic link would lead the build out of the output folder");
            } else if (found.isPresent() && found.get().isDirectory()) {
                existing.add(path);
            } else if (found.isPresent() && needed.contains(path) && !before.contains(path)) {
                throw folder.refusal(path, "the site has a folder of this name, and a file is in its way");
            }
        }
        for (String path : after) {
            if (!before.contains(path)
                    && look(folder, path, existing)
                            .filter(file -> !file.isRegularFile())
                            .isPresent()
                    && !all.contains(path)) {
                throw folder.refusal(path, "the site has a file of this name, and something else is in its way");
            }
        }
        return existing;
    }

    /** A fault unless a file can be put at a path, or taken from it. */
    static void requireWritable(OutputFolder folder, String path, Set<String> existing) {
        String above = Names.parent(path);
        while (!existing.contains(above)) {
            above = Names.parent(above);
        }
        if (!folder.path().resolve(above).toFile().canWrite()) {
            throw folder.failure(above, new AccessDeniedException(above));
        }
    }

    private static Optional<BasicFileAttributes> look(OutputFolder folder, String path, Set<String> existing) {
        try {
            Path onDisk = folder.path().resolve(path);
            if (Manifest.isPublishable(path) && onDisk.startsWith(folder.path())) {
                return existing.contains(Names.parent(path)) ? QuietFiles.attributes(onDisk) : Optional.empty();
            }
        } catch (InvalidPathException notOnThisSystem) {
            // Refused below.
        }
        throw new Fault(Code.BAD_VALUE
                .at(Place.of(path), "this cannot be the name of a file of the site")
                .withHint("rename its source"));
    }
}
