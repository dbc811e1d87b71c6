package io.patterndocs.source.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a file has changed without reading it, as git does. The version includes the time of the last status
 * change, which, unlike the modification time, no tool can set back.
 */
public final class FileVersion {
    /** File systems round their times, so a second change this soon after the first could get the same one. */
    private static final long SETTLE_MILLIS = 2000;

    private FileVersion() {}

    /** Empty for a symbolic link, for a file that has just changed, and on a system that keeps no such time. */
    public static Optional<String> of(Path file) {
        try {
            Map<String, Object> status = Files.readAttributes(
                    file, "unix:ctime,lastModifiedTime,size,ino,isRegularFile", LinkOption.NOFOLLOW_LINKS);
            long changed = millis(status.get("ctime"));
            return Boolean.TRUE.equals(status.get("isRegularFile"))
                            && changed < System.currentTimeMillis() - SETTLE_MILLIS
                    ? Optional.of(changed + " " + millis(status.get("lastModifiedTime")) + " " + status.get("size")
                            + " " + status.get("ino"))
                    : Optional.empty();
        } catch (IOException | UnsupportedOperationException unknown) {
            return Optional.empty();
        }
    }

    private static long millis(@Nullable Object time) {
        return ((FileTime) Objects.requireNonNull(time)).toMillis();
    }
}
