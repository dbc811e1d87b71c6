package io.patterndocs.internal.languages.java.jvm;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.runner.internal.calls.Cause;
import java.io.FileNotFoundException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes the reply for whatever a call threw. */
final class JavaFailures {
    private JavaFailures() {}

    /** @param starved whether the code has read standard input */
    static Map<String, Datum> thrown(Throwable error, boolean starved) {
        List<Throwable> chain = Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
        Map<String, Datum> reply =
                of(starved ? Cause.NO_INPUT : cause(error, chain.get(chain.size() - 1)), error.toString());
        chain.stream()
                .flatMap(it -> Arrays.stream(it.getStackTrace()))
                .filter(frame -> String.valueOf(frame.getFileName()).matches("Sample\\d+\\.java")
                        && !frame.getClassName().startsWith("supplied."))
                .findFirst()
                .ifPresent(frame -> {
                    reply.put(
                            "source",
                            new Datum.Num(String.valueOf(frame.getFileName()).replaceAll("\\D", "")));
                    reply.put("line", Datum.Num.of(frame.getLineNumber() - 1L));
                });
        return reply;
    }

    static Map<String, Datum> of(Cause cause, String message) {
        return new HashMap<>(Map.of(
                "cause", new Datum.Str(cause.name().toLowerCase(Locale.ROOT)),
                "message",
                        new Datum.Str(
                                message.replaceAll("^java\\.lang\\.|\\b(?:sample\\d+|supplied(?:\\.nary)?)\\.", ""))));
    }

    private static Cause cause(Throwable error, Throwable root) {
        if (root instanceof AssertionError) {
            return Cause.ASSERTION;
        } else if (root instanceof StackOverflowError || root instanceof OutOfMemoryError) {
            return Cause.EXHAUSTED;
        } else if (root instanceof FileNotFoundException || root instanceof NoSuchFileException) {
            return Cause.NO_FILE;
        }
        return error instanceof NullPointerException || error instanceof ClassCastException
                ? Cause.WRONG_TYPE
                : Cause.THROWN;
    }
}
