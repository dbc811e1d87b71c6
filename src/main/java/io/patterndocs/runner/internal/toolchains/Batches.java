package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Runs one language's submissions in batches, and caches their results. Add them all, run the jobs, then read. */
public final class Batches {
    /** A batch is not split into parts smaller than this only to use another core. */
    private static final int SMALLEST_SPLIT = 40;

    private final Toolchain toolchain;
    private final Cache cache;
    private final String environment;
    private final ToolchainHealth health;
    private final Map<String, Submission> pending = new LinkedHashMap<>();
    private final Map<String, List<CallResult>> results = new ConcurrentHashMap<>();

    /** By identity, since a submission's calls are slow to hash. */
    private final Map<Submission, String> keys = Collections.synchronizedMap(new IdentityHashMap<>());

    record CachedResults(List<CallResult> results) {}

    /** Throws a {@link Fault} if the toolchain is not installed. */
    public Batches(Toolchain toolchain, Runner runner, Cache cache) {
        this.toolchain = toolchain;
        this.cache = cache;
        this.environment = Digest.of(toolchain.version(), runner.limits());
        this.health = new ToolchainHealth(toolchain);
    }

    /** Queues a submission unless its results are cached. */
    public void add(Submission submission) {
        String key = key(submission);
        Optional<CachedResults> known = cache.find(CachedResults.class, key);
        known.ifPresentOrElse(it -> results.put(key, it.results()), () -> pending.put(key, submission));
    }

    /** Whether anything is queued. */
    public boolean hasWork() {
        return !pending.isEmpty();
    }

    /**
     * One job for each batch of what is queued. They may run on any threads. Each batch pays again for starting the
     * compiler and for instantiating library templates, so batches are as large as can be while no core is idle.
     *
     * @param cores how many cores have no other language's work to do
     */
    public List<Runnable> jobs(int cores) {
        List<Runnable> jobs = new ArrayList<>();
        List<Submission> shared = new ArrayList<>();
        for (Submission submission : pending.values()) {
            if (toolchain.needsOwnBatch(submission)) {
                jobs.add(() -> run(List.of(submission)));
            } else {
                shared.add(submission);
            }
        }
        int count = Math.max(
                (shared.size() + toolchain.batchSize() - 1) / toolchain.batchSize(),
                Math.min(cores, shared.size() / SMALLEST_SPLIT));
        for (int i = 0; i < count; i++) {
            List<Submission> batch = shared.subList(i * shared.size() / count, (i + 1) * shared.size() / count);
            jobs.add(i, () -> run(batch));
        }
        return jobs;
    }

    /** A submission's results, up to and including its first failure other than {@link Cause#UNFIT}. */
    public List<CallResult> results(Submission submission) {
        return Objects.requireNonNull(results.get(key(submission)), "the jobs have not run");
    }

    /** Whether a later run would get the same results from the cache. */
    public boolean isCached(Submission submission) {
        return cache.find(CachedResults.class, key(submission)).isPresent();
    }

    private void run(List<Submission> batch) {
        Map<Submission, List<CallResult>> found = new HashMap<>();
        try {
            attempt(batch, found, 0);
        } catch (Fault fault) {
            health.fail(fault.diagnostic().message());
        }
        for (Submission submission : batch) {
            List<CallResult> own = health.vouchFor(found.get(submission));
            String key = key(submission);
            results.put(key, own);
            boolean repeatable = IntStream.range(0, own.size())
                    .allMatch(i -> !(own.get(i) instanceof CallResult.Failed failed)
                            || failed.cause().isRepeatable()
                            || (failed.cause() == Cause.NOT_INSTALLED && toolchain.versionCoversPackages())
                            || isBriefRun(submission, i, failed.cause()));
            if (repeatable && toolchain.isCacheable(submission)) {
                cache.put(key, new CachedResults(own));
            }
        }
    }

    /** Puts results in {@code found} until all are there or the toolchain turns out not to work. */
    private void attempt(List<Submission> batch, Map<Submission, List<CallResult>> found, int round) {
        if (batch.isEmpty() || health.hasFailed()) {
            return;
        }
        Toolchain.Prepared prepared;
        try (Scratch folder = Scratch.create()) {
            prepared = toolchain.prepare(batch, folder);
            if (prepared instanceof Toolchain.Ready ready) {
                List<List<CallResult>> all = ready.calls().get();
                IntStream.range(0, batch.size()).forEach(i -> found.put(batch.get(i), all.get(i)));
                all.forEach(health::observe);
                return;
            }
        }
        if (prepared instanceof Toolchain.Rejected rejected) {
            rejected.errors().forEach((i, error) -> found.put(batch.get(i), List.of(error)));
            // One round of errors is usual. A compiler that finds more in each round may be at fault itself.
            if (round == 0 || health.passesSelfTest()) {
                attempt(batch.stream().filter(it -> !found.containsKey(it)).toList(), found, round + 1);
            }
        } else if (health.passesSelfTest() && batch.size() == 1) {
            found.put(batch.get(0), List.of(((Toolchain.Broken) prepared).failure()));
        } else {
            attempt(batch.subList(0, batch.size() / 2), found, round);
            attempt(batch.subList(batch.size() / 2, batch.size()), found, round);
        }
    }

    /** A stress test's input that was too slow, or that crashed, is not worth the time to try again. */
    private static boolean isBriefRun(Submission submission, int call, Cause cause) {
        return (cause == Cause.TIMEOUT || cause == Cause.CRASHED)
                && call < submission.calls().size()
                && submission.calls().get(call).pace() != Call.Pace.NORMAL;
    }

    private String key(Submission submission) {
        return keys.computeIfAbsent(
                submission,
                it -> Digest.of(
                        "calls",
                        environment,
                        it.sources(),
                        it.setup(),
                        it.calls().stream()
                                .map(call -> call.json(0) + call.pace())
                                .toList()));
    }
}
