package io.patterndocs.runner.internal.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds installed programs. */
public final class Executables {
    public static final boolean WINDOWS = File.separatorChar == '\\';

    private Executables() {}

    /** Every program of that name on PATH, in order. A name with a slash is a path from the root. */
    public static List<Path> locate(String name, Path root) {
        List<String> folders = name.contains("/") || name.contains(File.separator)
                ? List.of("")
                : List.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1));
        List<Path> found = new ArrayList<>();
        for (String folder : folders) {
            for (String extension : WINDOWS ? List.of(".exe", ".bat", ".cmd", "") : List.of("")) {
                try {
                    Path file = root.resolve(folder).resolve(name + extension).normalize();
                    if (Files.isExecutable(file) && !Files.isDirectory(file)) {
                        found.add(file);
                    }
                } catch (InvalidPathException impossible) {
                    // No program has such a name.
                }
            }
        }
        return found;
    }

    /** Text that changes when the file does. */
    public static String stamp(Path path) {
        File file = path.toFile();
        return file.length() + "@" + file.lastModified();
    }
}
