package io.patterndocs.runner.internal.process;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The time and memory that a process and its descendants use from now on. */
final class Usage {
    /** Listing descendants reads the whole process table, so it is done seldom, and never for a quick call. */
    private static final long SAMPLE_NANOS = 150_000_000;

    /** When processor time is counted, a working process is still stopped after this many times its limit in wall time. */
    private static final int MOST_SLOWDOWN = 20;

    private final ProcessHandle root;
    private final boolean byProcessorTime;
    private long sampledAt = System.nanoTime();
    private long processorNanos;
    private long chargedNanos;
    private long residentMb;

    Usage(ProcessHandle root, boolean byProcessorTime) {
        this.root = root;
        this.byProcessorTime = byProcessorTime;
    }

    double seconds() {
        long elapsed = System.nanoTime() - sampledAt;
        if (elapsed > (byProcessorTime ? 4 : 1) * SAMPLE_NANOS) {
            List<ProcessHandle> all = Processes.listed(() -> Stream.concat(Stream.of(root), root.descendants()));
            long used = Processes.listed(() -> all.stream().map(ProcessHandle::info)).stream()
                    .mapToLong(it -> it.totalCpuDuration().orElse(Duration.ZERO).toNanos())
                    .sum();
            boolean working = byProcessorTime && used != processorNanos;
            chargedNanos +=
                    working ? Math.min(elapsed, Math.max(used - processorNanos, elapsed / MOST_SLOWDOWN)) : elapsed;
            sampledAt += elapsed;
            processorNanos = used;
            residentMb = ProcessTable.residentMb(all);
        }
        return chargedNanos / 1e9;
    }

    /** As of the last call of {@link #seconds}. */
    long residentMb() {
        return residentMb;
    }
}
