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
            return diagnostic("the example " + outcome.message() + " fails: "
                    + Mismatch.between(expected.get(), outcome.fact("actual").orElse("")));
        }
        boolean wrongOutput =
                outcome.verdict() == Verdict.FAIL && outcome.message().isEmpty();
        return diagnostic(
                (wrongOutput ? "this sample prints something else than its output block: " : "this sample fails: ")
                        + Mismatch.explain(outcome, scope.get(scope.size() - 1).output()));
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
