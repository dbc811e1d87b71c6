package io.patterndocs.samples;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.runner.internal.toolchains.Batches;
import io.patterndocs.runner.internal.toolchains.Language;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;

/** Checks all the samples of one language other than Python: plans each fence, runs the batches, and reads the results. */
record ToolchainSamples(
        Language language, Toolchain toolchain, ProblemLookup problems, ExampleCases examples, Cache cache) {
    /**
     * @param chosen which of them to check; the others only lend their definitions
     * @param progress is told the share of the work that is done
     */
    List<SampleResult> check(List<List<Sample>> files, Predicate<Sample> chosen, DoubleConsumer progress) {
        FileResultCache known = new FileResultCache(toolchain, problems, examples, cache);
        List<SampleResult> results = new ArrayList<>(files.stream()
                .flatMap(List::stream)
                .filter(it -> it.says("skip") && chosen.test(it))
                .map(SampleResult::skipped)
                .toList());
        List<Planned> planned = problems.runner().map(files, file -> {
            Optional<List<SampleResult>> cached = file.stream().allMatch(chosen) ? known.find(file) : Optional.empty();
            return new Planned(file, cached.orElse(List.of()), cached.isPresent() ? List.of() : plan(file, chosen));
        });
        List<FencePlan> waiting = planned.stream()
                .flatMap(it -> it.plans().stream())
                .filter(plan -> !plan.steps().isEmpty())
                .toList();
        Optional<Batches> batches = waiting.isEmpty() ? Optional.empty() : run(waiting, progress);
        for (Planned file : planned) {
            List<SampleResult> own = file.plans().stream()
                    .flatMap(plan -> plan.result(batches).stream())
                    .toList();
            boolean repeatable = file.plans().stream()
                    .flatMap(plan -> plan.steps().stream())
                    .allMatch(step ->
                            batches.filter(it -> it.isCached(step.submission())).isPresent());
            if (repeatable && !file.plans().isEmpty() && file.samples().stream().allMatch(chosen)) {
                known.put(file.samples(), own);
            }
            results.addAll(file.cached());
            results.addAll(own);
        }
        return results;
    }

    /** A file has either cached results or plans. */
    private record Planned(List<Sample> samples, List<SampleResult> cached, List<FencePlan> plans) {}

    /** Empty if the toolchain is not installed. */
    private Optional<Batches> run(List<FencePlan> waiting, DoubleConsumer progress) {
        Batches batches;
        try {
            batches = new Batches(toolchain, problems.runner(), cache);
        } catch (Fault missing) {
            problems.diagnostics().add(missingToolchain(missing.diagnostic(), waiting));
            return Optional.empty();
        }
        waiting.forEach(plan -> plan.steps().forEach(step -> batches.add(step.submission())));
        List<Runnable> jobs = batches.jobs();
        AtomicInteger done = new AtomicInteger();
        problems.runner().map(jobs, job -> {
            job.run();
            progress.accept((double) done.incrementAndGet() / jobs.size());
            return job;
        });
        return Optional.of(batches);
    }

    private List<FencePlan> plan(List<Sample> file, Predicate<Sample> chosen) {
        List<Sample> code = file.stream().filter(sample -> !sample.says("skip")).toList();
        List<FencePlan> plans = new ArrayList<>();
        List<Sample> earlier = new ArrayList<>();
        for (int i = 0; i < code.size(); i++) {
            Sample sample = code.get(i);
            if (chosen.test(sample)) {
                List<Sample> scope = new ArrayList<>(earlier);
                scope.add(sample);
                List<Attempt> attempts = problems.diagnostics()
                        .attempt(() -> problems.attempts(sample, toolchain.signatures(sample.code()))
                                .orElseGet(() -> examples.attempts(sample)))
                        .orElse(List.of());
                boolean usedLater = code.stream()
                        .skip(i + 1L)
                        .anyMatch(later -> later.says("run") || later.output().isPresent());
                plans.add(new FencePlan(scope, attempts, examples.results(scope), usedLater));
            }
            if (!sample.says("fails")) {
                earlier.add(sample);
            }
        }
        return plans;
    }

    /** One finding for the language: an error if a fence's words need the toolchain, and otherwise a note. */
    private Diagnostic missingToolchain(Diagnostic why, List<FencePlan> waiting) {
        Optional<Sample> needy = waiting.stream()
                .map(FencePlan::sample)
                .filter(Sample::needsToolchain)
                .findFirst();
        return Code.MISSING_RUNTIME
                .at(
                        needy.orElse(waiting.get(0).sample()).place(),
                        language.title() + " samples are not checked: " + why.message())
                .withSeverity(needy.isPresent() ? Severity.ERROR : Severity.NOTE)
                .withHint(why.hint());
    }
}
