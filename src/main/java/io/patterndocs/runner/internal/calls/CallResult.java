package io.patterndocs.runner.internal.calls;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import java.util.List;
import java.util.Optional;

/** The result of one {@link Call}, before it is judged. */
public sealed interface CallResult {
    /**
     * The call returned.
     *
     * @param results one for each invocation; null where nothing was returned
     * @param arguments those of the last invocation, as it left them. Nodes are null unless it returned nothing, since
     *     the code may have freed them
     * @param stdout what it printed, for {@link Call#MAIN} only
     */
    record Returned(List<Datum> results, List<Datum> arguments, String stdout) implements CallResult {}

    /**
     * The call gave no result.
     *
     * @param name for {@link Cause#UNDEFINED}, the name that is not defined
     * @param source the index in {@link Submission#sources} of the source where it happened
     * @param line counted from 1 in that source, or 0 if unknown
     * @param column counted from 1, or 0 if unknown
     * @param stdout what a program printed before it failed
     */
    record Failed(Cause cause, String message, String name, int source, int line, int column, String stdout)
            implements CallResult {
        public Failed(Cause cause, String message, String name, int source, int line, int column) {
            this(cause, message, name, source, line, column, "");
        }

        public static Failed of(Cause cause, String message) {
            return new Failed(cause, message, "", 0, 0, 0);
        }

        public Failed withStdout(String printed) {
            return new Failed(cause, message, name, source, line, column, printed);
        }
    }

    static Optional<Failed> firstFailure(List<CallResult> results) {
        return results.stream()
                .filter(Failed.class::isInstance)
                .map(Failed.class::cast)
                .findFirst();
    }

    /**
     * Reads a driver's reply: {@code {"results": [...], "arguments": [...]}}, or {@code {"cause": "thrown", "message":
     * "...", "name": "", "source": 0, "line": 3}}.
     */
    static CallResult parse(String json) {
        return of(Literals.value(json).orElse(new Datum.Null()));
    }

    static CallResult of(Datum reply) {
        if (reply.get("results") instanceof Datum.Seq results) {
            return new Returned(results.items(), reply.get("arguments").items(), "");
        }
        if (reply.get("cause").text().isEmpty()) {
            return Failed.of(Cause.UNSUPPORTED, "its result is not a plain value");
        }
        return new Failed(
                Cause.named(reply.get("cause").text()),
                reply.get("message").text(),
                reply.get("name").text(),
                number(reply.get("source")),
                number(reply.get("line")),
                number(reply.get("column")));
    }

    private static int number(Datum value) {
        return value instanceof Datum.Num number ? number.value().intValue() : 0;
    }
}
