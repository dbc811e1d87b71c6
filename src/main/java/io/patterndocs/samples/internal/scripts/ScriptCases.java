package io.patterndocs.samples.internal.scripts;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.CaseFolder;
import io.patterndocs.runner.Generator;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.internal.GeneratedInputs;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.find.Sample;
import io.patterndocs.samples.internal.match.Match;
import io.patterndocs.samples.internal.match.SolutionMatcher;
import io.patterndocs.samples.internal.verdict.Attempt;
import io.patterndocs.samples.internal.verdict.CaseSource;
import io.patterndocs.samples.internal.verdict.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The cases and generated inputs of a solution script. A fence takes the place of the script's class if its toolchain can
 * put it there, and is otherwise given the same calls through a {@link SolveBridge}.
 */
public record ScriptCases(Runner runner, Solver solver, CaseFolder folder, Diagnostics diagnostics)
        implements CaseSource {
    /** Shorter names are not checked for typos, since too many other words differ from them by one letter. */
    private static final int SHORTEST_MISSPELT = 5;

    /** Whether there is anything to judge on. */
    public boolean hasInputs() {
        return !cases().isEmpty() || (runner.limits().generatedInputs() > 0 && new Generator(runner, solver).exists());
    }

    /** Throws a {@link Fault} if the solution cannot be loaded. */
    @Override
    public List<Attempt> attempts(Fence fence) {
        Sample sample = fence.sample();
        List<SolutionClass> targets = targets(sample);
        SolutionMatcher matcher = new SolutionMatcher(
                fence.outline().signatures(),
                targets.stream().map(SolutionClass::wanted).toList());
        List<String> unfit = new ArrayList<>();
        List<Match> matches = new ArrayList<>();
        for (Match it : matcher.matches()) {
            Optional<Diagnostic> typo = typo(fence, it, targets.get(it.target()));
            if (typo.isPresent()) {
                unfit.add(it.definition().name() + " is not the name of the solution's method");
                typo.filter(any -> !sample.says("problem")).ifPresent(diagnostics::add);
            } else if (it.likeness() == Match.Likeness.SAME_NAME
                    || (it.likeness() != Match.Likeness.FITS
                            && !targets.get(it.target()).stateful()
                            && !it.definition().name().equals("solve"))) {
                matches.add(it);
            }
        }
        unfit.addAll(matcher.unfit());
        String shapes = targets.stream().map(SolutionClass::inWords).distinct().collect(Collectors.joining(" or "));
        String hint = shapes.isEmpty() ? "the solution has no class that a sample could replace" : "define " + shapes;
        if (sample.says("problem") && matches.stream().noneMatch(it -> it.likeness() == Match.Likeness.SAME_NAME)) {
            return List.of(Attempt.settled(
                    Signature.NONE,
                    new SolveCheck(this, fence).unbound("it does not define the solution's method", hint)));
        }
        List<Attempt> attempts = new ArrayList<>();
        unfit.stream()
                .limit(1)
                .forEach(why -> attempts.add(Attempt.settled(Signature.NONE, new Observation.Unproved(why, hint))));
        matches.forEach(it -> attempts.add(attempt(fence, it, targets.get(it.target()))));
        return attempts;
    }

    private Attempt attempt(Fence fence, Match match, SolutionClass target) {
        Signature entry = match.definition();
        SolveCheck check = new SolveCheck(this, fence);
        if (SolutionMatcher.isPlaceholder(entry, fence.outline().signatures())) {
            return Attempt.ofPlaceholder(entry, fence.sample());
        } else if (!hasInputs()) {
            return Attempt.settled(entry, check.noCases());
        }
        Attempt.Confidence confidence =
                match.likeness() == Match.Likeness.SAME_NAME || fence.sample().says("fails")
                        ? Attempt.Confidence.SURE
                        : Attempt.Confidence.LIKELY;
        Job solving = solver.solving(target.key()).with("replaces", target.owner());
        return fence.toolchain()
                .standIn(solving, fence.submission(entry.at(), List.of(), ""))
                .map(job -> job.with("owner", entry.owner())
                        .with("name", entry.isConstructor() || target.isDesign() ? target.method() : entry.name())
                        .with("called", target.method()))
                .map(job -> new Attempt(
                        entry,
                        confidence,
                        List.of(),
                        none -> new Attempt.Checked(inPlace(check, match, target, job)),
                        true))
                .orElseGet(() -> new SolveBridge(check, match, target, solving).attempt(confidence));
    }

    private Observation inPlace(SolveCheck check, Match match, SolutionClass target, Job job) {
        GeneratedInputs inputs = inputs();
        boolean isReference =
                check.fence().sample().source().equals(solver.script().path())
                        && solver.reference().key().equals(target.key())
                        && match.definition().owner().equals(target.owner());
        if (!isReference || inputs.inputs().stream().noneMatch(Case::expectsOwnOutput)) {
            return check.observe(match, inputs, input -> job);
        }
        // The reference class is not compared with its own output.
        return inputs.cases().isEmpty()
                ? new Observation.Passed(new Proofs.Proof(Proofs.Claim.RAN, 0))
                : check.observe(match, inputs.only(input -> false), input -> job);
    }

    /** The generated inputs, with the cases that have an expected output or a judge. */
    GeneratedInputs inputs() {
        return GeneratedInputs.of(runner, solver, cases(), diagnostics);
    }

    private List<Case> cases() {
        return folder.cases(solver.script().stem()).stream()
                .filter(solver::canJudge)
                .toList();
    }

    private List<SolutionClass> targets(Sample sample) {
        Outcome found = runner.run(solver.job("targets"));
        if (found.verdict().failed()) {
            throw new Fault(solver.fault()
                    .orElse(Code.BAD_SAMPLE.at(sample.place(), "cannot bind this sample: " + found.message())));
        }
        return found.rows().stream().map(SolutionClass::of).toList();
    }

    /**
     * A warning if the name is one edit away from the solution's method. A name with a digit is a variant, not a typo.
     */
    private static Optional<Diagnostic> typo(Fence fence, Match match, SolutionClass target) {
        Signature method = match.definition();
        String written = Signature.fold(method.name());
        String meant = Signature.fold(target.method());
        Diagnostic warning = Code.UNCHECKED_SAMPLE.at(
                fence.sample().at(fence.outline().lineAt(method.at())),
                method.name() + " is not judged: the solution's method is " + target.method());
        if (match.likeness() == Match.Likeness.SAME_NAME
                || meant.length() < SHORTEST_MISSPELT
                || Math.abs(written.length() - meant.length()) > 1
                || written.matches(".*\\d.*")
                || warning.suggesting(written, List.of(meant)).hint().isEmpty()) {
            return Optional.empty();
        }
        String snake = target.method().replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
        return Optional.of(
                warning.withHint("did you mean \"" + (method.name().contains("_") ? snake : target.method()) + "\"?"));
    }
}
