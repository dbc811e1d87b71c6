package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Turns the results of a fence's calls into its verdict, and keeps the failures that are not the code's fault from
 * counting as wrong answers.
 *
 * @param scope the sample, last, after the earlier fences that it may use
 * @param elsewhere whether the page mentions a name outside this fence
 */
record AttemptResults(List<Sample> scope, Toolchain toolchain, Predicate<String> elsewhere) {
    /** The worst result: a failure, else a doubt, else the proof that rests on the fewest inputs. */
    static Optional<SampleResult> worst(List<SampleResult> results) {
        return results.stream()
                .min(Comparator.<SampleResult>comparingInt(
                                it -> it.verdict().failed() ? 0 : it.verdict() == Verdict.SKIP ? 1 : 2)
                        .thenComparingInt(
                                it -> it.proof().map(Proofs.Proof::generated).orElse(0)));
    }

    /** Empty if the definition turns out to be a fragment. */
    Optional<SampleResult> of(Attempt attempt, List<CallResult> results) {
        Sample sample = sample();
        Optional<Failed> failed = failure(results);
        boolean standsAlone =
                attempt.entry().owner().isEmpty() && sample.language().isCompiled() && !sample.isMarked();
        // It is part of a larger solution if it needs something else on the page, or the whole ones are classes.
        Predicate<Failed> isPart = it -> (it.cause() == Cause.UNDEFINED && elsewhere.test(it.name()))
                || (isCompileError(it) && elsewhere.test("Solution"));
        if (standsAlone && failed.filter(isPart).isPresent()) {
            return Optional.empty();
        }
        SampleResult result = failed.flatMap(it -> beforeJudging(it, SampleResult.Level.CASES))
                .orElseGet(() -> attempt.judge().apply(inThisFence(results)));
        if (result.verdict() == Verdict.PASS || attempt.confidence() == Attempt.Confidence.SURE) {
            return Optional.of(result);
        }
        String why = result.finding().map(Diagnostic::message).orElse("");
        return Optional.of(
                        result.verdict().failed()
                                ? SampleResult.unproved(
                                        sample,
                                        "it may not be meant for these examples, and " + why,
                                        "if it is, name it like the page's first solution and declare its types; if not, give it examples of its own")
                                : result)
                .filter(it -> attempt.confidence() == Attempt.Confidence.LIKELY);
    }

    /** The result of running the fence as a program. */
    SampleResult ofProgram(List<CallResult> results) {
        Sample sample = sample();
        Optional<Failed> failed = failure(inThisFence(results));
        if (failed.isPresent()) {
            return failure(results)
                    .flatMap(it -> beforeJudging(it, SampleResult.Level.RUN))
                    .orElseGet(() -> failed(SampleResult.Level.RUN, failed.get(), "this sample fails: "));
        }
        String printed = Mismatch.normalize(((CallResult.Returned) results.get(0)).stdout());
        return sample.output()
                .filter(expected -> !Mismatch.normalize(expected).equals(printed))
                .map(expected -> SampleResult.of(
                        sample,
                        SampleResult.Level.RUN,
                        Verdict.FAIL,
                        Code.SAMPLE_FAILED.at(
                                sample.place(),
                                "this sample prints something else than its output block: "
                                        + Mismatch.between(expected, printed))))
                .orElseGet(() -> SampleResult.proved(sample, SampleResult.Level.RUN, Proofs.Claim.RAN, 0));
    }

    /** The result of only compiling the fence. */
    SampleResult ofCompiling(List<CallResult> results) {
        Sample sample = sample();
        return failure(results)
                .map(failed -> {
                    if (sample.isMarked()) {
                        return beforeJudging(failed, SampleResult.Level.RUN)
                                .orElseGet(() -> failed(SampleResult.Level.RUN, failed, "this sample fails: "));
                    }
                    return failed.cause() == Cause.UNSUPPORTED
                                    || failed.source() != scope.size() - 1
                                    || isSupplied(failed)
                            ? SampleResult.skipped(sample)
                            : SampleResult.unparsed(sample, sample.at(failed), doesNotCompile() + failed.message());
                })
                .orElseGet(() -> SampleResult.parsed(sample));
    }

