package io.patterndocs.runner;

import io.patterndocs.diagnostic.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What came of one job.
 *
 * @param message why it failed; empty for a plain wrong answer
 * @param frames where the code was when it stopped, outermost first
 * @param stdout kept only on failure or on request
 * @param millis the time spent solving, without the interpreter's start, imports or judging
 * @param rows what the job found, in a form of its own
 * @param reached whether solve() used the sample that was put in its class's place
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
        boolean reached) {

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
                reached);
    }
}
