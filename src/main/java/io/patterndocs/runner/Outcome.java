package io.patterndocs.runner;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.runner.internal.calls.Cause;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The result of one job.
 *
 * @param message why it failed; empty for a plain wrong answer
 * @param frames where the code was when it stopped, outermost first
 * @param stdout kept only on failure or on request
 * @param millis the time spent solving, without the interpreter's start, imports or judging
 * @param rows the job's data, as maps of strings: one for each method, generated input or fence
 * @param reached whether solve() used the sample that was put in its class's place
 * @param cause why it did not pass, as the harness or its worker tells it. A wrong answer is an {@code ASSERTION}
 * @param name the name that is not defined, if that is the cause
 */
public record Outcome(
        Verdict verdict,
        String message,
        String hint,
        List<Place> frames,
        String stdout,
        String stderr,
        double millis,
        List<Map<String, String>> rows,
        boolean reached,
        Cause cause,
        String name) {
    public Outcome(
            Verdict verdict,
            String message,
            String hint,
            List<Place> frames,
            String stdout,
            String stderr,
            double millis,
            List<Map<String, String>> rows,
            boolean reached) {
        this(verdict, message, hint, frames, stdout, stderr, millis, rows, reached, causeOf(verdict), "");
    }

    static Cause causeOf(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> Cause.ASSERTION;
            case ERROR -> Cause.CRASHED;
            case TIMEOUT -> Cause.TIMEOUT;
            case PASS, SKIP -> Cause.UNSUPPORTED;
        };
    }

    public static Outcome of(Verdict verdict, String message) {
        return new Outcome(verdict, message, "", List.of(), "", "", 0, List.of(), false);
    }

    /** A value of the first row. */
    public Optional<String> fact(String name) {
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(rows.get(0).get(name));
    }

    /** The innermost place where it stopped. */
    public Optional<Place> place() {
        return frames.isEmpty() ? Optional.empty() : Optional.of(frames.get(frames.size() - 1));
    }

    /** This run, with another verdict on its output. */
    Outcome judged(Outcome ruling) {
        return new Outcome(
                ruling.verdict,
                ruling.message,
                ruling.hint,
                ruling.frames,
                stdout,
                stderr,
                millis,
                ruling.rows,
                reached,
                ruling.cause,
                ruling.name);
    }
}
