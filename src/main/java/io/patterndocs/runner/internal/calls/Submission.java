package io.patterndocs.runner.internal.calls;

import io.patterndocs.internal.syntax.ValueType;
import java.util.List;
import java.util.stream.Stream;

/**
 * A fence, ready to be prepared, and the calls to make on it. With no calls it is only compiled.
 *
 * @param sources from {@link Toolchain#sources}; the last is the fence itself
 */
public record Submission(List<String> sources, List<Call> calls, Setup setup) {
    /**
     * What runs before the fence, in a language whose driver can arrange it.
     *
     * @param cells the indexes of the sources that run whole, like the cells of a notebook
     * @param script the path of a solution whose names the fence sees, or empty
     * @param promised whether the fence is marked {@code run} or {@code fails}. Reading standard input then gives an
     *     empty input instead of {@link Cause#NO_INPUT}
     */
    public record Setup(List<Integer> cells, String script, boolean promised) {}

    public Submission(List<String> sources, List<Call> calls) {
        this(sources, calls, new Setup(List.of(), "", false));
    }

    /** Whether it is run as a program, and not called as a solution. */
    public boolean isMain() {
        return calls.stream().anyMatch(Call::isMain);
    }

    /** The call at this index. If it is quick, also all later calls, since quick calls come last. */
    public List<Call> seriesFrom(int index) {
        return calls.subList(index, calls.get(index).pace() == Call.Pace.QUICK ? calls.size() : index + 1);
    }

    /** Whether an argument is an n-ary tree, for which the class {@code Node} is supplied. */
    public boolean takesNaryNodes() {
        return calls.stream()
                .flatMap(call -> Stream.concat(Stream.of(call.constructor()), call.invocations().stream()))
                .flatMap(invocation -> invocation.types().stream())
                .anyMatch(type -> type.base() == ValueType.Base.NARY_NODE);
    }
}
