package io.patterndocs.samples.internal.plan;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.runner.Script;
import io.patterndocs.samples.internal.examples.ExampleCases;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.find.PassedOver;
import io.patterndocs.samples.internal.find.Sample;
import io.patterndocs.samples.internal.scripts.ScriptCases;
import io.patterndocs.samples.internal.verdict.Attempt;
import io.patterndocs.samples.internal.verdict.CaseSource;
import io.patterndocs.samples.internal.verdict.Judgement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Plans the fences of one file. Each is judged on the first source of cases that it has. */
public record FencePlanner(Problems problems, ExampleCases examples) {
    public FencePlan plan(Fence fence) {
        Sample sample = fence.sample();
        String script = problems.script(sample).map(Script::path).orElse("");
        try {
            return new FencePlan(fence, sample.isChecked() && !isSketch(fence) ? attempts(fence) : List.of(), script);
        } catch (Fault fault) {
            if (fault.diagnostic().code() == Code.MISSING_RUNTIME) {
                throw fault;
            }
            return new FencePlan(fence, fault.diagnostic());
        }
    }

    /** Why a fence that defines something got no verdict on it. Empty if it did, or defines nothing. */
    public Optional<PassedOver> passedOver(Fence fence, Optional<Judgement> judgement) {
        CodeOutline outline = fence.outline();
        boolean isJudged =
                judgement.filter(it -> it.depth() != Judgement.Depth.SYNTAX).isPresent();
        if (isJudged || fence.sample().says("judge") || (outline.parses() && !outline.definesCode())) {
            return Optional.empty();
        }
        PassedOver.Reason reason;
        if (fence.sample().says("skip")) {
            reason = PassedOver.Reason.SKIP;
        } else if (isSketch(fence)) {
            reason = PassedOver.Reason.INCOMPLETE;
        } else if ((!outline.parses() && (outline.signatures().isEmpty() || examples.exist(fence)))
                || judgement.filter(it -> it.verdict().failed()).isPresent()) {
            reason = PassedOver.Reason.UNPARSABLE;
        } else {
            boolean hasCases = problems.script(fence.sample()).isPresent() || examples.exist(fence);
            reason = hasCases ? PassedOver.Reason.NOT_A_SOLUTION : PassedOver.Reason.NO_EXAMPLES;
        }
        return Optional.of(
                new PassedOver(fence.sample().place(), fence.language().id(), reason));
    }

    /** Code with an ellipsis where the language allows none. */
    private static boolean isSketch(Fence fence) {
        return fence.outline().hasGap()
                && !fence.outline().parses()
                && !fence.sample().isMarked();
    }

    /**
     * Throws a {@link Fault} if the fence's problem cannot be read, or if the fence names one and does not solve it.
     */
    private List<Attempt> attempts(Fence fence) {
        Sample sample = fence.sample();
        problems.requireReadable(sample);
        Optional<ScriptCases> script = problems.cases(sample);
        boolean hasInputs = script.filter(ScriptCases::hasInputs).isPresent();
        List<CaseSource> sources = new ArrayList<>(hasInputs ? List.of() : List.of(examples));
        script.filter(it -> !fence.outline().signatures().isEmpty() || sample.says("problem"))
                .ifPresent(sources::add);
        if (hasInputs && examples.isStressing()) {
            examples.attempts(fence); // Only adds the fence to the stress test. The script gives the verdict.
        }
        List<Attempt> attempts = new ArrayList<>();
        // Use the first source that has something to run. If none has, keep the last one's explanation.
        for (CaseSource source : sources) {
            List<Attempt> found = attempts.stream().anyMatch(Attempt::tries) ? List.of() : source.attempts(fence);
            if (!found.isEmpty()) {
                attempts = new ArrayList<>(found);
            }
        }
        if (attempts.isEmpty() && sample.says("problem")) {
            throw problems.unbound(sample);
        }
        attempts.addAll(examples.inComments(fence));
        return attempts;
    }
}
