package io.patterndocs.internal.checker;

import io.patterndocs.internal.examples.Datum;
import java.util.Optional;

/**
 * What some code answered, in the form in which an example gives it.
 *
 * @param other the alternative answer, if it was only guessed whether the answer is the result or a changed argument
 */
public record Answer(Datum value, Optional<Datum> other, Form form) {
    /** How the value is to be read. */
    public enum Form {
        PLAIN,
        /** A linked list or a tree, whose order always counts. */
        NODES,
        /** Several answers in a fixed order, such as the result of each call of a design problem. */
        RESULTS
    }
}
