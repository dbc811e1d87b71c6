package io.patterndocs.samples;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.languages.Toolchains;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Verdict;
import io.patterndocs.samples.internal.examples.ExampleCases;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.find.PassedOver;
import io.patterndocs.samples.internal.find.Sample;
import io.patterndocs.samples.internal.plan.FencePlan;
import io.patterndocs.samples.internal.plan.FencePlanner;
import io.patterndocs.samples.internal.plan.Problems;
import io.patterndocs.samples.internal.run.Execution;
import io.patterndocs.samples.internal.stress.StressResult;
import io.patterndocs.samples.internal.stress.StressTest;
import io.patterndocs.samples.internal.verdict.Judgement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes the samples through the stages: outline, plan, run, check and verdict. A file that is unchanged skips them all. */
final class SampleChecks {
    private final Runner runner;
    private final Problems problems;
    private final int stressInputs;
    private final Cache cache;
    private final Diagnostics diagnostics;
    private final Toolchains toolchains;
    private final Execution execution;
    private final Map<String, Article> articles = new HashMap<>();
    private final List<PlannedFile> planned = new ArrayList<>();
    private final List<FileVerdicts> cached = new ArrayList<>();

    /** @param findings those that are not about a single fence */
    record FileVerdicts(
            List<Judgement> judgements,
            List<PassedOver> passedOver,
            List<StressResult> stressed,
            List<Diagnostic> findings) {}

    /** @param key under which its verdicts may be cached */
    private record PlannedFile(FencePlanner planner, List<FencePlan> plans, Optional<String> key) {
        Stream<StressTest> stressTests() {
            return planner.examples().stressTests().stream().flatMap(it -> it.test().stream());
        }
    }

    SampleChecks(
            Runner runner,
            Problems problems,
            List<Article> articles,
            int stressInputs,
            Cache cache,
            Diagnostics diagnostics) {
        this.stressInputs = stressInputs;
        this.runner = runner;
        this.problems = problems;
        this.cache = cache;
        this.diagnostics = diagnostics;
        this.toolchains = new Toolchains(runner, cache);
        this.execution = new Execution(runner, cache);
        articles.forEach(it -> this.articles.put(it.page().path(), it));
    }

