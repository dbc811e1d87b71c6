package io.patterndocs.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/** File operations that report failure in their result instead of throwing. */
final class QuietFiles {
    private QuietFiles() {}

    /** Removes a file or an empty folder; false if it stays. */
    static boolean deleteIfPossible(Path path) {
        try {
            Files.deleteIfExists(path);
            return true;
        } catch (IOException stays) {
            return false;
        }
    }

    /** What is at a path, a symbolic link not followed. */
    static Optional<BasicFileAttributes> attributes(Path path) {
        try {
            return Optional.of(Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** The path with the links in its existing part resolved. */
    static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
