package io.patterndocs.samples.internal.verdict;

import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.calls.CallResult;
import java.util.Optional;

/** What was seen when a definition was tried or a fence was run. {@link Verdicts} decides what it counts as. */
public sealed interface Observation {
    /** It gave the right answers, or its claims hold. The note is about an example that could not be used. */
    record Passed(Proofs.Proof proof, Optional<Diagnostic> note) implements Observation {
        public Passed(Proofs.Proof proof) {
            this(proof, Optional.empty());
        }
    }

    /** It compiles or runs, and nothing in it was tried. */
    record Parsed() implements Observation {}

    record Wrong(String message, String hint) implements Observation {}

    /** It gave another answer, which may be right too. The hint has the line that would settle it. */
    record Doubt(String message, String hint) implements Observation {}

    /**
     * It gave no result.
     *
     * @param lead the start of a message, such as "total fails the example at line 3: "
     * @param shapeGuessed whether the type of an argument was only guessed
     */
    record Stopped(CallResult.Failed failure, String lead, String hint, boolean shapeGuessed) implements Observation {}

    record Unproved(String why, String hint) implements Observation {}

    /** It is a solution, and there is nothing to judge it on. Its own claims may still prove it. */
    record NoCases(String why, String hint) implements Observation {}

    /** An error that {@code fails} does not excuse, such as one in the fence's words or in its problem's solution. */
    record Blocked(Verdict verdict, Diagnostic finding) implements Observation {}
}
