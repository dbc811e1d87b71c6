package io.patterndocs.source;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.internal.ProjectRoot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Lists the files at any depth under a folder, following symbolic links but never round a loop.
 *
 * @param keptHidden accepts the paths of those hidden files and folders that are listed all the same
 */
record TreeWalk(
        Sources sources, Predicate<String> skipped, Optional<Predicate<String>> keptHidden, Diagnostics diagnostics) {
    private static final int MAX_DEPTH = 64;

    List<String> files(String folder) {
        List<String> found = new ArrayList<>();
        if (sources.isFolder(folder)) {
            walk(folder, List.of(), found);
        }
        Collections.sort(found);
        return found;
    }

    private void walk(String folder, List<Path> above, List<String> found) {
        try {
            Path real = sources.locate(folder).toRealPath();
            if (above.stream().anyMatch(ancestor -> ancestor.startsWith(real))) {
                throw new Fault(Code.OVER_LIMIT.at(
                        Place.of(folder), "this symbolic link leads back to a folder that holds it"));
            }
            if (above.size() >= MAX_DEPTH) {
                throw new Fault(Code.OVER_LIMIT.at(Place.of(folder), "folders nest more than " + MAX_DEPTH + " deep"));
            }

            List<Path> chain = new ArrayList<>(above);
            chain.add(real);
            List<String> entries = new ArrayList<>(sources.entries(folder));
            keptHidden.ifPresent(kept -> sources.names(folder).stream()
                    .filter(name -> name.startsWith(".") && Names.isLitter(name) && !name.equalsIgnoreCase(".git"))
                    .map(name -> Names.join(folder, name))
                    .filter(kept)
                    .forEach(path -> entries.add(sources.isFolder(path) ? path + "/" : path)));
            for (String entry : entries) {
                if (skipped.test(entry)) {
                    continue;
                }
                if (entry.endsWith("/")) {
                    walk(Names.parent(entry), chain, found);
                } else {
                    found.add(entry);
                }
            }
        } catch (IOException e) {
            diagnostics.add(ProjectRoot.unreadable(folder, e).diagnostic());
        } catch (Fault fault) {
            diagnostics.add(fault.diagnostic());
        }
    }
}
