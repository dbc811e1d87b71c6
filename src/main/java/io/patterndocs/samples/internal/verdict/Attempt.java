package io.patterndocs.samples.internal.verdict;

import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.samples.internal.find.Sample;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The plan for judging one definition of a fence. A source of cases makes it.
 *
 * @param calls to make through the fence's toolchain
 * @param check reads their results, which stop at the first failure
 * @param tries false if the outcome is known without running anything
 */
public record Attempt(
        Signature entry,
        Confidence confidence,
        List<Call> calls,
        Function<List<CallResult>, Checked> check,
        boolean tries) {
    /** How sure it is that the definition is meant for these cases. That decides what a failure counts as. */
    public enum Confidence {
        /** A failure is reported as an error. */
        SURE,
        /** It may solve another problem, so a failure leaves it unproved, or in doubt if it gets an example right. */
        LIKELY,
        /** It may be a step towards the solution, so a failure leaves it passed over. */
        GUESS
    }

    /** What the results showed, and how the definition answered each example if the cases are examples. */
    public record Checked(Observation observation, Optional<Ballot> ballot) {
        public Checked(Observation observation) {
            this(observation, Optional.empty());
        }
    }

    public static Attempt settled(Signature entry, Observation observation) {
        return new Attempt(entry, Confidence.SURE, List.of(), results -> new Checked(observation), false);
    }

    public static Attempt ofPlaceholder(Signature entry, Sample sample) {
        return settled(
                entry,
                new Observation.Unproved(
                        entry.name() + " has only a placeholder for a body", "write it, or " + sample.howToSkip()));
    }
}
