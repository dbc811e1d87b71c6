package io.patterndocs.source.internal;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The paths that a build asked about, whether they existed or not, and the folders that it listed. Thread-safe. */
public final class Dependencies {
    private final Set<String> paths = ConcurrentHashMap.newKeySet();
    private final Map<String, Set<String>> listings = new ConcurrentHashMap<>();

    /** Records the folders above the path too, since moving one of them changes what is at the path. */
    public void addPath(String path) {
        String above = PathText.join("", path);
        while (paths.add(above) && !above.isEmpty()) {
            above = PathText.parent(above);
        }
    }

    public void addListing(String folder, Set<String> names) {
        listings.put(folder, names);
    }

    /** Whether this path, or one below it, was asked about. */
    public boolean includes(String path) {
        return paths.contains(path);
    }

    /** Whether a change at this path can change what was read. The empty path stands for any. */
    public boolean isAffectedBy(String path, boolean exists) {
        return path.isEmpty() || includes(path) || changesListing(path, exists);
    }

    /** A listing is changed only by an entry that comes or goes, so a log file beside the sources starts no builds. */
    public boolean changesListing(String path, boolean exists) {
        for (String entry = path; !entry.isEmpty(); entry = PathText.parent(entry)) {
            Set<String> listed = listings.get(PathText.parent(entry));
            if (listed != null) {
                // Adding a file may also add the folders above it, but removing a file does not remove them.
                return listed.contains(PathText.fileName(entry)) != exists && (exists || entry.equals(path));
            }
        }
        return false;
    }
}
