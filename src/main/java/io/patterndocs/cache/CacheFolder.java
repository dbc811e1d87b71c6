package io.patterndocs.cache;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The user's cache folder, which holds a folder of cache files for each project, the launcher's start-up archives
 * and precompiled C++ headers.
 * It may hold other people's files too, so only files that are recognisably ours are removed.
 */
final class CacheFolder {
    static final long MAX_BYTES = 1L << 30;

    private record Found(File file, long modified, boolean obsolete) {}

    private CacheFolder() {}

    /**
     * Removes what older builds of the program left and what has not been used lately, and then the least recently
     * used files until the rest fit in {@code maxBytes}.
     *
     * @param saved the file that this run wrote, which always stays
     */
    static void clean(Path home, Path saved, String stamp, long maxBytes) {
        List<Found> files = archives(home.toFile());
        entries(home.toFile(), "cpp-[0-9a-f-]+\\.(hpp|hpp\\.gch|o|\\d+)")
                .forEach(header -> files.add(new Found(header, header.lastModified(), false)));
        entries(home.toFile(), "[0-9a-f]{1,16}-[0-9a-f]+")
                .flatMap(project -> entries(project, "[a-z-]+(\\.partial)?"))
                .forEach(file -> ProgramStamp.builtAt(CacheFile.stamp(file.toPath()))
                        .ifPresent(built -> files.add(new Found(
                                file,
                                file.lastModified(),
                                built < ProgramStamp.builtAt(stamp).orElse(0)))));
        files.sort(Comparator.comparingLong(Found::modified).reversed());
        long expired = System.currentTimeMillis() - TimeUnit.DAYS.toMillis(CacheFile.KEEP_DAYS);
        long total = 0;
        for (Found found : files) {
            boolean stale = found.obsolete() || found.modified() < expired;
            total += stale ? 0 : found.file().length();
            if ((stale || total > maxBytes)
                    && !found.file().toPath().equals(saved)
                    && found.file().delete()) {
                // This fails, as it should, unless the project's folder is now empty.
                found.file().getParentFile().delete();
            }
        }
    }

    /** The class archives. The one that this process uses counts as just used, and older ones are obsolete. */
    private static List<Found> archives(File home) {
        String command = ProcessHandle.current().info().commandLine().orElse("");
        List<File> archives = entries(home, "classes-[0-9-]+\\.(jsa|aot)").toList();
        long own = archives.stream()
                .filter(file -> command.contains(file.getName()))
                .mapToLong(File::lastModified)
                .max()
                .orElse(0);
        List<Found> found = new ArrayList<>();
        for (File file : archives) {
            long made = file.lastModified();
            found.add(new Found(file, made == own ? Long.MAX_VALUE : made, made < own));
        }
        return found;
    }

    private static Stream<File> entries(File folder, String namePattern) {
        File[] entries =
                folder.listFiles(file -> file.getName().matches(namePattern) && !Files.isSymbolicLink(file.toPath()));
        return entries == null ? Stream.of() : Stream.of(entries);
    }
}
