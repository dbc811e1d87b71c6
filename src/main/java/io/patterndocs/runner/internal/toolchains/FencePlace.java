package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A place that a compiler or a runtime names. A source's file is {@code fence-<program>-<source>}, and the code that is
 * written to call a program is in {@code call-<program>-0}.
 *
 * @param column 0 if it is not given
 */
public record FencePlace(boolean isCall, int program, int source, int line, int column) {
    private static final Pattern PLACE =
            Pattern.compile("\\b(fence|call)-(\\d{1,6})-(\\d{1,6})\\.\\w+:(\\d{1,9})(?::(\\d{1,9}))?");

    /** The places in a text that are in this batch, in order. */
    public static Stream<FencePlace> in(String text, List<Submission> batch) {
        return PLACE.matcher(text)
                .results()
                .map(it -> new FencePlace(
                        it.group(1).equals("call"),
                        Integer.parseInt(it.group(2)),
                        Integer.parseInt(it.group(3)),
                        Integer.parseInt(it.group(4)),
                        it.group(5) == null ? 0 : Integer.parseInt(it.group(5))))
                .filter(it -> it.program < batch.size()
                        && it.source < batch.get(it.program).sources().size());
    }

    /** The line of code here. */
    public String text(List<Submission> batch) {
        return batch.get(program)
                .sources()
                .get(source)
                .lines()
                .skip(Math.max(0, line - 1L))
                .findFirst()
                .orElse("");
    }

    /** A failure at this place. If the place is in the generated calling code, the fence is not blamed. */
    public Failed failed(Cause cause, String message, String name) {
        return isCall
                ? Failed.of(Cause.UNSUPPORTED, "it cannot be called with these arguments: " + message)
                : new Failed(cause, message, name, source, line, column);
    }
}
