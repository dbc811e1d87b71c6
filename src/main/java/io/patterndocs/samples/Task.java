package io.patterndocs.samples;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.runner.Runner;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A part of the checking that can run beside the others.
 *
 * @param files how many files it stands for in the progress bar
 * @param work may report the share of it that is done, from 0 to 1, as it goes
 */
record Task(int files, Function<DoubleConsumer, Results> work) {
    static Task of(Supplier<Results> work) {
        return new Task(1, done -> work.get());
    }

    /** Runs them on all cores. One that ends in a fault is reported, and has no results. */
    static List<Results> runAll(
            List<Task> tasks, Runner runner, Diagnostics diagnostics, BiConsumer<Integer, Integer> progress) {
        int total = tasks.stream().mapToInt(Task::files).sum();
        AtomicInteger done = new AtomicInteger();
        return runner.map(tasks, task -> {
            AtomicInteger counted = new AtomicInteger();
            DoubleConsumer report = share -> {
                int now = (int) (share * task.files);
                progress.accept(done.addAndGet(Math.max(0, now - counted.getAndAccumulate(now, Math::max))), total);
            };
            Results results = diagnostics.attempt(() -> task.work.apply(report)).orElse(Results.NONE);
            report.accept(1);
            return results;
        });
    }
}
