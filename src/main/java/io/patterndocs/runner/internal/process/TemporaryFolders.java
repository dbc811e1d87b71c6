package io.patterndocs.runner.internal.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Makes temporary folders, and removes those that are left when the JVM is told to stop, as by Ctrl-C. */
public final class TemporaryFolders {
    /** A child that is not killed yet may add a file while its folder is being emptied. */
    private static final int TRIES = 20;

    private static final Set<Path> OPEN = new HashSet<>();
    private static final AtomicBoolean STOPPING = new AtomicBoolean();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop().forEach(TemporaryFolders::remove)));
    }

    private TemporaryFolders() {}

    public static synchronized Path create() throws IOException {
        requireRunning();
        Path folder = Files.createTempDirectory("patterndocs-").toRealPath();
        OPEN.add(folder);
        return folder;
    }

    /** Writes a file, and makes the folders above it. */
    public static synchronized Path write(Path file, byte[] content) throws IOException {
        requireRunning();
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        return Files.write(file, content);
    }

    public static void remove(Path folder) {
        for (int i = 0; i < TRIES && Files.exists(folder); i++) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            } catch (IOException | UncheckedIOException changed) {
                // The next try sees what is left.
            }
        }
        forget(folder);
    }

    private static synchronized void forget(Path folder) {
        OPEN.remove(folder);
    }

    private static synchronized List<Path> stop() {
        STOPPING.set(true);
        return List.copyOf(OPEN);
    }

    private static void requireRunning() {
        if (STOPPING.get()) {
            throw new CancellationException("the run was stopped");
        }
    }
}
