package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts a failed run in the author's terms.
 *
 * @param scope the sample that ran, last, after those whose definitions it sees
 */
record FailureReport(List<Sample> scope, Outcome outcome) {
    private static final Pattern SAMPLE = Pattern.compile("<sample (\\d+)>");

    /** @param what the failure in words, to which the line that raised it is added if that is elsewhere */
    Diagnostic diagnostic(String what) {
        Sample sample = scope.get(scope.size() - 1);
        Place place = sample.place();
        Place innermost = place;
        for (Place frame : outcome.frames()) {
            innermost = written(frame);
            if (frame.file().equals(name(scope.size() - 1))
                    && innermost.file().equals(sample.place().file())) {
                place = innermost;
            }
        }
        String elsewhere = innermost.equals(place) ? "" : " (at " + innermost.file() + ":" + innermost.line() + ")";
        return Code.SAMPLE_FAILED.at(place, what + elsewhere).withHint(outcome.hint());
    }

    /** The finding for a sample's own run, its doctests or its unit tests. */
    Diagnostic ofRun() {
        Optional<String> expected = outcome.fact("expected");
        if (expected.isPresent()) {
            String actual = outcome.fact("actual").orElse("");
            return diagnostic(
                            "the example " + outcome.message() + " fails: " + Mismatch.between(expected.get(), actual))
                    .withHint(Mismatch.spellingHint(expected.get(), actual));
        }
        boolean wrongOutput =
                outcome.verdict() == Verdict.FAIL && outcome.message().isEmpty();
        return diagnostic(
                (wrongOutput ? "this sample prints something else than its output block: " : "this sample fails: ")
                        + Mismatch.explain(outcome, scope.get(scope.size() - 1).output()));
    }

    /**
     * The result if the run ended for a reason that says nothing of whether the code is right.
     *
     * @param promised whether the fence's words say that it can be run, so that a missing name or module is its fault
     */
    Optional<SampleResult> blameless(SampleResult.Level level, boolean promised) {
        Sample sample = scope.get(scope.size() - 1);
        String message = outcome.message();
        if (message.startsWith("the harness crashed") || message.startsWith("the Python worker ended")) {
            Diagnostic crash = Code.BAD_SAMPLE.at(sample.place(), "cannot check this sample: " + message);
            return Optional.of(SampleResult.of(sample, level, Verdict.ERROR, crash));
        }
        boolean atTopLevel = outcome.frames().size() == 1 && isInSample();
        boolean incomplete = message.matches("(?s)(?:ModuleNotFound|Syntax)Error: .*")
                || (atTopLevel && message.matches("(?s)(?:Name|Import|FileNotFound)Error: .*"));
        if (outcome.verdict() == Verdict.SKIP
                || message.startsWith("an earlier fence ")
                || (incomplete && !promised && !sample.says("fails"))) {
            String hint = message.startsWith("an earlier fence ")
                    ? "fix that fence, or mark it `skip`"
                    : "make it run as it stands, or mark it `skip`";
            return Optional.of(
                    SampleResult.unproved(sample, level, diagnostic(message).message(), hint));
        }
        return Optional.empty();
    }

    boolean isInSample() {
        return outcome.frames().stream()
                .anyMatch(frame -> SAMPLE.matcher(frame.file()).matches());
    }

    /** What frames call the sample at this index of the scope. */
    static String name(int index) {
        return "<sample " + index + ">";
    }

    private Place written(Place frame) {
        Matcher name = SAMPLE.matcher(frame.file());
        return name.matches() && Integer.parseInt(name.group(1)) < scope.size()
                ? scope.get(Integer.parseInt(name.group(1))).at(frame.line())
                : frame;
    }
}
