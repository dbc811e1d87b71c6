package io.patterndocs.publish;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.Names;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Looks, before anything is moved, for whatever would stop a publish half way or lead it out of its folder. */
final class Obstacles {
    private Obstacles() {}

    /**
     * @param before the files of earlier builds
     * @param after the files of this one
     */
    static void check(OutputFolder folder, NavigableSet<String> before, NavigableSet<String> after) {
        Set<String> folders = new HashSet<>();
        for (String path : after) {
            if (!Manifest.isPublishable(path) || !isPath(folder, path)) {
                throw new Fault(Code.BAD_VALUE
                        .at(Place.of(path), "this cannot be the name of a file of the site")
                        .withHint("rename its source"));
            }
            for (String above = Names.parent(path);
                    !above.isEmpty() && folders.add(above);
                    above = Names.parent(above)) {
                if (after.contains(above)) {
                    throw new Fault(Code.BAD_VALUE
                            .at(Place.of(above), "the site would have both a file and a folder of this name")
                            .withHint("rename the source of one"));
                }
            }
            if (!before.contains(path)
                    && Disk.attributes(folder.path().resolve(path))
                            .filter(file -> !file.isRegularFile())
                            .isPresent()
                    && before.subSet(path + "/", path + "0").isEmpty()) {
                throw folder.refusal(path, "the site has a file of this name, and something else is in its way");
            }
        }
        Set<String> needed = Set.copyOf(folders);
        for (String path : before) {
            String above = Names.parent(path);
            while (!above.isEmpty() && folders.add(above)) {
                above = Names.parent(above);
            }
        }
        folders.add("");
        for (String path : new TreeSet<>(folders)) {
            checkFolder(folder, path, needed.contains(path) && !before.contains(path));
        }
    }

    private static void checkFolder(OutputFolder folder, String path, boolean mustBeFolder) {
        Path onDisk = folder.path().resolve(path);
        Optional<BasicFileAttributes> found = Disk.attributes(onDisk);
        if (found.isEmpty()) {
            return;
        }
        if (found.get().isSymbolicLink()) {
            throw folder.refusal(path, "this symbolic link would lead the build out of the output folder");
        }
        if (!found.get().isDirectory() && mustBeFolder) {
            throw folder.refusal(path, "the site has a folder of this name, and a file is in its way");
        }
        if (found.get().isDirectory() && !Files.isWritable(onDisk)) {
            throw folder.failure(path, new AccessDeniedException(path));
        }
    }

    private static boolean isPath(OutputFolder folder, String path) {
        try {
            return folder.path().resolve(path).startsWith(folder.path());
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
