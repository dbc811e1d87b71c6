package io.patterndocs.samples.internal.verdict;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.find.Sample;
import io.patterndocs.samples.internal.verdict.Judgement.Depth;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns each observation of one fence into a verdict and a finding. */
public record Verdicts(Fence fence) {
    /** In a comment or the output of a {@code fails} fence, shows that a name or syntax error is intended. */
    private static final Pattern NAMES_AN_ERROR =
            Pattern.compile("[a-z]Error\\b|undefined|not defined|cannot find|not declared|scope|compile");

    /** The verdict on one definition. Empty if it turns out to be no solution. */
    public Optional<Judgement> of(Attempt attempt, Attempt.Checked checked) {
        // In a language whose fences are all parsed, stray text around a solution gets the usual syntax warning.
        if (checked.observation() instanceof Observation.Stopped stopped
                && isParsed()
                && !sample().isMarked()
                && new Excuses(fence).isStrayText(stopped.failure())) {
            return Optional.of(ofSyntax(Optional.of(stopped.failure())));
        }
        Judgement found = of(checked.observation(), Depth.CASES, Blame.Occasion.SOLUTION);
        boolean isBlamed = found.has(Code.SAMPLE_FAILED) || found.has(Code.SAMPLE_DIFFERS);
        if (found.verdict() == Verdict.PASS || attempt.confidence() == Attempt.Confidence.SURE) {
            return Optional.of(
                    isBlamed && fence.outline().hasGap() && !sample().isMarked()
                            ? unproved(
                                    Depth.CASES,
                                    "it leaves parts out, and " + message(found),
                                    "finish it, or " + sample().howToSkip())
                            : found.with(
                                    sample().says("fails")
                                            ? List.of()
                                            : checked.ballot().stream().toList()));
        } else if (attempt.confidence() == Attempt.Confidence.GUESS) {
            return Optional.empty();
        }
        return Optional.of(isBlamed ? perhapsUnrelated(found, checked) : found);
    }

    /** A function that may solve another problem is unproved. If it gets some examples right, a bug is likelier. */
    private Judgement perhapsUnrelated(Judgement failure, Attempt.Checked checked) {
        String why = "it may not be meant for these cases, and " + message(failure);
        String hint = "if it solves this problem, correct it; if it solves another, give it examples of its own";
        return checked.ballot().filter(it -> !it.agreed().isEmpty()).isPresent()
                ? of(new Observation.Doubt(why, hint), Depth.CASES, Blame.Occasion.SOLUTION)
                : unproved(Depth.CASES, why, hint);
    }

    /** The verdict on running the fence as a program. */
    public Judgement ofProgram(Observation observation) {
        boolean isSession = fence.outline().has(CodeOutline.Feature.SESSION);
        return of(observation, Depth.RUN, isSession ? Blame.Occasion.PROMISE : Blame.Occasion.CLAIM);
    }

    /** The verdict on only compiling the fence. A syntax error is a warning, unless the fence is marked. */
    public Judgement ofSyntax(Optional<CallResult.Failed> failure) {
        if (failure.isEmpty()) {
            return Judgement.of(sample(), Depth.SYNTAX, Verdict.PASS, Optional.empty());
        }
        CallResult.Failed failed = failure.get();
        Observation stopped = new Observation.Stopped(failed, "this sample fails: ", "", false);
        if (sample().isMarked()) {
            return of(stopped, Depth.RUN, Blame.Occasion.PROMISE);
        } else if (EnumSet.of(Cause.TOO_OLD, Cause.DRIVER).contains(failed.cause())) {
            return of(stopped, Depth.SYNTAX, Blame.Occasion.CLAIM);
        }
        boolean isOwn = failed.source() == fence.scope().size() - 1
                && (failed.cause() == Cause.COMPILE
                        || (failed.cause() == Cause.UNDEFINED && !new Excuses(fence).isSupplied(failed)));
        String hint =
                sample().isIncluded() || sample().isFile() ? "" : "if it is pseudocode, add `skip` after the language";
        return isOwn
                ? result(
                        Depth.SYNTAX,
                        Verdict.FAIL,
                        Code.SAMPLE_SYNTAX
                                .at(sample().at(failed), rejected(failed))
                                .withHint(hint))
                : Judgement.of(sample(), Depth.SYNTAX, Verdict.SKIP, Optional.empty());
    }

    /** The fence's verdict, from the worst of those above. A fence marked {@code fails} must not pass. */
    public Judgement asMarked(Judgement worst) {
        if (!sample().says("fails") || worst.verdict() != Verdict.PASS || worst.failsAsShown()) {
            return worst;
        }
        boolean isSolution = worst.depth() == Depth.CASES;
        String how = isSolution
                ? "passes every case"
                : worst.depth() == Depth.RUN ? "runs without a fault" : "has nothing to run";
        return worst.with(
                Verdict.FAIL,
                Code.SAMPLE_FAILED
                        .at(sample().place(), "this sample is marked `fails`, but it " + how)
                        .withHint(
                                isSolution
                                        ? "add a case that shows the mistake"
                                        : "make it show the mistake, or bind it with problem="));
    }

