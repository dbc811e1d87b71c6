package io.patterndocs.samples;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.Answers;
import io.patterndocs.internal.languages.Toolchains;
import io.patterndocs.internal.languages.python.PythonToolchain;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.parallel.Once;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Plans how fences are judged on examples: those of their problem, or else those on their page. */
final class ExampleCases {
    private final Toolchains toolchains;
    private final Cache cache;
    private final Function<Sample, Statement> statements;
    private final Map<String, Article> articles = new HashMap<>();
    private final Map<String, Supplier<PageSolutions>> files = new HashMap<>();

    record CachedSets(List<ExampleSet> sets) {}

    record CachedSignatures(List<Signature> signatures) {}

    /** @param statements gives the statement of a sample's problem */
    ExampleCases(
            List<Article> articles,
            List<Sample> samples,
            Function<Sample, Statement> statements,
            Toolchains toolchains,
            Cache cache) {
        this.toolchains = toolchains;
        this.cache = cache;
        this.statements = statements;
        articles.forEach(article -> this.articles.put(article.page().path(), article));
        samples.stream()
                .collect(Collectors.groupingBy(sample -> sample.place().file()))
                .forEach((file, own) -> files.put(file, new Once<>(() -> read(own))));
    }

    /** Empty if the fence is not a solution. An attempt with no calls only reports. */
    List<Attempt> attempts(Sample sample) {
        PageSolutions page =
                Objects.requireNonNull(files.get(sample.place().file())).get();
        return page.fences().stream()
                .filter(fence -> fence.sample().place().equals(sample.place())
                        && !fence.signatures().isEmpty())
                .flatMap(fence -> new ExamplePlanner(sets(sample), page, fence).attempts().stream())
                .toList();
    }

    /** Judges the last of these Python fences at once, since Python gains nothing from batches. */
    Optional<SampleResult> judge(List<Sample> scope) {
        Sample sample = scope.get(scope.size() - 1);
        PythonToolchain toolchain = toolchains.python();
        List<SampleResult> results = new ArrayList<>();
        for (Attempt attempt : attempts(sample)) {
            Submission submission = new Submission(
                    toolchain.sources(
                            scope.stream().map(Sample::code).toList(),
                            attempt.entry().line()),
                    attempt.calls());
            results(scope).of(attempt, toolchain.results(submission)).ifPresent(results::add);
        }
        return AttemptResults.worst(results);
    }

    /** A digest of all that a fence's attempts depend on, if it belongs to no problem. */
    String digest(Sample sample) {
        List<PageSolutions.Fence> fences =
                Objects.requireNonNull(files.get(sample.place().file())).get().fences();
        // There are fewer fences when Python is missing.
        return Digest.of(pageDigest(article(sample)), fences.size());
    }

    private static String pageDigest(Article article) {
        return Digest.of(
                article.digest(),
                article.page().text().runs(),
                article.page().front().answers());
    }

    AttemptResults results(List<Sample> scope) {
        Sample sample = scope.get(scope.size() - 1);
        return new AttemptResults(scope, toolchains.of(sample.language()), name -> {
            Pattern word = Pattern.compile("(?<![\\w$])" + Pattern.quote(name) + "(?![\\w$])");
            return word.matcher(article(sample).page().text().content())
                            .results()
                            .count()
                    > word.matcher(sample.code()).results().count();
        });
    }

    private List<ExampleSet> sets(Sample sample) {
        Article article = article(sample);
        Statement statement = statements.apply(sample);
        if (!statement.examples().isEmpty()) {
            return List.of(ExampleSet.of(
                    statement, Answers.named(article.page().front().answers())));
        }
        String key = Digest.of("examples", pageDigest(article));
        // In a guide, each snippet is about a problem of its own.
        return cache.get(CachedSets.class, key, () -> new CachedSets(ExampleSet.in(article))).sets().stream()
                .filter(set -> article.page().guide().isEmpty()
                        || set.examples()
                                .get(0)
                                .place()
                                .file()
                                .equals(sample.place().file()))
                .map(set -> statement.answers().isEmpty()
                        ? set
                        : new ExampleSet(
                                set.examples(),
                                ExampleSet.Accepts.of(statement.answers(), ""),
                                set.line(),
                                set.section(),
                                set.sectionEnd()))
                .toList();
    }

    private PageSolutions read(List<Sample> samples) {
        Article article = article(samples.get(0));
        NavigableSet<Integer> sections = ExampleSet.sections(article);
        Map<Place, Integer> lines = new HashMap<>();
        for (Rendered.Fence fence : article.rendered().fences()) {
            lines.putIfAbsent(article.page().text().place(fence.line(), fence.column()), fence.line());
        }
        boolean hasPython = canReadPython(samples);
        List<PageSolutions.Fence> fences = new ArrayList<>();
        for (Sample sample : samples) {
            int line = lines.getOrDefault(sample.place(), 1);
            if (!sample.says("skip") && (hasPython || sample.language() != Language.PYTHON)) {
                fences.add(new PageSolutions.Fence(
                        sample, signatures(sample), line, Objects.requireNonNull(sections.floor(line))));
            }
        }
        return new PageSolutions(fences);
    }

    private List<Signature> signatures(Sample sample) {
        Supplier<CachedSignatures> read =
                () -> new CachedSignatures(toolchains.of(sample.language()).signatures(sample.code()));
        // Python's depend on the interpreter's version, and the runner caches them.
        return (sample.language() == Language.PYTHON
                        ? read.get()
                        : cache.get(
                                CachedSignatures.class,
                                Digest.of("signatures", sample.language().id(), sample.code()),
                                read))
                .signatures();
    }

    /** Reads a file's Python fences in one job. A missing Python is reported where those fences are checked. */
    private boolean canReadPython(List<Sample> samples) {
        try {
            toolchains
                    .python()
                    .outlines(samples.stream()
                            .filter(it -> it.language() == Language.PYTHON && !it.says("skip"))
                            .map(Sample::code)
                            .toList());
            return true;
        } catch (Fault missing) {
            return false;
        }
    }

    private Article article(Sample sample) {
        return Objects.requireNonNull(articles.get(sample.page()));
    }
}
