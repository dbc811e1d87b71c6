package io.patterndocs.internal.languages.java.jvm;

import io.patterndocs.runner.internal.calls.Cause;

/** A failure that the driver finds itself, in an argument or a result. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Cause kind;

    Refusal(Cause kind, String message) {
        super(message);
        this.kind = kind;
    }
}
