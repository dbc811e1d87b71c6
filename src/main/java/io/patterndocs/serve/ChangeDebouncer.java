package io.patterndocs.serve;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Gathers saves that follow each other closely, as those of a checkout or "save all" do, into one change. */
final class ChangeDebouncer {
    private static final long QUIET_MILLIS = 8;

    /** Once several files have changed, more are likely to, and waiting longer for them costs little. */
    private static final long BURST_QUIET_MILLIS = 100;

    /** The longest wait, so that a file that is written continuously cannot delay a build for ever. */
    private static final long LONGEST_NANOS = 1_000_000_000;

    private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();

    /** @param path from the root; an empty one means that anything may have changed */
    void add(String path) {
        queue.add(path);
    }

    /** Waits for the next change. */
    Set<String> next() throws InterruptedException {
        Set<String> paths = new HashSet<>(Set.of(queue.take()));
        long start = System.nanoTime();
        while (System.nanoTime() - start < LONGEST_NANOS) {
            String path = queue.poll(paths.size() > 1 ? BURST_QUIET_MILLIS : QUIET_MILLIS, TimeUnit.MILLISECONDS);
            if (path == null) {
                break;
            }
            paths.add(path);
        }
        return paths;
    }
}
