package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.process.ChildProcess;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the cause when a process ends, or is stopped, without a reply. */
final class Endings {
    private static final Map<Integer, String> SIGNALS = Map.of(
            4, "an illegal instruction",
            5, "a trap",
            6, "an abort",
            7, "a bus error",
            8, "a division by zero",
            9, "a kill signal",
            11, "a segmentation fault");

    /** C's {@code assert} in a fence. glibc puts the place before the word, and macOS and musl put it after. */
    private static final Pattern ASSERTION = Pattern.compile(
            "(?m)^(?=.*?fence-\\d+-(\\d{1,6})(?::|, line |: \\w+: )(\\d{1,6})).*?(Assertion .*?)(?:, function .*| \\(fence.*)?$");

    private static final Pattern LAST_WORDS = Pattern.compile("[Aa]ssertion .*|(?:double )?free.*");

    private Endings() {}

    static Failed of(ChildProcess.Event event, ChildProcess child) {
        return event instanceof ChildProcess.Stopped stopped
                ? stopped("the code ", stopped)
                : exited(((ChildProcess.Exited) event).status(), child.stderr());
    }

    static Failed stopped(String who, ChildProcess.Stopped stopped) {
        Cause cause = switch (stopped.limit()) {
            case TIME -> Cause.TIMEOUT;
            case MEMORY -> Cause.EXHAUSTED;
            case OUTPUT -> Cause.CRASHED;
        };
        return Failed.of(cause, who + stopped.what());
    }

    static Failed exited(int status, String stderr) {
        String signal = SIGNALS.get(status - 128);
        String end = stderr.substring(Math.max(0, stderr.length() - 4000));
        Matcher assertion = ASSERTION.matcher(end);
        Matcher words = LAST_WORDS.matcher(end);
        if (signal == null) {
            return Failed.of(Cause.CRASHED, "the code ended with status " + status);
        } else if (stderr.contains("heap out of memory")) {
            return Failed.of(Cause.EXHAUSTED, "the code ran out of memory");
        } else if (assertion.find()) {
            int source = Integer.parseInt(assertion.group(1));
            return new Failed(Cause.ASSERTION, assertion.group(3), "", source, Integer.parseInt(assertion.group(2)), 0);
        }
        String reason = words.find()
                ? ": " + words.group().replaceFirst(".*(?:< this->size|<=? size)\\(\\).*", "an index is out of range")
                : "";
        return Failed.of(Cause.CRASHED, "the code crashed with " + signal + reason);
    }
}
