package io.patterndocs.runner.internal.process;

import java.math.BigDecimal;

/** The words for a limit that was passed, the same in every language. Each completes "the code ...". */
public final class LimitText {
    private LimitText() {}

    public static String time(double seconds) {
        return "did not finish in "
                + BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s";
    }

    public static String output(int limitMb) {
        return "printed more than " + limitMb + " MiB";
    }
}
