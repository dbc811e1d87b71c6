package io.patterndocs.samples;

import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import java.util.List;
import java.util.function.Function;

/**
 * The plan for judging one definition in a fence.
 *
 * @param entry the function or method to call, or the constructor of a design problem's class
 * @param judge turns the results, which stop at the first failure, into the fence's result. It is asked only if the
 *     code compiled and could be called, and it leaves the word {@code fails} to its caller
 */
record Attempt(
        Signature entry, List<Call> calls, Function<List<CallResult>, SampleResult> judge, Confidence confidence) {
    /** How sure it is that the definition is meant for these cases. That decides what a failure counts as. */
    enum Confidence {
        /** A failure is the code's. */
        SURE,
        /** It may solve another problem, so a failure leaves it unproved. */
        LIKELY,
        /** It may be a fragment, so a failure is not reported. */
        GUESS
    }

    Attempt(Signature entry, List<Call> calls, Function<List<CallResult>, SampleResult> judge) {
        this(entry, calls, judge, Confidence.SURE);
    }

    /** An attempt with no calls, whose result is settled already. */
    static Attempt reporting(Signature entry, SampleResult result) {
        return new Attempt(entry, List.of(), results -> result);
    }
}
