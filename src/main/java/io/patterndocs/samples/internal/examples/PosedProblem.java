package io.patterndocs.samples.internal.examples;

import io.patterndocs.internal.checker.Expected;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Example;
import io.patterndocs.internal.examples.ExampleValues;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.model.FrontMatter;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.match.SolutionMatcher;
import io.patterndocs.samples.internal.verdict.Attempt;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A problem as the practice editor presents it: the definition to write, and the examples as calls of it.
 *
 * @param fence the solution that the definitions come from
 * @param all the fence's definitions, with missing types filled in
 * @param entry the function or method to call; for a design problem, the constructor
 * @param calls the examples that fit it
 */
public record PosedProblem(Fence fence, List<Signature> all, Signature entry, List<PosedCall> calls) {

    /**
     * An example as a call.
     *
     * @param methods those whose results are the answer; for a design problem, the constructor comes first
     * @param ignored for a design problem, whether the result of each of those methods is ignored
     * @param namesANode whether an argument is a node given by its value. The answer may then be one too
     */
    public record PosedCall(
            Example example,
            ExampleValues.Read values,
            Call call,
            List<Signature> methods,
            List<Boolean> ignored,
            boolean namesANode,
            Expected expected) {}

    /**
     * Binds a statement's examples to the first candidate definition that they fit, or else to the first candidate.
     *
     * @param entries selects the candidates from the fence's definitions
     */
    public static Optional<PosedProblem> of(Statement statement, Fence fence, UnaryOperator<List<Signature>> entries) {
        ExampleSet set = ExampleSet.of(statement, FrontMatter.NONE);
        TypedDefinitions types = new TypedDefinitions(fence, List.of(fence));
        return entries.apply(types.all()).stream()
                .map(entry -> of(set, fence, types, entry))
                .min(Comparator.comparing(it -> it.calls().isEmpty()));
    }

    /**
     * Binds the examples of a page to its solution. Empty unless the page has exactly one problem.
     *
     * @param sketch gives code with the definition that some examples call, for a page that has no solution
     */
    public static Optional<PosedProblem> of(
            ExampleCases page, List<Fence> file, Function<List<ExampleValues.Read>, Optional<Fence>> sketch) {
        List<ProblemExamples> problems = page.problems(Statement.NONE);
        if (problems.size() != 1) {
            return Optional.empty();
        }
        ProblemExamples problem = problems.get(0);
        ExampleSet set = problem.set();
        Stream<PosedProblem> solved = file.stream()
                .filter(it -> it.sample().isChecked() && problem.reach(it).compareTo(PageProblems.Reach.NEAR) <= 0)
                .sorted(Comparator.comparing(it -> !it.language().equals(Languages.OF_SCRIPTS)))
                .flatMap(fence -> problem.attempts(fence, Optional.empty(), Optional.empty()).stream()
                        .filter(it -> it.confidence() != Attempt.Confidence.GUESS)
                        .sorted(Comparator.comparing(Attempt::confidence))
                        .map(it -> of(set, fence, new TypedDefinitions(fence, file), it.entry())));
        boolean hasSolutions = file.stream()
                .anyMatch(it -> it.outline().signatures().stream().anyMatch(SolutionMatcher::isInSolutionClass));
        return solved.filter(it -> !it.calls().isEmpty())
                .findFirst()
                .or(() -> Optional.of(set.readable())
                        .filter(it -> !hasSolutions)
                        .flatMap(sketch)
                        .map(fence -> {
                            TypedDefinitions types = new TypedDefinitions(fence, List.of(fence));
                            return of(set, fence, types, types.all().get(0));
                        }))
                .filter(it -> !it.calls().isEmpty());
    }

    /** The class and then the methods that an example calls, if it is that of a design problem. */
    public static List<String> designedCalls(ExampleValues.Read values) {
        return ExampleCall.designedCalls(values);
    }

    /** The definition that undoes the entry, as "decode" undoes "encode". */
    public Optional<Signature> decoder() {
        return ExampleCall.decoder(entry, all);
    }

    private static PosedProblem of(ExampleSet set, Fence fence, TypedDefinitions types, Signature entry) {
        ExampleCheck check = new ExampleCheck(fence, types, entry, set);
        List<PosedCall> calls = check.fits.stream()
                .filter(it -> entry.isConstructor() || !types.expectsOtherObjects(entry, it.arguments()))
                // Such an example shows only that nothing is returned.
                .filter(it -> entry.result().base() != ValueType.Base.VOID
                        || !(it.values().output() instanceof Datum.Null))
                .map(fit -> new PosedCall(
                        fit.example().example(),
                        fit.values(),
                        fit.call(),
                        fit.methods(),
                        entry.isConstructor()
                                ? fit.methods().stream()
                                        .map(check.reader()::ignoresResultOf)
                                        .toList()
                                : List.of(),
                        !entry.isConstructor() && ExampleCall.namesANode(entry, fit.arguments()),
                        set.expected(fit)))
                .toList();
        return new PosedProblem(fence, types.all(), entry, calls);
    }
}
