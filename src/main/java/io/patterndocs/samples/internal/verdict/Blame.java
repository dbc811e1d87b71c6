package io.patterndocs.samples.internal.verdict;

import io.patterndocs.runner.internal.calls.Cause;
import java.util.List;

/** Whose fault a failed call is. {@link #of} is the table from cause to outcome. */
enum Blame {
    /** The code is wrong. In a {@code fails} fence, that is the intended failure. */
    CODE,
    /** It says nothing of whether the code is right, so the fence is unproved. */
    NOBODY,
    /** A {@code fails} fence fails because of a probable typo, not the intended mistake. */
    TYPO,
    /** Our own driver crashed. */
    DRIVER,
    /** The machine failed. That is reported once, and the fence gets no verdict. */
    MACHINE;

    /** Why a fence is run. Each is a column of the table. */
    enum Occasion {
        /** It is unmarked, and runs because it asserts or prints something. It may be a fragment. */
        CLAIM,
        /** It is unmarked, and solves a problem. */
        SOLUTION,
        /** It says {@code run} or {@code problem=}, or is the transcript of a session. */
        PROMISE,
        /** It says {@code fails}. */
        LESSON
    }

    static Blame of(Cause cause, Occasion occasion) {
        List<Blame> row = switch (cause) {
            case COMPILE, ASSERTION, THROWN, WRONG_TYPE, EXHAUSTED, CRASHED -> List.of(CODE, CODE, CODE, CODE);
            case NO_MEMBER -> List.of(CODE, CODE, CODE, TYPO);
            case UNDEFINED -> List.of(NOBODY, CODE, CODE, TYPO);
            case TIMEOUT -> List.of(NOBODY, CODE, CODE, CODE);
            case FRAGMENT -> List.of(NOBODY, NOBODY, CODE, TYPO);
            case NO_FILE -> List.of(NOBODY, NOBODY, CODE, CODE);
            case NOT_INSTALLED -> List.of(NOBODY, NOBODY, NOBODY, TYPO);
            case NO_INPUT, TOO_OLD, UNFIT, UNSUPPORTED, EARLIER_FENCE -> List.of(NOBODY, NOBODY, NOBODY, NOBODY);
            case DRIVER -> List.of(DRIVER, DRIVER, DRIVER, DRIVER);
            case TOOLCHAIN -> List.of(MACHINE, MACHINE, MACHINE, MACHINE);
        };
        return row.get(List.of(Occasion.values()).indexOf(occasion));
    }
}
