package io.patterndocs.samples;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.internal.Batches;
import io.patterndocs.runner.internal.Language;
import io.patterndocs.runner.internal.Submission;
import io.patterndocs.runner.internal.Toolchain;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;

/** Checks all the samples of one language other than Python: plans each fence, runs the batches, and reads the results. */
record ToolchainSamples(Language language, Toolchain toolchain, Problems problems, ExampleCases examples, Cache cache) {
    /**
     * @param chosen which of them to check; the others only lend their definitions
     * @param progress is told the share of the work that is done
     */
    List<SampleResult> check(List<List<Sample>> files, Predicate<Sample> chosen, DoubleConsumer progress) {
        Runner runner = problems.runner();
        List<SampleResult> results = new ArrayList<>(files.stream()
                .flatMap(List::stream)
                .filter(it -> it.says("skip") && chosen.test(it))
                .map(SampleResult::skipped)
                .toList());
        List<FencePlan> plans = runner.map(files, file -> plan(file, chosen)).stream()
                .flatMap(List::stream)
                .toList();
        List<FencePlan> waiting =
                plans.stream().filter(plan -> !plan.steps().isEmpty()).toList();
        plans.stream()
                .filter(plan -> plan.steps().isEmpty())
                .forEach(plan -> plan.result(nothing -> List.of()).ifPresent(results::add));
        if (waiting.isEmpty()) {
            return results;
        }
        Batches batches;
        try {
            batches = new Batches(toolchain, runner, cache);
        } catch (Fault missing) {
            problems.diagnostics().add(missingToolchain(missing.diagnostic(), waiting));
            waiting.forEach(plan -> results.add(plan.skipped()));
            return results;
        }
        IdentityHashMap<Submission, String> keys = new IdentityHashMap<>();
        waiting.forEach(plan ->
                plan.steps().forEach(step -> keys.put(step.submission(), batches.add(step.submission()))));
        List<Runnable> jobs = batches.jobs();
        AtomicInteger done = new AtomicInteger();
        runner.map(jobs, job -> {
            job.run();
            progress.accept((double) done.incrementAndGet() / jobs.size());
            return job;
        });
        runner.map(waiting, plan -> plan.result(it -> batches.results(Objects.requireNonNull(keys.get(it)))))
                .forEach(result -> result.ifPresent(results::add));
        return results;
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
