package io.patterndocs.runner.internal.calls;

import java.util.List;

/**
 * A fence, ready to be prepared, and the calls to make on it. With no calls it is only compiled.
 *
 * @param sources from {@link Toolchain#sources}; the last is the fence itself
 */
public record Submission(List<String> sources, List<Call> calls) {
    /** Whether it is run as a program, and not called as a solution. */
    public boolean isMain() {
        return calls.contains(Call.MAIN);
    }
}
