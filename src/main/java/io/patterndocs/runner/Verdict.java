package io.patterndocs.runner;

import java.util.Locale;

/** How a check ended. */
public enum Verdict {
    PASS,
    /** A wrong answer. */
    FAIL,
    /** The code or its judge crashed. */
    ERROR,
    TIMEOUT,
    /** There was nothing to judge it by. */
    SKIP;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean failed() {
        return this != PASS && this != SKIP;
    }
}
