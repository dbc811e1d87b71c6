package io.patterndocs.samples.internal.run;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.Batches;
import io.patterndocs.samples.internal.find.Fence;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The submissions of one run, in every language. Add them all, run the jobs, then read the results. */
public final class Execution {
    private final Runner runner;
    private final Cache cache;
    private final Map<String, Batches> batches = new LinkedHashMap<>();
    private final Map<String, Diagnostic> missing = new HashMap<>();
    private final Set<String> warm = ConcurrentHashMap.newKeySet();

    public Execution(Runner runner, Cache cache) {
        this.runner = runner;
        this.cache = cache;
    }

    /** Queues a submission. Returns the diagnostic if its toolchain is not installed. */
    public Optional<Diagnostic> add(Fence fence, Submission submission) {
        String language = fence.language().id();
        if (!missing.containsKey(language)) {
            try {
                batches.computeIfAbsent(language, id -> new Batches(fence.toolchain(), runner, cache))
                        .add(submission);
            } catch (Fault fault) {
                missing.put(language, fault.diagnostic());
            }
        }
        return Optional.ofNullable(missing.get(language));
    }

    /** The first caller for a language does its toolchain's slow set-up, while the other threads go on planning. */
    public void warmUp(Fence fence) {
        if (warm.add(fence.language().id())) {
            try {
                fence.toolchain().version();
                fence.toolchain().warmUp();
            } catch (Fault missingToolchain) {
                // It is reported when the submission is added.
            }
        }
    }

    /** They may run on any threads. The languages that take longest come first. */
    public List<Runnable> jobs() {
        List<Batches> busy = Languages.ALL.stream()
                .flatMap(language -> Stream.ofNullable(batches.get(language.id())))
                .filter(Batches::hasWork)
                .toList();
        int spareCores = Runtime.getRuntime().availableProcessors() - (busy.size() - 1);
        return busy.stream().flatMap(it -> it.jobs(spareCores).stream()).toList();
    }

    /** Empty if the toolchain is not installed. */
    public Optional<List<CallResult>> results(Fence fence, Submission submission) {
        return Optional.ofNullable(batches.get(fence.language().id())).map(it -> it.results(submission));
    }

    /** Whether a later run would get the same results. */
    public boolean isRepeatable(Fence fence, Submission submission) {
        return Optional.ofNullable(batches.get(fence.language().id()))
                .filter(it -> it.isCached(submission))
                .isPresent();
    }

    /** Runs submissions immediately, outside the queue. Throws a {@link Fault} if a toolchain is not installed. */
    public List<List<CallResult>> now(List<Map.Entry<Fence, Submission>> submissions) {
        Map<String, Batches> own = new LinkedHashMap<>();
        Function<Fence, Batches> of =
                it -> own.computeIfAbsent(it.language().id(), id -> new Batches(it.toolchain(), runner, cache));
        submissions.forEach(it -> of.apply(it.getKey()).add(it.getValue()));
        own.values().forEach(it -> it.jobs(1).forEach(Runnable::run));
        return submissions.stream()
                .map(it -> of.apply(it.getKey()).results(it.getValue()))
                .toList();
    }
}
