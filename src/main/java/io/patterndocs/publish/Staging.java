package io.patterndocs.publish;

import io.patterndocs.source.DocsFolder;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Locks an output folder against other builds, and provides a temporary folder for the files being written. */
final class Staging implements AutoCloseable {
    private final Path output;
    private final Path highestMade;
    private final FileChannel lock;

    private Staging(Path output, Path highestMade, FileChannel lock) {
        this.output = output;
        this.highestMade = highestMade;
        this.lock = lock;
    }

    static Staging open(OutputFolder folder) throws IOException {
        Path mark = folder.path().resolve(DocsFolder.SITE_MARK);
        if (Files.isSymbolicLink(mark) || Files.isSymbolicLink(mark.resolve("staging"))) {
            throw folder.refusal(DocsFolder.SITE_MARK, "this is or holds a symbolic link");
        }
        Path highestMade = mark;
        for (Path above = folder.path(); above != null && !Files.exists(above); above = above.getParent()) {
            highestMade = above;
        }
        Staging staging = new Staging(folder.path(), highestMade, acquire(mark));
        try {
            staging.clear();
            Files.createDirectories(staging.folder());
            return staging;
        } catch (IOException e) {
            staging.close();
            throw e;
        }
    }

    /** The system frees the lock when its process dies, so a kill leaves nothing to clean up. */
    private static FileChannel acquire(Path mark) throws IOException {
        Path file = mark.resolve("lock");
        while (true) {
            Files.createDirectories(mark);
            FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            try {
                channel.lock();
                // A failed first build deletes its lock file, so the file that is now locked may be gone.
                if (Files.exists(file)) {
                    return channel;
                }
            } catch (OverlappingFileLockException heldInThisProcess) {
                LockSupport.parkNanos(20_000_000);
            }
            channel.close();
        }
    }

    Path folder() {
        return output.resolve(DocsFolder.SITE_MARK).resolve("staging");
    }

    private void clear() throws IOException {
        if (Files.isDirectory(folder())) {
            try (Stream<Path> left = Files.list(folder())) {
                left.forEach(QuietFiles::deleteIfPossible);
            }
            QuietFiles.deleteIfPossible(folder());
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            clear();
            if (!Manifest.exists(output)) {
                Path made = output.resolve(DocsFolder.SITE_MARK).resolve("lock");
                while (made != null && made.startsWith(highestMade) && QuietFiles.deleteIfPossible(made)) {
                    made = made.getParent();
                }
            }
        }
    }
}
