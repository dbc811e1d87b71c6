package io.patterndocs.samples.internal.match;

import io.patterndocs.internal.syntax.Signature;

/**
 * A definition that can be tried on some cases.
 *
 * @param definition a function or a method; for a design problem, the first member of the class
 * @param target the index of the {@link Wanted} that it matches
 */
public record Match(Signature definition, int target, Likeness likeness) {
    /** What makes it look like the solution, from the strongest sign to the weakest. */
    public enum Likeness {
        /** It has the solution's name, or all the methods of a design problem. */
        SAME_NAME,
        /** Its name contains the solution's, as {@code total_fast} does. */
        LONGER_NAME,
        /** Its parameters are named as the inputs are. */
        SAME_INPUTS,
        /** The inputs merely fit its parameters. */
        FITS
    }

    /** Its name in messages. */
    public String title() {
        return definition.owner().isEmpty() || likeness != Likeness.SAME_NAME ? definition.name() : definition.owner();
    }
}
