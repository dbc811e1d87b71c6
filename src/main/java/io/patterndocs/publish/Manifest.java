package io.patterndocs.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.source.DocsFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The list, kept in the output folder, of the files that builds wrote there: the only ones that a build may remove. */
final class Manifest {
    private static final String FILE = DocsFolder.SITE_MARK + "/files";

    private static final Pattern RESERVED =
            Pattern.compile("(?iu)/(?:\\.\\.?|\\.git|" + Pattern.quote(DocsFolder.SITE_MARK) + ")/");

    private Manifest() {}

    static boolean exists(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE));
    }

    static Set<String> read(Path folder) throws IOException {
        Set<String> paths = new HashSet<>();
        if (exists(folder)) {
            new String(Files.readAllBytes(folder.resolve(FILE)), UTF_8)
                    .lines()
                    .filter(Manifest::isPublishable)
                    .forEach(paths::add);
        }
        return paths;
    }

    static void write(Path folder, Path staging, Set<String> paths) throws IOException {
        Path staged = Files.writeString(staging.resolve("files"), String.join("\n", new TreeSet<>(paths)) + "\n");
        Files.move(staged, folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Whether a path stays inside the output folder, and outside {@code .git} and {@code .patterndocs}. */
    static boolean isPublishable(String path) {
        if (path.isEmpty() || path.indexOf('\n') >= 0 || path.indexOf('\r') >= 0 || path.indexOf('\0') >= 0) {
            return false;
        }
        String enclosed = "/" + path.replace('\\', '/') + "/";
        return !enclosed.contains("//")
                && !(enclosed.contains("/.") && RESERVED.matcher(enclosed).find());
    }
}
