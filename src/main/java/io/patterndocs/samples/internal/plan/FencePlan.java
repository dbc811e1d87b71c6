package io.patterndocs.samples.internal.plan;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.find.Sample;
import io.patterndocs.samples.internal.run.Execution;
import io.patterndocs.samples.internal.verdict.Attempt;
import io.patterndocs.samples.internal.verdict.Judgement;
import io.patterndocs.samples.internal.verdict.Judgement.Depth;
import io.patterndocs.samples.internal.verdict.Observation;
import io.patterndocs.samples.internal.verdict.Verdicts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Decides what to compile, call and run for one fence, and combines the results into its verdict. */
public final class FencePlan {
    private final Fence fence;
    private final Sample sample;
    private final Claims claims;
    private final Verdicts verdicts;
    private final Map<Attempt, Optional<Submission>> attempts = new LinkedHashMap<>();
    private final List<Judgement> settled = new ArrayList<>();
    private Optional<Submission> program = Optional.empty();
    private Optional<Submission> syntax = Optional.empty();

    private FencePlan(Fence fence) {
        this.fence = fence;
        this.sample = fence.sample();
        this.claims = new Claims(fence);
        this.verdicts = new Verdicts(fence);
    }

    /** The plan for a fence that cannot be judged because of this error. */
    FencePlan(Fence fence, Diagnostic error) {
        this(fence);
        settled.add(Judgement.of(sample, Depth.CASES, Verdict.ERROR, Optional.of(error)));
    }

    /** @param script the solution whose names the fence sees when it runs, or empty */
    FencePlan(Fence fence, List<Attempt> found, String script) {
        this(fence);
        for (Attempt it : found) {
            attempts.put(
                    it,
                    Optional.of(it)
                            .filter(any -> !it.calls().isEmpty())
                            .map(any -> fence.submission(it.entry().at(), it.calls(), "")));
        }
        if (sample.says("skip")) {
            settled.add(skipped(Depth.SYNTAX));
        } else if (!sample.says("judge")) {
            planProgram(found, script);
        }
    }

    private void planProgram(List<Attempt> found, String script) {
        boolean isJudged = found.stream().anyMatch(it -> it.tries() && it.confidence() != Attempt.Confidence.GUESS);
        boolean asked = sample.says("run") || (sample.says("fails") && !isJudged);
        boolean hasGuard = isJudged && fence.outline().has(CodeOutline.Feature.GUARD);
        Optional<Observation> unchecked = claims.unchecked().filter(it -> !asked);
        Toolchain.SyntaxCheck check = fence.toolchain().syntaxCheck(fence.outline());
        unchecked.map(verdicts::ofProgram).ifPresent(settled::add);
        if (unchecked.isEmpty() && claims.isProgram() && (asked || claims.exist() || hasGuard)) {
            program = Optional.of(fence.submission(-1, List.of(Call.MAIN), script));
        } else if (asked && !isJudged && needsMain()) {
            Diagnostic finding = Code.BAD_SAMPLE.at(
                    sample.place(), "a " + fence.language().title() + " sample that is run needs a `main`");
            settled.add(Judgement.of(sample, Depth.RUN, Verdict.ERROR, Optional.of(finding)));
            return;
        }
        if (check == Toolchain.SyntaxCheck.SKIPPED
                && !asked
                && found.isEmpty()
                && settled.isEmpty()
                && program.isEmpty()) {
            settled.add(skipped(Depth.SYNTAX));
        } else if (!isJudged
                && (check == Toolchain.SyntaxCheck.PARSED
                        || (program.isEmpty() && (asked || check == Toolchain.SyntaxCheck.COMPILED)))) {
            syntax = Optional.of(
                    fence.submission(found.isEmpty() ? -1 : found.get(0).entry().at(), List.of(), ""));
        }
    }

    /**
     * Whether lacking a {@code main} is an error. It is not if a {@code run} fence only defines code for a later one,
     * or if a {@code fails} fence is only meant not to compile.
     */
    private boolean needsMain() {
        boolean usedLater = fence.later()
                .anyMatch(it -> it.sample().says("run") || it.sample().output().isPresent());
        return sample.says("run")
                ? !usedLater || sample.output().isPresent()
                : fence.outline().acts();
    }

    public Fence fence() {
        return fence;
    }

    public List<Submission> submissions() {
        return Stream.concat(attempts.values().stream(), Stream.of(program, syntax))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Empty if nothing was checked, as for a judge. */
    public Optional<Judgement> judge(Execution execution) {
        if (submissions().stream().anyMatch(it -> execution.results(fence, it).isEmpty())) {
            return Optional.of(skipped(attempts.isEmpty() ? Depth.SYNTAX : Depth.CASES));
        }
        Function<Submission, List<CallResult>> results =
                it -> execution.results(fence, it).orElseThrow();
        Optional<Judgement> parsed = syntax.map(it -> verdicts.ofSyntax(CallResult.firstFailure(results.apply(it))));
        if (parsed.filter(it -> it.verdict().failed() || it.failsAsShown()).isPresent()) {
            return parsed;
        }
        Optional<Judgement> ran = program.map(
                it -> verdicts.ofProgram(claims.observe(results.apply(it).get(0))));
        boolean isClaimed = claims.exist() || sample.says("run");
        List<Judgement> solved = new ArrayList<>();
        List<Judgement> caseless = new ArrayList<>();
        attempts.forEach((attempt, submission) -> {
            Attempt.Checked checked = check(attempt, submission.map(results).orElse(List.of()));
            verdicts.of(attempt, checked)
                    .ifPresent((checked.observation() instanceof Observation.NoCases ? caseless : solved)::add);
        });
        // "No cases" is not reported if the fence's own examples or claims prove it.
        boolean provesItself = !sample.says("fails")
                && Stream.concat(solved.stream(), ran.filter(it -> isClaimed).stream())
                        .anyMatch(it -> it.proof().isPresent());
        List<Judgement> all = new ArrayList<>(settled);
        all.addAll(provesItself ? List.of() : caseless);
        all.addAll(solved);
        Optional<Depth> asSolution = Judgement.worst(all).map(Judgement::depth).filter(Depth.CASES::equals);
        // A solution's main guard that claims nothing counts only if it crashes.
        ran.filter(it -> asSolution.isEmpty()
                        || (isClaimed
                                ? it.verdict() != Verdict.PASS || it.failsAsShown()
                                : it.verdict().failed()))
                .ifPresent(it -> all.add(it.at(asSolution.orElse(it.depth()))));
        parsed.ifPresent(all::add);
        return Judgement.worst(all).map(verdicts::asMarked);
    }

    private static Attempt.Checked check(Attempt attempt, List<CallResult> results) {
        try {
            return attempt.check().apply(results);
        } catch (Fault fault) {
            return new Attempt.Checked(new Observation.Blocked(Verdict.ERROR, fault.diagnostic()));
        }
    }

    private Judgement skipped(Depth depth) {
        return Judgement.of(sample, depth, Verdict.SKIP, Optional.empty());
    }
}
