package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.runner.CaseFolder;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Script;
import io.patterndocs.runner.Suite;
import io.patterndocs.runner.internal.OtherMethods;
import io.patterndocs.samples.internal.find.PassedOver;
import io.patterndocs.samples.internal.stress.StressResult;
import io.patterndocs.samples.internal.verdict.Consensus;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Runs the planned work on all cores, and gathers the results. A task that throws a fault is reported, and has no
 * result.
 */
record Work(Runner runner, Diagnostics diagnostics, BiConsumer<Integer, Integer> progress) {
    /**
     * @param jobs run the samples' code
     * @param checks read the results of the jobs
     */
    Results run(
            List<Runnable> jobs,
            List<Supplier<SampleChecks.FileVerdicts>> checks,
            List<Script> solutions,
            CaseFolder cases,
            List<PassedOver> unchecked) {
        AtomicInteger done = new AtomicInteger();
        Runnable tick = () -> progress.accept(done.incrementAndGet(), jobs.size() + checks.size() + solutions.size());
        each(jobs, tick, job -> {
            job.run();
            return job;
        });
        List<SampleChecks.FileVerdicts> files = each(checks, tick, Supplier::get);
        OtherMethods others = new OtherMethods(runner, cases, diagnostics);
        List<Suite> suites = each(solutions, tick, it -> others.check(Suite.run(runner, it, cases, diagnostics)));
        List<SampleResult> samples =
                Consensus.revise(files.stream()
                                .flatMap(it -> it.judgements().stream())
                                .toList())
                        .stream()
                        .map(SampleResult::of)
                        .sorted(Comparator.comparing(SampleResult::place))
                        .toList();
        report(Stream.concat(
                files.stream().flatMap(it -> it.findings().stream()),
                samples.stream().flatMap(it -> it.finding().stream())));
        return new Results(
                suites,
                samples,
                Stream.concat(unchecked.stream(), files.stream().flatMap(it -> it.passedOver().stream()))
                        .sorted(Comparator.comparing(PassedOver::place))
                        .toList(),
                files.stream()
                        .flatMap(it -> it.stressed().stream())
                        .sorted(Comparator.comparing(StressResult::place))
                        .distinct()
                        .toList());
    }

    /** A broken judge is one error, however many answers it was asked about. */
    private void report(Stream<Diagnostic> findings) {
        Set<Place> broken = new HashSet<>();
        findings.filter(it -> it.code() != Code.BAD_SAMPLE || broken.add(it.place()))
                .forEachOrdered(diagnostics::add);
    }

    private <T, R> List<R> each(List<T> items, Runnable tick, Function<T, R> work) {
        return runner
                .map(items, item -> {
                    Optional<R> result = diagnostics.attempt(() -> work.apply(item));
                    tick.run();
                    return result;
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }
}
