package io.patterndocs.publish;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.Sources;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes files in the project, all or none: each goes to a temporary file, and is renamed once all are written. */
public final class SourceWriter {
    private SourceWriter() {}

    /** Writes texts to paths from the root. A file that is there keeps its encoding, line ends and permissions. */
    public static void write(Sources sources, Map<String, String> texts) {
        Map<String, Path> targets = new LinkedHashMap<>();
        List<Path> made = new ArrayList<>();
        String file = "";
        try {
            for (Map.Entry<String, String> entry : texts.entrySet()) {
                file = entry.getKey();
                Path target = sources.locate(file);
                boolean exists = Files.exists(target);
                target = exists ? target.toRealPath() : target;
                if (exists && !Files.isWritable(target)) {
                    throw new AccessDeniedException(file);
                }
                createParents(target, made);
                made.add(partial(target));
                Files.deleteIfExists(partial(target));
                Files.write(
                        partial(target),
                        sources.encodedAsOnDisk(file, entry.getValue()),
                        StandardOpenOption.CREATE_NEW);
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(partial(target), Files.getPosixFilePermissions(target));
                }
                targets.put(file, target);
            }
            for (Map.Entry<String, Path> entry : targets.entrySet()) {
                file = entry.getKey();
                Files.move(partial(entry.getValue()), entry.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
            made.clear();
        } catch (IOException e) {
            throw new Fault(Code.WRITE_FAILED.at(Place.of(file), "cannot write this file: " + Fault.reason(e)));
        } finally {
            Collections.reverse(made);
            made.forEach(QuietFiles::deleteIfPossible);
        }
    }

    /**
     * The temporary file. It is hidden and has a fixed name, so one left by a killed run is ignored and later replaced.
     */
    private static Path partial(Path target) {
        return target.resolveSibling("." + target.getFileName() + ".partial");
    }

    private static void createParents(Path target, List<Path> made) throws IOException {
        Path parent = target.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            createParents(parent, made);
            made.add(Files.createDirectory(parent));
        }
    }
}
