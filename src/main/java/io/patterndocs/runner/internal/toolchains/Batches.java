package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Runs one language's submissions in batches, and caches their results. Add them all, run the jobs, then read. */
public final class Batches {
    private final Toolchain toolchain;
    private final Cache cache;
    private final String environment;
    private final Map<String, Submission> pending = new LinkedHashMap<>();
    private final Map<String, List<CallResult>> results = new ConcurrentHashMap<>();

    record CachedResults(List<CallResult> results) {}

    /** Throws a {@link io.patterndocs.diagnostic.Fault} if the toolchain is not installed. */
    public Batches(Toolchain toolchain, Runner runner, Cache cache) {
        this.toolchain = toolchain;
        this.cache = cache;
        this.environment = Digest.of(toolchain.version(), runner.limits());
    }

    /** Queues a submission unless its results are cached. */
    public void add(Submission submission) {
        String key = key(submission);
        Optional<CachedResults> known = cache.find(CachedResults.class, key);
        known.ifPresentOrElse(it -> results.put(key, it.results()), () -> pending.put(key, submission));
    }

    /** One job for each batch of what is queued. They may run on any threads. */
    public List<Runnable> jobs() {
        List<Runnable> jobs = new ArrayList<>();
        List<Submission> shared = new ArrayList<>();
        for (Submission submission : pending.values()) {
            if (toolchain.needsOwnBatch(submission)) {
                jobs.add(() -> run(List.of(submission)));
            } else {
                shared.add(submission);
            }
        }
        int count = (shared.size() + toolchain.batchSize() - 1) / toolchain.batchSize();
        for (int i = 0; i < count; i++) {
            List<Submission> batch = shared.subList(i * shared.size() / count, (i + 1) * shared.size() / count);
            jobs.add(i, () -> run(batch));
        }
        return jobs;
    }

    /** A submission's results, up to and including its first failure. */
    public List<CallResult> results(Submission submission) {
        return Objects.requireNonNull(results.get(key(submission)), "the jobs have not run");
    }

    /** Whether a later run would get the same results from the cache. */
    public boolean isCached(Submission submission) {
        return cache.find(CachedResults.class, key(submission)).isPresent();
    }

    private void run(List<Submission> batch) {
        List<List<Submission>> again = new ArrayList<>();
        try (Scratch folder = Scratch.create()) {
            Toolchain.Prepared prepared = toolchain.prepare(batch, folder);
            if (prepared instanceof Toolchain.Ready ready) {
                List<List<CallResult>> all = ready.calls().get();
                IntStream.range(0, batch.size()).forEach(i -> finish(batch.get(i), all.get(i)));
            } else if (prepared instanceof Toolchain.Rejected rejected) {
                rejected.errors().forEach((i, error) -> finish(batch.get(i), List.of(error)));
                again.add(IntStream.range(0, batch.size())
                        .filter(i -> !rejected.errors().containsKey(i))
                        .mapToObj(batch::get)
                        .toList());
            } else if (batch.size() == 1) {
                finish(batch.get(0), List.of(((Toolchain.Broken) prepared).failure()));
            } else {
                again.add(batch.subList(0, batch.size() / 2));
                again.add(batch.subList(batch.size() / 2, batch.size()));
            }
        }
        again.stream().filter(rest -> !rest.isEmpty()).forEach(this::run);
    }

    private void finish(Submission submission, List<CallResult> found) {
        String key = key(submission);
        results.put(key, found);
        boolean repeatable = found.stream()
                .noneMatch(result -> result instanceof CallResult.Failed failed
                        && (failed.cause() == Cause.CRASHED || failed.cause() == Cause.TIMEOUT));
        if (repeatable && toolchain.isCacheable(submission)) {
            cache.put(key, new CachedResults(found));
        }
    }

    private String key(Submission submission) {
        List<String> calls =
                submission.calls().stream().map(call -> call.json(0)).toList();
        return Digest.of("calls", environment, submission.sources(), calls);
    }
}
