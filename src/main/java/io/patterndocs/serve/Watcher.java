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
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Reports changes to a project's files. Hidden folders and built sites may be large, so they are watched only where a
 * build has read from them.
 */
final class Watcher implements AutoCloseable {
    private final Path root;
    private final ChangeDebouncer changed;
    private final Predicate<String> wasRead;
    private final Set<String> skipped = ConcurrentHashMap.newKeySet();
    private final DirectoryWatcher watcher;
    private final CompletableFuture<Void> watching;

    Watcher(Path root, ChangeDebouncer changed, Predicate<String> wasRead) throws IOException {
        this.wasRead = wasRead;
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

    /** Whether a build has read from a folder that this watcher left out. */
    boolean missesDependency() {
        return skipped.stream().anyMatch(wasRead);
    }

    private String fromRoot(Path path) {
        return Names.join("", root.relativize(path).toString());
    }

    private void note(DirectoryChangeEvent event) {
        if (event.eventType() == DirectoryChangeEvent.EventType.OVERFLOW || event.path() == null) {
            changed.add("");
            return;
        }
        String path = fromRoot(event.path());
        if (wasRead.test(path) || Arrays.stream(path.split("/", -1)).noneMatch(Names::isLitter)) {
            changed.add(path);
        }
    }

    private void walk(Path start, FileTreeVisitor.Callback onFolder, FileTreeVisitor.Callback onFile)
            throws IOException {
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                if (!folder.equals(root)
                        && !wasRead.test(fromRoot(folder))
                        && (Names.isLitter(folder.getFileName().toString())
                                || Files.isDirectory(folder.resolve(DocsFolder.SITE_MARK)))) {
                    skipped.add(fromRoot(folder));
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
