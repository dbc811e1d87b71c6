package io.patterndocs.internal.checker;

import java.util.Comparator;
import java.util.stream.Stream;

/**
 * What the {@link Checker} says of an answer.
 *
 * @param why the reason for a doubt, or for no decision
 * @param hint for a doubt, the line that would settle it
 */
public record Ruling(Kind kind, String why, String hint) {
    public static final Ruling RIGHT = new Ruling(Kind.RIGHT, "", "");
    public static final Ruling WRONG = new Ruling(Kind.WRONG, "", "");

    /** From the worst to the best. */
    public enum Kind {
        WRONG,
        /** It differs from the example, and a guess says that it may be right too. */
        IN_DOUBT,
        /** The example cannot tell. */
        UNDECIDED,
        RIGHT
    }

    static Ruling doubt(String why, String hint) {
        return new Ruling(Kind.IN_DOUBT, why, hint);
    }

    static Ruling worst(Stream<Ruling> rulings) {
        return rulings.min(Comparator.comparing(Ruling::kind)).orElse(RIGHT);
    }
}
