package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.internal.calls.CallResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a failed job of the Python harness as a failed call. */
public final class HarnessFailure {
    private static final Pattern SAMPLE = Pattern.compile("<sample (\\d+)>");

    private HarnessFailure() {}

    /**
     * It is placed at the innermost line of the fence, or else of an earlier one.
     *
     * @param sources how many the job had; the last is the fence
     */
    public static CallResult.Failed of(Outcome outcome, int sources) {
        int source = sources - 1;
        Place place = new Place("", 0, 0);
        boolean inFence = false;
        for (Place frame : outcome.frames()) {
            Matcher name = SAMPLE.matcher(frame.file());
            int index = name.matches() ? Math.min(Integer.parseInt(name.group(1)), sources - 1) : -1;
            if (index == sources - 1 || (index >= 0 && !inFence)) {
                inFence = index == sources - 1;
                source = index;
                place = frame;
            }
        }
        String elsewhere = outcome.place()
                .filter(it -> !SAMPLE.matcher(it.file()).matches())
                .map(it -> " (at " + it.file() + ":" + it.line() + ")")
                .orElse("");
        return new CallResult.Failed(
                        outcome.cause(), message(outcome) + elsewhere, outcome.name(), source, place.line(), 0)
                .withStdout(outcome.stdout());
    }

    /** A doctest's failure comes with the two texts that differ. */
    private static String message(Outcome outcome) {
        return outcome.fact("expected")
                .map(expected -> {
                    String actual = outcome.fact("actual").orElse("");
                    String hint = Mismatch.spellingHint(expected, actual);
                    return "the example " + outcome.message() + " gives another result: "
                            + Mismatch.between(expected, actual) + (hint.isEmpty() ? "" : "; " + hint);
                })
                .orElse(outcome.message());
    }
}
