package io.patterndocs.internal.practice;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.ExampleValues;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.internal.languages.Toolchains;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Markdown;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.FrontMatter;
import io.patterndocs.model.Page;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Solution;
import io.patterndocs.model.Text;
import io.patterndocs.model.internal.Passage;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.runner.Method;
import io.patterndocs.runner.Runner;
import io.patterndocs.samples.internal.examples.ExampleCases;
import io.patterndocs.samples.internal.examples.PosedProblem;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.find.Sample;
import io.patterndocs.samples.internal.find.SampleFinder;
import io.patterndocs.samples.internal.match.SolutionMatcher;
import io.patterndocs.samples.internal.prose.PageExamples;
import io.patterndocs.samples.internal.run.Execution;
import io.patterndocs.source.Project;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the practice task for a problem or a page. It parses their code, and runs none. */
final class Tasks {
    private final Project project;
    private final Cache cache;
    private final Toolchains toolchains;
    private final Execution execution;

    /**
     * @param json empty if there is no task
     * @param before the id of the heading that the editor goes above, or empty for the end of the page
     */
    record Task(String json, boolean hasExamples, String before) {
        static final Task NONE = new Task("", false, "");
    }

    Tasks(Runner runner, Cache cache) {
        this.project = runner.project();
        this.cache = cache;
        this.toolchains = new Toolchains(runner, cache);
        this.execution = new Execution(runner, cache);
    }

    Task of(Problem problem) {
        Optional<Solution> solution = problem.solutions().stream()
                .min(Comparator.comparing(it -> !it.key().equals(Method.DEFAULT)));
        String code = solution.map(Solution::code)
                .filter(it -> !it.isEmpty())
                .orElseGet(() ->
                        problem.script().isEmpty() ? "" : project.sources().text(problem.script()));
        String method = solution.map(Solution::method).orElse("");
        String className = sharedName(problem.solutions());
        Statement statement = problem.statement();
        return cache.get(Task.class, Digest.of("problem task", statement, code, method, className), () -> {
            Optional<PosedProblem> posed = PosedProblem.of(statement, fence(code), all -> entries(all, method))
                    .or(() -> sketch(ExampleValues.readable(
                                    statement.examples().stream().map(it -> it.example())))
                            .flatMap(it -> PosedProblem.of(statement, it, all -> all.subList(0, 1))));
            String judge = statement.judge().map(Passage::text).orElse("");
            return posed.map(it -> task(it, className, statement, judge, "")).orElse(Task.NONE);
        });
    }

    Task of(Article article) {
        return cache.get(
                Task.class,
                Digest.of("page task", article.digest(), article.page().front()),
                () -> {
                    if (PageExamples.of(article).examples().isEmpty()) {
                        return Task.NONE;
                    }
                    List<Fence> file =
                            Fence.all(new SampleFinder(List.of(article), Map.of()).samples(), article, toolchains);
                    List<Sample> judges = file.stream()
                            .map(Fence::sample)
                            .filter(it -> it.says("judge"))
                            .toList();
                    // Only a judge in Python can run in the browser.
                    if (!judges.stream().allMatch(it -> it.language().equals(Languages.OF_SCRIPTS))) {
                        return Task.NONE;
                    }
                    String judge = judges.stream().findFirst().map(Sample::code).orElse("");
                    ExampleCases examples =
                            new ExampleCases(file, article, sample -> Statement.NONE, toolchains, execution, 0);
                    return PosedProblem.of(examples, file, this::sketch)
                            .map(it -> task(it, "", Statement.NONE, judge, headingAfterStatement(article, it, file)))
                            .orElse(Task.NONE);
                });
    }

    private static Task task(PosedProblem posed, String className, Statement statement, String judge, String before) {
        Starter starter = Starter.of(posed, className.isEmpty() ? posed.entry().owner() : className);
        return new Task(
                new TaskJson(posed, starter).write(statement, judge),
                !posed.calls().isEmpty(),
                before);
    }

    /**
     * The definitions that the reader may be asked to write, best first: the method that the problem names, or else the
     * methods of a Solution class. Constructors come last, or first for a design problem.
     */
    private static List<Signature> entries(List<Signature> all, String method) {
        boolean isNamed = all.stream().anyMatch(it -> it.name().equals(method));
        Stream<Signature> methods = all.stream()
                .filter(it -> !isNamed
                        ? SolutionMatcher.isCandidate(it) && SolutionMatcher.isInSolutionClass(it)
                        : it.name().equals(method) && !method.startsWith("_") && !it.isConstructor());
        List<Signature> classes = all.stream()
                .filter(it -> it.isConstructor() && !it.owner().endsWith("Node"))
                .toList();
        // A class such as MinStack is a design problem, even if the SOLUTIONS table names one of its methods.
        boolean isDesign = classes.stream().noneMatch(SolutionMatcher::isInSolutionClass)
                && all.stream()
                                .filter(it -> !it.isConstructor() && !it.name().startsWith("_"))
                                .count()
                        > 1;
        return (isDesign ? Stream.concat(classes.stream(), methods) : Stream.concat(methods, classes.stream()))
                .toList();
    }

    /**
     * The common prefix of the solutions' class names, in whole words: LRUCache for LRUCacheManual and LRUCacheDict.
     */
    private static String sharedName(List<Solution> solutions) {
        return solutions.stream()
                .map(Solution::className)
                .reduce((one, other) -> {
                    String shared = one;
                    while (!shared.isEmpty() && !other.matches(Pattern.quote(shared) + "(?![a-z]).*")) {
                        shared = shared.replaceFirst(".[a-z]*$", "");
                    }
                    return shared;
                })
                .orElse("");
    }

    /** The highest heading between the examples and the first solution. */
    private static String headingAfterStatement(Article article, PosedProblem posed, List<Fence> file) {
        int from = posed.calls().get(posed.calls().size() - 1).example().line();
        int until = file.stream()
                .filter(it -> it.sample().isChecked() && it.sample().pageLine() > from)
                .mapToInt(it -> it.sample().pageLine())
                .min()
                .orElse(0);
        List<Rendered.Heading> between = article.rendered().headings().stream()
                .filter(it -> from < it.line() && it.line() < until)
                .toList();
        return between.stream()
                .min(Comparator.comparing(Rendered.Heading::level)
                        .thenComparing(it -> it.text().matches("(?i)(?:constraints?|notes?|follow.?up|提示|限制)\\W*")))
                .map(Rendered.Heading::id)
                .orElse("");
    }

    private Optional<Fence> sketch(List<ExampleValues.Read> examples) {
        return Sketch.of(examples).map(this::fence).filter(it -> it.outline().parses());
    }

    /** Wraps Python code in a fence that belongs to no page. */
    private Fence fence(String code) {
        Text empty = Text.of("", 1, "");
        Article none =
                new Article(new Page("", FrontMatter.NONE, empty, Optional.empty()), Markdown.render(empty, false), "");
        Sample sample =
                new Sample(Place.of(""), Languages.OF_SCRIPTS, Map.of(), code, List.of(), Optional.empty(), "", "", 0);
        return Fence.all(List.of(sample), none, toolchains).get(0);
    }
}
