package io.patterndocs.samples;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.internal.languages.Toolchains;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Ref;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.runner.internal.toolchains.Language;
import io.patterndocs.source.PythonSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Divides the checking of samples into tasks: one for each Python file, and one for each other language. */
final class SampleChecks {
    private final ProblemLookup problems;
    private final Catalog catalog;
    private final Cache cache;
    private final Toolchains toolchains;
    private final Map<String, Statement> statements = new ConcurrentHashMap<>();

    SampleChecks(ProblemLookup problems, Catalog catalog, Cache cache) {
        this.problems = problems;
        this.catalog = catalog;
        this.cache = cache;
        this.toolchains = new Toolchains(problems.runner(), cache);
    }

    /** @param chosen which samples to check; the others only lend their definitions */
    List<Task> tasks(List<Article> articles, List<Sample> samples, Predicate<Sample> chosen) {
        problems.runner().limits().require().forEach(this::require);
        ExampleCases examples = new ExampleCases(articles, samples, this::statement, toolchains, cache);
        PythonSamples python = new PythonSamples(toolchains.python(), problems, examples::judge);
        List<Task> tasks = new ArrayList<>();
        // Batches take longest, so they start first.
        for (Language language : Arrays.stream(Language.values())
                .sorted(Comparator.comparing(it -> it == Language.PYTHON))
                .toList()) {
            List<List<Sample>> files = SampleFinder.byFile(samples, language).stream()
                    .filter(file -> file.stream().anyMatch(chosen))
                    .toList();
            ToolchainSamples batched =
                    new ToolchainSamples(language, toolchains.of(language), problems, examples, cache);
            if (language == Language.PYTHON) {
                files.forEach(file ->
                        tasks.add(Task.of(() -> new Results(List.of(), checkPython(python, file, chosen)))));
            } else if (!files.isEmpty()) {
                tasks.add(new Task(files.size(), done -> new Results(List.of(), batched.check(files, chosen, done))));
            }
        }
        return tasks;
    }

    /** Without Python, fences that promise nothing are skipped, as they are in any other language. */
    private List<SampleResult> checkPython(PythonSamples python, List<Sample> file, Predicate<Sample> chosen) {
        try {
            return python.check(file, chosen);
        } catch (Fault fault) {
            List<Sample> waiting = file.stream().filter(chosen).toList();
            if (fault.diagnostic().code() != Code.MISSING_RUNTIME
                    || !problems.scripts().all().isEmpty()
                    || waiting.stream().anyMatch(Sample::needsToolchain)) {
                throw fault;
            }
            problems.diagnostics().add(fault.diagnostic().withSeverity(Severity.NOTE));
            return waiting.stream()
                    .map(sample -> SampleResult.skipped(sample)
                            .at(
                                    sample.code().contains("class Solution")
                                            ? SampleResult.Level.CASES
                                            : SampleResult.Level.SYNTAX))
                    .toList();
        }
    }

    private void require(Ref name) {
        Optional<Language> language = Language.of(name.id().toLowerCase(Locale.ROOT));
        List<String> known = Arrays.stream(Language.values()).map(Language::id).toList();
        if (language.isEmpty()) {
            problems.diagnostics()
                    .add(Code.BAD_VALUE
                            .at(
                                    name.place(),
                                    "\"require\" takes " + String.join(", ", known) + ", not \"" + name.id() + "\"")
                            .suggesting(name.id(), known));
            return;
        }
        try {
            if (language.get() == Language.PYTHON) {
                toolchains.python().outline("");
            }
            toolchains.of(language.get()).version();
        } catch (Fault missing) {
            problems.diagnostics()
                    .add(Code.MISSING_RUNTIME
                            .at(
                                    name.place(),
                                    language.get().title() + " is required: "
                                            + missing.diagnostic().message())
                            .withHint(missing.diagnostic().hint()));
        }
    }

    /** From the problem's file, which is completed from its solution, or from the solution alone. */
    private Statement statement(Sample sample) {
        String name = sample.problemIn(problems.scripts());
        return name.isEmpty()
                ? Statement.NONE
                : statements.computeIfAbsent(
                        name,
                        key -> catalog.problem(name)
                                .map(Problem::statement)
                                .or(() -> problems.scripts()
                                        .ofProblem(name)
                                        .flatMap(script -> problems.diagnostics()
                                                .attempt(() -> new PythonSymbols(problems.runner()
                                                                .project()
                                                                .sources()
                                                                .text(script.path()))
                                                        .statement(script.path()))))
                                .orElse(Statement.NONE));
    }
}
