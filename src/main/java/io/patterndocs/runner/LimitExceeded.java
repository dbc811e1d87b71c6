package io.patterndocs.runner;

import io.patterndocs.runner.internal.process.LimitText;
import java.util.Optional;

/**
 * A limit that a child process exceeded.
 *
 * @param what completes a sentence that starts with "the code" or "the judge"
 */
record LimitExceeded(Verdict verdict, String what) {
    static LimitExceeded time(double seconds) {
        return new LimitExceeded(Verdict.TIMEOUT, LimitText.time(seconds));
    }

    static Optional<LimitExceeded> output(long bytes, int limitMb) {
        return bytes > (long) limitMb << 20
                ? Optional.of(new LimitExceeded(Verdict.ERROR, LimitText.output(limitMb)))
                : Optional.empty();
    }
}
