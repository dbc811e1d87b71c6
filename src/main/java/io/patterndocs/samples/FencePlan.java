package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.Batches;
import io.patterndocs.runner.internal.toolchains.Language;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What to compile and call for one fence, from its words and its cases, and how that makes its result. */
final class FencePlan {
    private static final Pattern ASSERTS = Pattern.compile("(?m)^[^/*\"\\n]*\\bassert\\b");

    private final List<Sample> scope;
    private final Sample sample;
    private final Toolchain toolchain;
    private final AttemptResults results;
    private final List<Step> steps = new ArrayList<>();
    private final List<SampleResult> settled = new ArrayList<>();

    /** A submission, and what its results mean. */
    record Step(Submission submission, Function<List<CallResult>, Optional<SampleResult>> meaning) {}

    /**
     * @param scope the fence, last, after the earlier ones that it may use
     * @param usedLater whether a later fence of its file is run, and so may be what this one is for
     */
    FencePlan(List<Sample> scope, List<Attempt> attempts, AttemptResults results, boolean usedLater) {
        this.scope = scope;
        this.sample = scope.get(scope.size() - 1);
        this.toolchain = results.toolchain();
        this.results = results;
        for (Attempt attempt : attempts) {
            if (attempt.calls().isEmpty()) {
                settled.add(attempt.judge().apply(List.of()));
            } else {
                steps.add(new Step(
                        new Submission(
                                toolchain.sources(codes(), attempt.entry().line()), attempt.calls()),
                        found -> results.of(attempt, found)));
            }
        }
        if (sample.says("problem") && attempts.isEmpty()) {
            refuse(
                    SampleResult.Level.CASES,
                    "cannot bind this sample: it defines nothing that problem \""
                            + sample.words().get("problem") + "\" has cases or examples for");
        } else {
            planProgram(
                    !steps.isEmpty(),
                    usedLater,
                    attempts.isEmpty() ? 0 : attempts.get(0).entry().line());
        }
    }

    /** @param entryLine that of its first solution, which is the one to compile if it has several; or 0 */
    private void planProgram(boolean isJudged, boolean usedLater, int entryLine) {
        Toolchain.Shape shape = toolchain.shape(sample.code());
        boolean isJava = sample.language() == Language.JAVA;
        boolean asked = sample.says("run") || (sample.says("fails") && !isJudged);
        boolean claims = sample.output().isPresent()
                || ((isJava || isJudged)
                        && sample.language().isCompiled()
                        && ASSERTS.matcher(sample.code()).find());
        if (shape == Toolchain.Shape.PROGRAM && (asked || (claims && !sample.readsInput()))) {
            Set<Integer> cells = IntStream.range(0, scope.size() - 1)
                    .filter(i -> scope.get(i).says("run"))
                    .boxed()
                    .collect(Collectors.toSet());
            steps.add(new Step(
                    new Submission(toolchain.programSources(codes(), cells), List.of(Call.MAIN)),
                    found -> Optional.of(results.ofProgram(found))));
        } else if (sample.output().isPresent() && !asked) {
            String why = "its output block is not checked, because it "
                    + (shape == Toolchain.Shape.PROGRAM ? "reads input" : "is not a whole program");
            settled.add(SampleResult.unproved(
                    sample,
                    SampleResult.Level.RUN,
                    why,
                    "make it a program that needs no input, or tag that block `text`"));
        } else if (asked
                && !isJudged
                && sample.language().isCompiled()
                && (sample.says("run")
                        ? !usedLater || sample.output().isPresent()
                        : shape == Toolchain.Shape.FRAGMENT)) {
            refuse(
                    SampleResult.Level.RUN,
                    "a " + sample.language().title() + " sample that is run needs "
                            + (isJava ? "a class with `static void main(String[] args)`" : "`int main()`"));
        } else if (!isJudged && (asked || (isJava && shape != Toolchain.Shape.FRAGMENT))) {
            steps.add(new Step(
                    new Submission(toolchain.sources(codes(), entryLine), List.of()),
                    found -> Optional.of(results.ofCompiling(found))));
        }
    }

    private void refuse(SampleResult.Level level, String why) {
        settled.add(SampleResult.of(sample, level, Verdict.ERROR, Code.BAD_SAMPLE.at(sample.place(), why)));
    }

    private List<String> codes() {
        return scope.stream().map(Sample::code).toList();
    }

    Sample sample() {
        return sample;
    }

    List<Step> steps() {
        return steps;
    }

    /** Empty for a fence that is left alone. A Java fragment is listed as skipped. */
    Optional<SampleResult> result(Optional<Batches> batches) {
        if (batches.isEmpty() && !steps.isEmpty()) {
            return Optional.of(skipped());
        }
        List<SampleResult> all = new ArrayList<>(settled);
        steps.forEach(step -> step.meaning()
                .apply(batches.orElseThrow().results(step.submission()))
                .ifPresent(all::add));
        return AttemptResults.worst(all)
                .map(result -> result.asMarked(sample))
                .or(() -> Optional.of(SampleResult.skipped(sample)).filter(it -> sample.language() == Language.JAVA));
    }

    /** The result when its toolchain is not installed. */
    private SampleResult skipped() {
        boolean isSolution = !settled.isEmpty()
                || steps.stream()
                        .anyMatch(step -> !step.submission().calls().isEmpty()
                                && !step.submission().isMain());
        return SampleResult.skipped(sample).at(isSolution ? SampleResult.Level.CASES : SampleResult.Level.SYNTAX);
    }
}
