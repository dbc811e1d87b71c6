package io.patterndocs.samples;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Script;
import io.patterndocs.runner.Scripts;
import io.patterndocs.samples.internal.files.SourceFiles;
import io.patterndocs.samples.internal.find.FenceTypos;
import io.patterndocs.samples.internal.find.PassedOver;
import io.patterndocs.samples.internal.find.Sample;
import io.patterndocs.samples.internal.find.SampleFinder;
import io.patterndocs.samples.internal.plan.Problems;
import io.patterndocs.source.Catalogs;
import io.patterndocs.source.Project;
import io.patterndocs.source.internal.snippets.SnippetProblems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs a project's code: every method of every solution, and every sample. */
public final class Verifier {
    private Verifier() {}

    /** Proves what it can, and adds a diagnostic for each failure. */
    public static Proofs verify(Project project, List<Article> articles, Cache cache, Diagnostics diagnostics) {
        return verify(project, articles, cache, diagnostics, (done, total) -> {});
    }

    /** The same, telling {@code progress}, from any thread, how many pieces of work are done and how many there are. */
    public static Proofs verify(
            Project project,
            List<Article> articles,
            Cache cache,
            Diagnostics diagnostics,
            BiConsumer<Integer, Integer> progress) {
        try (Runner runner = new Runner(project, cache)) {
            return check(runner, articles, Selection.ALL, cache, diagnostics, progress)
                    .proofs();
        }
    }

    /** Checks what is selected. A file that cannot be read, or a missing toolchain, is reported and the rest goes on. */
    public static Results check(
            Runner runner,
            List<Article> articles,
            Selection selection,
            Cache cache,
            Diagnostics diagnostics,
            BiConsumer<Integer, Integer> progress) {
        Optional<Scripts> found = diagnostics.attempt(() -> Scripts.of(runner.project()));
        if (found.isEmpty()) {
            return Results.NONE;
        }
        Scripts scripts = found.get();
        List<Script> solutions = selection.solutions() ? scripts.all() : List.of();
        Map<String, List<String>> patterns = new HashMap<>();
        Map<String, String> problems = new HashMap<>();
        // Only pages need the metadata. Of its diagnostics, only the errors in problem files matter here.
        Ontology none = new Ontology(List.of());
        Diagnostics ofMetadata = new Diagnostics();
        Catalog catalog = articles.isEmpty()
                ? new Catalog(none, List.of(), List.of(), "")
                : Catalogs.load(runner.project(), none, cache, ofMetadata);
        List<Diagnostic> unreadable = ofMetadata.sorted().stream()
                .filter(it -> it.severity() == Severity.ERROR
                        && it.place()
                                .file()
                                .startsWith(runner.project().folders().problems() + "/"))
                .toList();
        Problems known = new Problems(runner, scripts, catalog, unreadable, diagnostics);
        SnippetProblems snippets = new SnippetProblems(runner.project(), catalog);
        for (Article article : articles) {
            for (SnippetProblems.Match match : snippets.in(article.page())) {
                patterns.computeIfAbsent(Problem.idOf(match.stem()), id -> new ArrayList<>())
                        .add(match.pattern());
                problems.put(match.snippet().file(), match.stem());
            }
        }
        SampleFinder finder = new SampleFinder(selection.samples() ? articles : List.of(), problems);
        List<Sample> samples = finder.samples();
        Map<Place, Selection.Subject> subjects = new HashMap<>();
        samples.forEach(sample -> subjects.put(sample.place(), subject(sample, known)));
        diagnostics.addAll(selection.unusedFilters(Stream.concat(
                        solutions.stream().map(it -> subject(it, patterns)), subjects.values().stream())
                .toList()));
        if (selection.samples()) {
            diagnostics.addAll(selection.share(FenceTypos.in(
                    articles, (problem, paths) -> selection.admits(new Selection.Subject(problem, paths, List.of())))));
        }
        if (!solutions.isEmpty() && selection.filters().isEmpty() && selection.shards() == 1) {
            diagnostics.addAll(scripts.strayCases());
        }
        Set<Place> admitted = new HashSet<>(subjects.keySet());
        admitted.removeIf(place -> !selection.admits(Objects.requireNonNull(subjects.get(place))));
        Set<String> files = Set.copyOf(selection.share(
                admitted.stream().map(Place::file).distinct().sorted().toList()));
        Predicate<Sample> chosen = sample -> admitted.contains(sample.place())
                && files.contains(sample.place().file());

        SampleChecks checks =
                new SampleChecks(runner, known, articles, selection.stressInputs(runner.limits()), cache, diagnostics);
        List<Script> share = selection.share(solutions.stream()
                .filter(it -> selection.admits(subject(it, patterns)))
                .toList());
        List<PassedOver> unchecked = selection.share(Stream.concat(
                        finder.unchecked().stream(),
                        SourceFiles.passedOver(selection.samples() ? articles : List.of(), runner.project()).stream())
                .filter(it -> selection.admits(new Selection.Subject(
                        problems.getOrDefault(it.place().file(), ""),
                        List.of(it.place().file()),
                        List.of())))
                .toList());
        List<Runnable> jobs = selection.samples() ? checks.plan(samples, chosen) : List.of();
        return new Work(runner, diagnostics, progress).run(jobs, checks.checks(), share, scripts.cases(), unchecked);
    }

    private static Selection.Subject subject(Script script, Map<String, List<String>> patterns) {
        return new Selection.Subject(
                script.id(), List.of(script.path()), patterns.getOrDefault(script.id(), List.of()));
    }

    private static Selection.Subject subject(Sample sample, Problems problems) {
        String solution = problems.script(sample).map(Script::stem).orElse("");
        return new Selection.Subject(
                problems.name(sample), List.of(sample.place().file(), sample.page(), solution), List.of());
    }
}