    /** The result if the code could not be compiled or called, so that there is nothing to judge. */
    private Optional<SampleResult> beforeJudging(Failed failed, SampleResult.Level level) {
        Sample sample = sample();
        boolean isCompileError = isCompileError(failed);
        boolean inEarlierFence = failed.source() < scope.size() - 1 && failed.line() > 0;
        if (failed.cause() == Cause.UNSUPPORTED) {
            return Optional.of(SampleResult.unproved(
                    sample,
                    level,
                    Mismatch.printable(failed.message()),
                    "install what it needs, or add `skip` after the language"));
        } else if (inEarlierFence && (isCompileError || failed.cause() == Cause.UNDEFINED)) {
            return Optional.of(SampleResult.unproved(
                    sample,
                    level,
                    "it uses the fence at line "
                            + scope.get(failed.source()).place().line() + ", which has an error: " + failed.message(),
                    "fix that fence"));
        } else if (failed.cause() == Cause.UNDEFINED
                && sample.says("fails")
                && !mentionsInComment("undefined|not defined|ReferenceError|cannot find|not declared|scope")) {
            return Optional.of(SampleResult.misspelt(sample, level, failed.message()));
        } else if (!sample.isMarked() && isSupplied(failed)) {
            return Optional.of(SampleResult.unproved(
                    sample,
                    level,
                    "it uses " + failed.name() + ", which the page does not define above it",
                    "define it in this fence or an earlier one"));
        } else if (isCompileError && !sample.isMarked() && toolchain.shape(sample.code()) == Toolchain.Shape.FRAGMENT) {
            return Optional.of(SampleResult.unproved(
                    sample,
                    level,
                    "it is not a whole program: " + failed.message(),
                    "leave only whole definitions in the fence, or add `skip` after the language"));
        }
        return Optional.of(failed).filter(it -> isCompileError).map(it -> failed(level, it, doesNotCompile()));
    }

    private boolean isCompileError(Failed failed) {
        return failed.cause() == Cause.COMPILE
                || (failed.cause() == Cause.UNDEFINED && sample().language().isCompiled());
    }

    /** Whether an undefined name may be meant so: a class, a function from elsewhere, or one that a comment explains. */
    private boolean isSupplied(Failed failed) {
        String name = "(?<![A-Za-z0-9_.])" + Pattern.quote(failed.name());
        boolean isCalled =
                Pattern.compile(name + "\\s*\\(").matcher(sample().code()).find();
        return failed.cause() == Cause.UNDEFINED
                && (failed.name().matches("_?[A-Z].+")
                        || (isCalled && elsewhere.test(failed.name()))
                        || mentionsInComment(name + "(?![A-Za-z0-9_])"));
    }

    private boolean mentionsInComment(String pattern) {
        return Pattern.compile("(?m)(?://|/\\*|^\\s*[*#]).*(?:" + pattern + ")")
                .matcher(sample().code())
                .find();
    }

    private SampleResult failed(SampleResult.Level level, Failed failed, String lead) {
        return SampleResult.of(
                sample(),
                level,
                failed.verdict(),
                Code.SAMPLE_FAILED.at(sample().at(failed), lead + Mismatch.printable(failed.message())));
    }

    private String doesNotCompile() {
        return "this " + sample().language().title() + " does not compile: ";
    }

    /** A line in an earlier fence is not a line of this one. */
    private List<CallResult> inThisFence(List<CallResult> results) {
        List<CallResult> own = new ArrayList<>(results);
        failure(results)
                .filter(it -> it.source() != scope.size() - 1 && it.line() > 0)
                .ifPresent(it -> own.set(
                        own.size() - 1,
                        Failed.of(
                                it.cause(),
                                it.message() + " (at line "
                                        + scope.get(it.source()).at(it.line()).line() + ")")));
        return own;
    }

    private static Optional<Failed> failure(List<CallResult> results) {
        return results.stream()
                .filter(Failed.class::isInstance)
                .map(Failed.class::cast)
                .findFirst();
    }

    private Sample sample() {
        return scope.get(scope.size() - 1);
    }
}
