package io.patterndocs.samples.internal.examples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.languages.Toolchains;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.internal.Passage;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.parallel.Once;
import io.patterndocs.samples.internal.examples.PageProblems.Reach;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.find.Sample;
import io.patterndocs.samples.internal.match.SolutionMatcher;
import io.patterndocs.samples.internal.prose.PageExamples;
import io.patterndocs.samples.internal.run.Execution;
import io.patterndocs.samples.internal.verdict.Attempt;
import io.patterndocs.samples.internal.verdict.CaseSource;
import io.patterndocs.samples.internal.verdict.Observation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The examples that the fences of one file are judged on: those of their problem, or else those on their page. */
public final class ExampleCases implements CaseSource {

    private final List<Fence> file;
    private final Article article;
    private final Function<Sample, Statement> statements;
    private final Function<Passage, AuthorsJudge> statedJudge;
    private final Execution execution;
    private final Supplier<PageExamples> page;
    private final Map<Fence, TypedDefinitions> types = new HashMap<>();
    private final IdentityHashMap<Statement, List<ProblemExamples>> problems = new IdentityHashMap<>();

    private final Map<ProblemExamples, ExampleStress> stress = new LinkedHashMap<>();
    private final int stressInputs;

    /**
     * Reads nothing yet.
     *
     * @param statements gives the statement of a sample's problem
     * @param stressInputs how many inputs to make from each problem's constraints
     */
    public ExampleCases(
            List<Fence> file,
            Article article,
            Function<Sample, Statement> statements,
            Toolchains toolchains,
            Execution execution,
            int stressInputs) {
        this.stressInputs = stressInputs;
        this.file = file;
        this.article = article;
        this.statements = statements;
        this.execution = execution;
        this.page = new Once<>(() -> PageExamples.of(article));
        this.statedJudge = code -> new AuthorsJudge(
                Fence.all(List.of(Sample.ofJudge(code.text(), code.place())), article, toolchains)
                        .get(0),
                execution);
    }

    @Override
    public List<Attempt> attempts(Fence fence) {
        List<ProblemExamples> reaching = fence.outline().signatures().isEmpty() ? List.of() : reaching(fence);
        for (ProblemExamples problem : reaching) {
            List<Attempt> attempts = problem.attempts(
                    fence,
                    judge(problem, fence),
                    Optional.of(problem)
                            .filter(it -> stressInputs > 0)
                            .map(it -> stress.computeIfAbsent(it, key -> new ExampleStress(it.set(), stressInputs))));
            if (!attempts.isEmpty()) {
                return attempts;
            }
        }
        return reaching.stream()
                .filter(it -> it.reach(fence) != Reach.NAMESAKE)
                .limit(1)
                .flatMap(it -> it.misfit(fence).stream())
                .findFirst()
                .or(() -> withoutExamples(fence))
                .stream()
                .toList();
    }

    /** An attempt for each function that the fence calls with the result in a comment. */
    public List<Attempt> inComments(Fence fence) {
        if (fence.outline().commentedCalls().isEmpty() || fence.sample().says("fails")) {
            return List.of();
        }
        return new CommentedExamples(fence, types(fence), article, page)
                .attempts(
                        statements.apply(fence.sample()),
                        reaching(fence).stream().findFirst().flatMap(it -> judge(it, fence)));
    }

    public boolean isStressing() {
        return stressInputs > 0;
    }

    /** One for each problem that a fence has been planned for, if {@link #isStressing}. */
    public List<ExampleStress> stressTests() {
        return List.copyOf(stress.values());
    }

    /** Whether any examples apply to this fence. */
    public boolean exist(Fence fence) {
        return !reaching(fence).isEmpty();
    }

    /**
     * Notes and errors for labels that yield no example, examples that no fence is judged on, and judges that are
     * broken or unused.
     */
    public List<Diagnostic> findings() {
        List<Diagnostic> found = new ArrayList<>();
        for (int line : problems.isEmpty() ? List.<Integer>of() : page.get().strayLabels()) {
            found.add(Code.UNPROVED_SAMPLE
                    .at(article.page().text().place(line, 1), "this label yields no example")
                    .withHint("an example is an `Input:` and then an `Output:`"));
        }
        problems.values().stream()
                .flatMap(List::stream)
                .filter(it -> file.stream().allMatch(fence -> it.reach(fence) == Reach.NONE)
                        && file.stream().anyMatch(it::namesItsInputs))
                .forEach(it -> found.add(Code.UNPROVED_SAMPLE
                        .at(it.set().place(), "this example is not used: its section has no solution")
                        .withHint("if it is for a solution in another section, move it beside that one's examples")));
        found.removeIf(it -> !isOwn(it.place()));
        for (Fence judge : file.stream().filter(it -> it.sample().says("judge")).toList()) {
            Optional<ExampleSet> set = reaching(judge).stream().findFirst().map(ProblemExamples::set);
            set.flatMap(new AuthorsJudge(judge, execution)::errorOn).ifPresent(found::add);
            if (set.isEmpty()
                    && file.stream()
                            .allMatch(it -> it.outline().commentedCalls().isEmpty())) {
                found.add(Code.UNCHECKED_SAMPLE.at(
                        judge.sample().place(), "this judge is not used: its section has no examples"));
            }
        }
        return found;
    }

