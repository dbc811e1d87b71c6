package io.patterndocs.cache.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Finds the user's cache folder. */
public final class CacheHome {
    private CacheHome() {}

    public static Path folder() {
        String own = System.getenv("PATTERNDOCS_CACHE");
        if (own != null && !own.isEmpty()) {
            return Path.of(own);
        }
        for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
            String folder = System.getenv(variable);
            if (folder != null && !folder.isEmpty()) {
                return Path.of(folder, "patterndocs");
            }
        }
        return Path.of(
                Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")),
                ".cache",
                "patterndocs");
    }
}
