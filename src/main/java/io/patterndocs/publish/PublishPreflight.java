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
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks, before any file is moved, that publishing cannot fail half way or write outside the output folder. It looks
 * only at the paths that change.
 */
final class PublishPreflight {
    private final OutputFolder folder;
    private final Set<String> before;
    private final Set<String> after;

    /** The folders that were looked at and exist, so that nothing need be looked for in the others. */
    private final Set<String> existing = new HashSet<>(Set.of(""));

    /**
     * Checks the paths that are new.
     *
     * @param before the files of earlier builds
     * @param after the files of this one
     */
    PublishPreflight(OutputFolder folder, Set<String> before, Set<String> after) {
        this.folder = folder;
        this.before = before;
        this.after = after;
        if (!before.containsAll(after)) {
            checkNew(after.stream()
                    .filter(path -> !before.contains(path))
                    .collect(Collectors.toCollection(LinkedHashSet::new)));
        }
    }

    /** Whether there can be a file at a path of the new site. */
    boolean mayExist(String path) {
        return before.contains(path) || existing.contains(Names.parent(path));
    }

    /** A fault unless files can be put at the first paths, and taken from the second. */
    void checkChanges(Set<String> written, Set<String> removed) {
        checkFolders(written, true);
        checkFolders(removed, false);
        Stream.concat(removed.stream(), written.stream())
                .map(this::nearestFolder)
                .distinct()
                .filter(above -> !folder.path().resolve(above).toFile().canWrite())
                .findFirst()
                .ifPresent(above -> {
                    throw folder.failure(above, new AccessDeniedException(above));
                });
    }

    private void checkNew(Set<String> added) {
        for (String path : Names.foldersOf(after)) {
            if (after.contains(path)) {
                throw new Fault(Code.BAD_VALUE
                        .at(Place.of(path), "the site would have both a file and a folder of this name")
                        .withHint("rename the source of one"));
            }
        }
        checkFolders(added, true);
        Set<String> oldFolders = Names.foldersOf(before);
        for (String path : added) {
            if (look(path).filter(file -> !file.isRegularFile()).isPresent() && !oldFolders.contains(path)) {
                throw folder.refusal(path, "the site has a file of this name, and something else is in its way");
            }
        }
    }

    /** @param needed whether the new site has the folders above these files */
    private void checkFolders(Set<String> files, boolean needed) {
        for (String path : new TreeSet<>(Names.foldersOf(files))) {
            Optional<BasicFileAttributes> found = look(path);
            if (found.isPresent() && found.get().isSymbolicLink()) {
                throw folder.refusal(path, "this symbolic link would lead the build out of the output folder");
            } else if (found.isPresent() && found.get().isDirectory()) {
                existing.add(path);
            } else if (found.isPresent() && needed && !before.contains(path)) {
                throw folder.refusal(path, "the site has a folder of this name, and a file is in its way");
            }
        }
    }

    private String nearestFolder(String path) {
        String above = Names.parent(path);
        while (!existing.contains(above)) {
            above = Names.parent(above);
        }
        return above;
    }

    private Optional<BasicFileAttributes> look(String path) {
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
