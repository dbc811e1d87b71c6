package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.diagnostic.Fault;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.parallel.Once;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells a failure of the machine from a failure of a fence, for one toolchain in one run. Thread-safe. */
final class ToolchainHealth {
    private static final Call TWICE = new Call(
            "",
            Call.Invocation.NONE,
            List.of(new Call.Invocation("twice", List.of(Datum.Num.of(21)), List.of(ValueType.ANY))));

    private final Toolchain toolchain;
    private final Supplier<Boolean> selfTest = new Once<>(this::runSelfTest);
    private final AtomicReference<@Nullable Failed> firstFailure = new AtomicReference<>();
    private volatile boolean failed;
    private volatile boolean hasReturned;

    ToolchainHealth(Toolchain toolchain) {
        this.toolchain = toolchain;
    }

    /** A call that returned shows as much as the self-test would. */
    void observe(List<CallResult> results) {
        if (results.stream().anyMatch(CallResult.Returned.class::isInstance)) {
            hasReturned = true;
        }
    }

    /** Gives up on the toolchain for the rest of the run. */
    void fail(String message) {
        shared(message);
        failed = true;
    }

    boolean hasFailed() {
        return failed;
    }

    boolean passesSelfTest() {
        return !failed && selfTest.get();
    }

    /** A submission's results, or the machine's failure if there are none or if it may be why they end in a failure. */
    List<CallResult> vouchFor(@Nullable List<CallResult> results) {
        if (results == null) {
            return List.of(shared("it gave no result"));
        }
        if (results.isEmpty() || !(results.get(results.size() - 1) instanceof Failed last)) {
            return results;
        }
        boolean works = !failed && (hasReturned || passesSelfTest());
        return works && last.cause() != Cause.TOOLCHAIN ? results : List.of(shared(last.message()));
    }

    /** All failures of the machine have the message of the first, so that they are reported as one. */
    private Failed shared(String message) {
        firstFailure.compareAndSet(null, Failed.of(Cause.TOOLCHAIN, message));
        return Objects.requireNonNull(firstFailure.get());
    }

    private boolean runSelfTest() {
        if (toolchain.selfTest().isEmpty()) {
            return true;
        }
        try (Scratch folder = Scratch.create()) {
            Submission test = new Submission(List.of(toolchain.selfTest()), List.of(TWICE));
            Toolchain.Prepared prepared = toolchain.prepare(List.of(test), folder);
            CallResult result = prepared instanceof Toolchain.Ready ready
                    ? ready.calls().get().get(0).get(0)
                    : prepared instanceof Toolchain.Rejected rejected
                            ? rejected.errors().values().iterator().next()
                            : ((Toolchain.Broken) prepared).failure();
            if (!(result instanceof CallResult.Returned it && it.results().equals(List.of(Datum.Num.of(42))))) {
                fail("a one-line test program does not work: "
                        + (result instanceof Failed why ? why.message() : "its answer is wrong"));
            }
        } catch (Fault fault) {
            fail(fault.diagnostic().message());
        }
        return !failed;
    }
}
