package io.patterndocs.samples.internal.stress;

import io.patterndocs.internal.checker.Answer;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.samples.internal.find.Fence;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A solution that takes part in a stress test.
 *
 * @param submission has the calls for its examples, and then one for each of the problem's inputs. It equals that of
 *     its attempt, so that it is compiled once
 * @param passes whether the results of those calls prove it on the examples
 * @param call makes the call for any other input
 * @param answer reads what the call for an input returned
 */
public record Entrant(
        Fence fence,
        Signature entry,
        Submission submission,
        Predicate<List<CallResult>> passes,
        Function<List<Datum>, Call> call,
        BiFunction<List<Datum>, CallResult.Returned, Answer> answer) {

    /** Ignores the submission, whose calls are slow to hash. */
    @Override
    public int hashCode() {
        return Objects.hash(fence, entry.at());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Entrant it && fence.equals(it.fence) && entry.at() == it.entry.at();
    }

    Submission submissionOf(List<Call> wanted) {
        return fence.submission(entry.at(), wanted, "");
    }

    /** Whether a value fits the type that it declares for its result. */
    boolean holds(Datum value) {
        return fence.language().holds(entry.result(), value);
    }

    /** How a finding in this file names it. */
    String nameIn(String file) {
        return fence.language().title() + " at " + fence.sample().place().seenFrom(file);
    }
}
