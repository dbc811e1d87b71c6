package io.patterndocs.serve;

import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryWatcher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import io.patterndocs.source.DocsFolder;
import io.patterndocs.source.Names;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;

/** Tells which of a project's files changed. */
final class Watcher implements AutoCloseable {
    private final Path root;
    private final ChangeDebouncer changed;
    private final DirectoryWatcher watcher;
    private final CompletableFuture<Void> watching;

    Watcher(Path root, ChangeDebouncer changed) throws IOException {
        this.changed = changed;
        this.root = root;
        this.watcher = DirectoryWatcher.builder()
                .path(root)
                .fileHashing(false)
                .fileTreeVisitor(this::walk)
                .listener(this::note)
                .build();
        // This returns once the folders are registered, so no save after it is missed.
        this.watching = watcher.watchAsync(task -> {
            Thread thread = new Thread(task, "patterndocs-watcher");
            thread.setDaemon(true);
            thread.start();
        });
        if (watching.isCompletedExceptionally()) {
            watcher.close();
            throw new IOException("a folder cannot be watched; the system's limit on watched folders may be reached");
        }
    }

    private void note(DirectoryChangeEvent event) {
        if (event.eventType() == DirectoryChangeEvent.EventType.OVERFLOW || event.path() == null) {
            changed.add("");
            return;
        }
        String path = Names.join("", root.relativize(event.path()).toString());
        if (Arrays.stream(path.split("/", -1)).noneMatch(Names::isLitter)) {
            changed.add(path);
        }
    }

    /** Hidden folders and built sites hold no sources, and may be large. */
    private void walk(Path start, FileTreeVisitor.Callback onFolder, FileTreeVisitor.Callback onFile)
            throws IOException {
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                if (!folder.equals(root)
                        && (Names.isLitter(folder.getFileName().toString())
                                || Files.isDirectory(folder.resolve(DocsFolder.SITE_MARK)))) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                onFolder.call(folder);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                onFile.call(file);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException goneOrUnreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
    }

    @Override
    public void close() throws IOException {
        watching.cancel(false);
        watcher.close();
    }
}
