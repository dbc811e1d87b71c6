package io.patterndocs.samples.internal.examples;

import io.patterndocs.internal.checker.Wording;
import io.patterndocs.internal.examples.CallComments;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.CommentedCall;
import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.TopStatement;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.match.SolutionMatcher;
import io.patterndocs.samples.internal.prose.PageExamples;
import io.patterndocs.samples.internal.prose.StatedLimits;
import io.patterndocs.samples.internal.verdict.Attempt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The examples that a fence gives for its own functions, as calls with their results in comments. */
record CommentedExamples(Fence fence, TypedDefinitions types, Article article, Supplier<PageExamples> page) {
    private static final int STATEMENT_LINES = 4;

    /** One attempt for each function that has such calls. */
    List<Attempt> attempts(Statement statement, Optional<AuthorsJudge> judge) {
        List<Attempt> attempts = new ArrayList<>();
        byFunction().forEach((called, examples) -> {
            ExampleSet set = ExampleSet.of(
                    examples,
                    statement,
                    article.page().front(),
                    this::wording,
                    () -> StatedLimits.of(Statement.NONE),
                    0,
                    0);
            ExampleCheck check = new ExampleCheck(fence, types, called, set);
            if (!check.fits.isEmpty()) {
                attempts.add(check.attempt(
                        mayKeepState(called) ? Attempt.Confidence.GUESS : Attempt.Confidence.SURE, false, judge));
            }
        });
        return attempts;
    }

    private Map<Signature, List<ExampleSet.Placed>> byFunction() {
        CodeOutline outline = fence.outline();
        Map<Signature, List<ExampleSet.Placed>> shown = new LinkedHashMap<>();
        for (CommentedCall call : outline.commentedCalls()) {
            int line = outline.lineAt(call.at());
            types.all().stream()
                    .filter(it -> it.name().equals(call.function()) && !it.isConstructor())
                    .filter(it -> it.owner().isEmpty() || SolutionMatcher.isInSolutionClass(it) || outline.hasMain())
                    .reduce((earlier, later) -> later.at() < call.at() ? later : earlier)
                    .ifPresent(called -> CallComments.read(call.arguments(), call.comment(), line)
                            .ifPresent(it -> shown.computeIfAbsent(called, key -> new ArrayList<>())
                                    .add(new ExampleSet.Placed(
                                            it, fence.sample().at(line)))));
        }
        return shown;
    }

    /**
     * Whether a call may depend on earlier ones, through fields or global variables. Each call is tested from fresh
     * state, so its result could then differ from the comment.
     */
    private boolean mayKeepState(Signature called) {
        CodeOutline outline = fence.outline();
        Set<String> variables = outline.statements().stream()
                .filter(TopStatement::acts)
                .flatMap(it -> it.defines().stream())
                .collect(Collectors.toSet());
        return (!SolutionMatcher.isInSolutionClass(called) && outline.hasFields(called.owner()))
                || outline.declarations().stream()
                        .anyMatch(it ->
                                it.kind() == Declaration.Kind.FUNCTION && !Collections.disjoint(it.uses(), variables));
    }

    /**
     * Reads the prose above the fence. Nothing marks where the statement ends, so its first few lines are taken as the
     * statement and the rest as remarks.
     */
    private Wording wording() {
        int line = fence.sample().pageLine();
        Sections sections = new Sections(article.rendered().headings());
        Sections.Section problem = sections.around(line).stream()
                .filter(it -> !it.isApproach())
                .reduce(sections.at(line), (outer, inner) -> inner);
        List<String> lines = page.get()
                .prose(problem.line(), Math.min(line, sections.nextHeading(problem.line())))
                .lines()
                .filter(it -> !it.isBlank())
                .toList();
        int end = Math.min(STATEMENT_LINES, lines.size());
        return Wording.of(
                String.join("\n", lines.subList(0, end)), String.join("\n", lines.subList(end, lines.size())));
    }
}