    /**
     * Plans the samples, and returns the jobs that run their code.
     *
     * @param chosen which samples to check. The others are only a source of definitions for them
     */
    List<Runnable> plan(List<Sample> samples, Predicate<Sample> chosen) {
        MissingToolchains missing = new MissingToolchains(toolchains, problems.hasScripts(), diagnostics);
        runner.limits().require().forEach(missing::require);
        List<List<Sample>> files = new ArrayList<>();
        for (List<Sample> file : samples.stream()
                .collect(Collectors.groupingBy(
                        it -> List.of(homeOf(it), it.page()), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            if (file.stream().anyMatch(chosen)) {
                key(file, chosen)
                        .flatMap(it -> cache.find(FileVerdicts.class, it))
                        .ifPresentOrElse(cached::add, () -> files.add(file));
            }
        }
        runner.map(files, file -> diagnostics.attempt(() -> planFile(file, chosen)))
                .forEach(it -> it.ifPresent(planned::add));
        for (FencePlan plan : planned.stream().flatMap(it -> it.plans.stream()).toList()) {
            plan.submissions()
                    .forEach(it -> execution
                            .add(plan.fence(), it)
                            .ifPresent(why -> missing.add(plan.fence().sample(), why)));
        }
        planned.forEach(file -> file.stressTests().forEach(it -> it.queue(execution)));
        missing.report();
        return execution.jobs();
    }

    /** The work that follows the jobs: checking each file's results. */
    List<Supplier<FileVerdicts>> checks() {
        return Stream.concat(
                        planned.stream().<Supplier<FileVerdicts>>map(it -> () -> judge(it)),
                        cached.stream().<Supplier<FileVerdicts>>map(it -> () -> it))
                .toList();
    }

    /**
     * The file that a sample is planned with. For a solution file that is its page, whose judge and declared types it
     * shares.
     */
    private String homeOf(Sample sample) {
        return sample.isFile()
                ? Objects.requireNonNull(articles.get(sample.page()))
                        .page()
                        .text()
                        .place(1, 1)
                        .file()
                : sample.place().file();
    }

    private PlannedFile planFile(List<Sample> file, Predicate<Sample> chosen) {
        Article article = Objects.requireNonNull(articles.get(file.get(0).page()));
        List<Fence> fences = Fence.all(
                file.stream().sorted(Comparator.comparing(Sample::isFile)).toList(), article, toolchains);
        FencePlanner planner = new FencePlanner(
                problems, new ExampleCases(fences, article, problems::statement, toolchains, execution, stressInputs));
        List<FencePlan> plans = fences.stream()
                .filter(it -> chosen.test(it.sample()))
                .map(planner::plan)
                .toList();
        plans.stream().filter(it -> !it.submissions().isEmpty()).forEach(it -> execution.warmUp(it.fence()));
        return new PlannedFile(planner, plans, key(file, chosen));
    }

    private FileVerdicts judge(PlannedFile file) {
        List<Optional<Judgement>> found = runner.map(file.plans, it -> it.judge(execution));
        Set<Place> proved = found.stream()
                .flatMap(Optional::stream)
                .filter(it -> it.verdict() == Verdict.PASS)
                .map(Judgement::place)
                .collect(Collectors.toSet());
        List<StressTest.Ending> stressed = file.planner.examples().stressTests().stream()
                .map(it -> it.judge(
                        execution, fence -> proved.contains(fence.sample().place())))
                .toList();
        Map<Place, Proofs.Agreement> agreements = new HashMap<>();
        stressed.forEach(it -> agreements.putAll(it.agreements()));
        FileVerdicts verdicts = new FileVerdicts(
                found.stream()
                        .flatMap(Optional::stream)
                        .map(it -> it.agreeing(Optional.ofNullable(agreements.get(it.place()))))
                        .toList(),
                IntStream.range(0, found.size())
                        .mapToObj(i -> file.planner.passedOver(file.plans.get(i).fence(), found.get(i)))
                        .flatMap(Optional::stream)
                        .toList(),
                stressed.stream().map(StressTest.Ending::result).toList(),
                Stream.concat(
                                file.planner.examples().findings().stream(),
                                stressed.stream().flatMap(it -> it.finding().stream()))
                        .toList());
        if (file.stressTests().allMatch(it -> it.isRepeatable(execution))
                && file.plans.stream()
                        .allMatch(plan ->
                                plan.submissions().stream().allMatch(it -> execution.isRepeatable(plan.fence(), it)))) {
            file.key.ifPresent(key -> cache.put(key, verdicts));
        }
        return verdicts;
    }

    /**
     * The cache key of a file's verdicts. Empty if only some samples are chosen, or if one has a problem or a judge and
     * so depends on more than the page. The file's calls are still cached.
     */
    private Optional<String> key(List<Sample> file, Predicate<Sample> chosen) {
        if (file.stream()
                .anyMatch(it -> !chosen.test(it)
                        || it.says("judge")
                        || it.says("problem")
                        || !problems.name(it).isEmpty())) {
            return Optional.empty();
        }
        Article article = Objects.requireNonNull(articles.get(file.get(0).page()));
        try {
            List<String> versions = file.stream()
                    .map(Sample::language)
                    .distinct()
                    .map(it -> toolchains.of(it).version())
                    .toList();
            return Optional.of(Digest.of(
                    "file",
                    versions,
                    runner.limits(),
                    stressInputs,
                    file.get(0).place(),
                    article.digest(),
                    article.page().text().runs(),
                    article.page().front()));
        } catch (Fault missingToolchain) {
            return Optional.empty();
        }
    }
}
