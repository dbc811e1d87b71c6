package io.patterndocs.site.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The theme's files: the project's own where it has them, else the bundled ones. */
final class ThemeFiles {
    private final Sources sources;
    private final String folder;
    private final SortedSet<String> own = new TreeSet<>();

    ThemeFiles(Project project, Diagnostics diagnostics) {
        sources = project.sources();
        folder = project.folders().templates();
        for (String path : sources.tree(folder, Names.join(folder, "scaffold").concat("/")::equals, diagnostics)) {
            own.add(Names.below(folder, path));
        }
    }

    /** The names of the project's own files. */
    Set<String> own() {
        return own;
    }

    /** The path from the root that a file has, or would have if the project overrode it. */
    String path(String name) {
        return Names.join(folder, name);
    }

    Optional<String> text(String name) {
        return ownText(name).or(() -> bundledText(name));
    }

    Optional<String> ownText(String name) {
        return own.contains(name) ? Optional.of(sources.text(path(name))) : Optional.empty();
    }

    Optional<String> bundledText(String name) {
        return resource("templates/" + name).map(bytes -> new String(bytes, UTF_8));
    }

    Optional<byte[]> bytes(String name) {
        return own.contains(name) ? Optional.of(sources.bytes(path(name))) : resource("templates/" + name);
    }

    /** A digest of the project's own files whose names are accepted. */
    String digest(Predicate<String> accepted) {
        List<Object> parts = new ArrayList<>();
        for (String name : own) {
            if (accepted.test(name)) {
                try {
                    parts.addAll(List.of(name, sources.bytes(path(name))));
                } catch (Fault unreadable) {
                    // It is reported if the theme reads it.
                    parts.add(unreadable.diagnostic().message());
                }
            }
        }
        return Digest.of(parts);
    }

    static Optional<byte[]> resource(String path) {
        if (!Names.join("", path).equals(path)) {
            return Optional.empty();
        }
        try (InputStream stream = ThemeFiles.class.getResourceAsStream("/" + path)) {
            return stream == null ? Optional.empty() : Optional.of(stream.readAllBytes());
        } catch (IOException e) {
            throw new Fault(Code.UNREADABLE_FILE.at(Place.of(path), "cannot read this: " + Fault.reason(e)));
        }
    }
}
