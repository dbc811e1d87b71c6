package io.patterndocs.runner;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A limit that a child passed.
 *
 * @param what said of whoever was running, as in "the judge ..."
 */
record Breach(Verdict verdict, String what) {
    static Breach time(double seconds) {
        return new Breach(
                Verdict.TIMEOUT,
                "did not finish in "
                        + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s");
    }

    static Optional<Breach> output(long bytes, int limitMb) {
        return bytes > (long) limitMb << 20
                ? Optional.of(new Breach(Verdict.ERROR, "printed more than " + limitMb + " MiB"))
                : Optional.empty();
    }
}
