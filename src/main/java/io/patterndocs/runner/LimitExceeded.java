package io.patterndocs.runner;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A limit that a child passed.
 *
 * @param what said of whoever was running, as in "the judge ..."
 */
record LimitExceeded(Verdict verdict, String what) {
    static LimitExceeded time(double seconds) {
        return new LimitExceeded(
                Verdict.TIMEOUT,
                "did not finish in "
                        + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s");
    }

    static Optional<LimitExceeded> output(long bytes, int limitMb) {
        return bytes > (long) limitMb << 20
                ? Optional.of(new LimitExceeded(Verdict.ERROR, "printed more than " + limitMb + " MiB"))
                : Optional.empty();
    }
}