    /** @param unmarked the occasion if the fence is not marked */
    private Judgement of(Observation seen, Depth depth, Blame.Occasion unmarked) {
        if (seen instanceof Observation.Passed passed) {
            return Judgement.proved(
                    sample(),
                    passed.proof().claim() == Proofs.Claim.RAN ? Depth.RUN : depth,
                    passed.proof(),
                    passed.note());
        } else if (seen instanceof Observation.Wrong wrong) {
            return failed(depth, Verdict.FAIL, sample().place(), wrong.message(), wrong.hint());
        } else if (seen instanceof Observation.Doubt doubt) {
            return result(
                    depth,
                    Verdict.SKIP,
                    Code.SAMPLE_DIFFERS.at(sample().place(), doubt.message()).withHint(doubt.hint()));
        } else if (seen instanceof Observation.Stopped stopped) {
            return stopped(
                    stopped,
                    depth,
                    sample().says("fails")
                            ? Blame.Occasion.LESSON
                            : sample().isMarked() ? Blame.Occasion.PROMISE : unmarked);
        } else if (seen instanceof Observation.Unproved unproved) {
            return unproved(depth, unproved.why(), unproved.hint());
        } else if (seen instanceof Observation.NoCases none) {
            return unproved(depth, none.why(), none.hint());
        } else if (seen instanceof Observation.Blocked blocked) {
            return result(depth, blocked.verdict(), blocked.finding());
        }
        return Judgement.of(sample(), Depth.SYNTAX, Verdict.PASS, Optional.empty());
    }

    private Judgement stopped(Observation.Stopped stopped, Depth depth, Blame.Occasion occasion) {
        CallResult.Failed failed = stopped.failure();
        String what = Mismatch.printable(failed.message());
        Blame blame = Blame.of(failed.cause(), occasion);
        if (occasion == Blame.Occasion.LESSON
                && (blame == Blame.TYPO
                        || (failed.cause() == Cause.COMPILE && !fence.outline().parses()))) {
            boolean isMeant = fence.outline().mentions(NAMES_AN_ERROR)
                    || sample().output().filter(NAMES_AN_ERROR.asPredicate()).isPresent();
            blame = isMeant ? Blame.CODE : Blame.TYPO;
        }
        return switch (blame) {
            case CODE ->
                new Excuses(fence)
                        .of(stopped)
                        .map(excuse -> of(excuse, depth, occasion))
                        .orElseGet(() -> blamed(stopped, depth));
            case NOBODY -> unproved(depth, what, "make it run as it stands, or " + sample().howToSkip());
            case TYPO ->
                result(
                        depth,
                        Verdict.SKIP,
                        Code.UNCHECKED_SAMPLE
                                .at(
                                        sample().place(),
                                        "this sample is marked `fails`, but what fails looks like a typo: " + what)
                                .withHint("fix the name; if this error is the lesson, name the error in a comment"));
            case DRIVER ->
                result(depth, Verdict.ERROR, Code.BAD_SAMPLE.at(sample().place(), "cannot check this sample: " + what));
            case MACHINE -> result(depth, Verdict.SKIP, Code.TOOLCHAIN_FAILED.at(Place.of("site.toml"), what));
        };
    }

    private Judgement blamed(Observation.Stopped stopped, Depth depth) {
        CallResult.Failed failed = stopped.failure();
        if (failed.cause() == Cause.COMPILE
                || (failed.cause() == Cause.UNDEFINED && fence.language().compiled())) {
            return failed(depth, Verdict.ERROR, sample().at(failed), rejected(failed), "");
        }
        Verdict verdict = failed.cause() == Cause.TIMEOUT
                ? Verdict.TIMEOUT
                : failed.cause() == Cause.ASSERTION ? Verdict.FAIL : Verdict.ERROR;
        List<Fence> scope = fence.scope();
        // Top-level statements run before the first call, so their failure is not attributed to an example.
        if (failed.source() == scope.size() - 1
                && !fence.language().compiled()
                && new Excuses(fence).isAtTopLevel(failed)) {
            return failed(
                    depth,
                    verdict,
                    sample().at(failed),
                    "this sample fails: " + Mismatch.printable(failed.message()),
                    "");
        }
        String message = stopped.lead() + Mismatch.printable(failed.message());
        if (failed.source() < scope.size() - 1 && failed.line() > 0) {
            int line = scope.get(failed.source()).sample().at(failed.line()).line();
            return failed(depth, verdict, sample().place(), message + " (at line " + line + ")", stopped.hint());
        }
        return failed(depth, verdict, sample().at(failed), message, stopped.hint());
    }

    private Judgement failed(Depth depth, Verdict verdict, Place place, String message, String hint) {
        return sample().says("fails")
                ? Judgement.proved(sample(), depth, new Proofs.Proof(Proofs.Claim.FAILS_AS_SHOWN, 0), Optional.empty())
                : result(depth, verdict, Code.SAMPLE_FAILED.at(place, message).withHint(hint));
    }

    private Judgement unproved(Depth depth, String why, String hint) {
        return result(
                depth,
                Verdict.SKIP,
                Code.UNPROVED_SAMPLE
                        .at(sample().place(), "this sample is not proved: " + Mismatch.printable(why))
                        .withHint(hint));
    }

    private Judgement result(Depth depth, Verdict verdict, Diagnostic finding) {
        return Judgement.of(sample(), depth, verdict, Optional.of(finding));
    }

    private String rejected(CallResult.Failed failed) {
        return "this " + fence.language().title() + " does not " + (isParsed() ? "parse: " : "compile: ")
                + Mismatch.printable(failed.message());
    }

    private boolean isParsed() {
        return fence.toolchain().syntaxCheck(fence.outline()) == Toolchain.SyntaxCheck.PARSED;
    }

    private static String message(Judgement judgement) {
        return judgement.finding().map(Diagnostic::message).orElse("");
    }

    private Sample sample() {
        return fence.sample();
    }
}
