package io.patterndocs.site.address;

import io.patterndocs.diagnostic.Fault;
import io.patterndocs.source.Names;
import io.patterndocs.source.Sources;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds files of the project by their exact names, so that a link means the same on every file system. */
public final class Listing {
    private final Sources sources;
    private final Map<String, Set<String>> folders = new ConcurrentHashMap<>();
    private final Map<String, Map<String, String>> caseless = new ConcurrentHashMap<>();

    Listing(Sources sources) {
        this.sources = sources;
    }

    /** A path from the root as the disk spells it, which may be in another letter case. */
    Optional<String> spelling(String path) {
        if (path.isEmpty()) {
            return Optional.of("");
        }
        String found = "";
        for (String segment : path.split("/", -1)) {
            Set<String> names = names(found);
            Optional<String> name = names.contains(segment)
                    ? Optional.of(segment)
                    : Optional.ofNullable(caseless.computeIfAbsent(found, unused -> byLowerCase(names))
                            .get(segment.toLowerCase(Locale.ROOT)));
            if (name.isEmpty()) {
                return name;
            }
            found = found.isEmpty() ? name.get() : found + "/" + name.get();
        }
        return Optional.of(found);
    }

    /** The names in a folder, hidden ones too; none if it cannot be read. */
    public Set<String> names(String folder) {
        // The parent's listing is cached, so a missing folder is detected without a system call.
        boolean missing = !folder.isEmpty() && !names(Names.parent(folder)).contains(Names.fileName(folder));
        return missing ? Set.of() : folders.computeIfAbsent(folder, this::read);
    }

    static Map<String, String> byLowerCase(Collection<String> names) {
        Map<String, String> byKey = new HashMap<>();
        names.forEach(name -> byKey.putIfAbsent(name.toLowerCase(Locale.ROOT), name));
        return byKey;
    }

    private Set<String> read(String folder) {
        try {
            return sources.names(folder);
        } catch (Fault unreadable) {
            return Set.of();
        }
    }
}