    /** The problems whose examples apply to a fence, nearest first. For a solution file, they are in page order. */
    private List<ProblemExamples> reaching(Fence fence) {
        return problems.computeIfAbsent(statements.apply(fence.sample()), this::problems).stream()
                .filter(it -> it.reach(fence) != Reach.NONE)
                .sorted(Comparator.comparing(
                        it -> fence.sample().isFile() ? 0 : -it.set().from()))
                .toList();
    }

    List<ProblemExamples> problems(Statement statement) {
        if (!statement.examples().isEmpty()) {
            return List.of(new ProblemExamples(
                    ExampleSet.of(statement, article.page().front()),
                    file,
                    this::types,
                    (fence, solves) -> statements.apply(fence.sample()).equals(statement) ? Reach.OWN : Reach.NONE));
        }
        List<ExampleSet.Placed> examples = page.get().examples().stream()
                .map(it -> new ExampleSet.Placed(it, article.page().text().place(it.line(), 1)))
                .filter(it -> isOwn(it.place()))
                .toList();
        List<Fence> solutions = file.stream()
                .filter(it -> it.sample().isChecked()
                        && !it.sample().isFile()
                        && it.outline().signatures().stream().anyMatch(SolutionMatcher::isCandidate))
                .toList();
        PageProblems divided = new PageProblems(article, page.get(), examples, statement, solutions);
        return divided.sets().stream()
                .map(set -> new ProblemExamples(
                        set, file, this::types, (fence, solves) -> divided.reach(set, fence, solves)))
                .toList();
    }

    /** Whether a place is in this file's part of the page. In a guide, each snippet has its own problem. */
    private boolean isOwn(Place place) {
        return article.page().guide().isEmpty()
                || place.file().equals(file.get(0).sample().place().file());
    }

    private Optional<AuthorsJudge> judge(ProblemExamples problem, Fence fence) {
        return file.stream()
                .filter(it -> it.sample().says("judge")
                        && reaching(it).stream()
                                .limit(1)
                                .anyMatch(own ->
                                        own.set().place().equals(problem.set().place())))
                .findFirst()
                .map(it -> new AuthorsJudge(it, execution))
                .or(() -> statements.apply(fence.sample()).judge().map(statedJudge));
    }

    /**
     * Reports a solution that has no examples as unproved. A method of a Solution class is a solution, and so is a
     * function of the same name in a language that is not compiled.
     */
    private Optional<Attempt> withoutExamples(Fence fence) {
        Set<String> declared = file.stream()
                .flatMap(it -> it.outline().signatures().stream())
                .filter(it -> SolutionMatcher.isInSolutionClass(it) && SolutionMatcher.isCandidate(it))
                .map(it -> Signature.fold(it.name()))
                .collect(Collectors.toSet());
        return fence.outline().signatures().stream()
                .filter(it -> !it.isConstructor() && !it.name().equals("main") && !it.is(Signature.Trait.STUB))
                .filter(it -> SolutionMatcher.isInSolutionClass(it)
                        || (!fence.language().compiled()
                                && !it.isHelper()
                                && declared.contains(Signature.fold(it.name()))))
                .min(Comparator.comparing(Signature::isHelper))
                .map(it -> Attempt.settled(
                        it,
                        it.isHelper()
                                ? new Observation.NoCases(
                                        it.name() + " is private, or only other code in the fence calls it",
                                        "make the solution a public method")
                                : new Observation.NoCases(
                                        "there are no examples of its own to judge " + it.name() + " on",
                                        "write one above it, such as \"Input: nums = [1,2]\" and \"Output: 3\"")));
    }

    private TypedDefinitions types(Fence fence) {
        return types.computeIfAbsent(fence, it -> new TypedDefinitions(it, file));
    }
}
