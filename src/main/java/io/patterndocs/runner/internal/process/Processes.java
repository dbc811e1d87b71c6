package io.patterndocs.runner.internal.process;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Ends child processes. */
public final class Processes {
    private Processes() {}

    /** Whether it ended within that time. */
    public static boolean await(Process process, long millis) {
        try {
            return process.waitFor(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Kills a process with all its descendants. */
    public static void kill(Process process) {
        if (process.isAlive()) {
            kill(process.toHandle());
            await(process, 1000);
        }
    }

    public static void kill(ProcessHandle process) {
        List<ProcessHandle> descendants = listed(process::descendants);
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    /** What a listing of processes gives, or nothing if it throws, as it can on macOS (JDK-8339487). */
    static <T> List<T> listed(Supplier<Stream<T>> listing) {
        try {
            return listing.get().toList();
        } catch (RuntimeException tableChanged) {
            return List.of();
        }
    }

    /** Kills the processes that this one started. */
    public static void killDescendants() {
        listed(ProcessHandle.current()::descendants).forEach(ProcessHandle::destroyForcibly);
    }

    /** Closes the process's standard input, which tells our workers to clean up and exit. */
    public static void dismiss(Process process) {
        try {
            process.getOutputStream().close();
        } catch (IOException gone) {
            // It has stopped reading, which is what was wanted.
        }
        if (!await(process, 2000)) {
            kill(process);
        }
    }

    /** As {@link #onShutdown}, for a process and the folder that it works from. */
    public static Runnable killOnShutdown(Process process, Runnable removeFolder) {
        return onShutdown(() -> {
            kill(process);
            removeFolder.run();
        });
    }

    /** Runs the action if the JVM is told to stop, as by Ctrl-C. Running the result cancels that. */
    public static Runnable onShutdown(Runnable action) {
        Thread hook = new Thread(action);
        Runtime.getRuntime().addShutdownHook(hook);
        return () -> {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException stopping) {
                // The hook is running already.
            }
        };
    }
}
