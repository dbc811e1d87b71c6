package io.patterndocs.internal.checker;

import io.patterndocs.internal.examples.Answers;
import io.patterndocs.internal.examples.Datum;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The answer that an example gives, with what its page states and what its prose only suggests.
 *
 * @param answers stated, in front matter or the problem's file
 * @param tolerance stated in the same way
 * @param wording guessed from the statement
 * @param explanation of this example, which may show another right answer
 * @param input the example's arguments
 */
public record Expected(
        Datum value,
        Optional<Answers> answers,
        Optional<BigDecimal> tolerance,
        Supplier<Wording> wording,
        String explanation,
        List<Datum> input) {
    public static final BigDecimal DEFAULT_TOLERANCE = new BigDecimal("1e-5");

    /** The tolerance for an expected integer, which allows only for floating-point rounding. */
    static final BigDecimal ROUNDING = new BigDecimal("1e-9");

    Comparison comparison() {
        return new Comparison(tolerance.orElse(DEFAULT_TOLERANCE), tolerance.orElse(ROUNDING));
    }

    /** The same for one part of the answer. */
    Expected part(Datum item) {
        return new Expected(item, answers, tolerance, wording, "", input);
    }
}
