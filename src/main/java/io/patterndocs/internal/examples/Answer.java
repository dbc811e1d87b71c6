package io.patterndocs.internal.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What some code answered, in the form in which an example gives it.
 *
 * @param other what it answered if the guess between its result and its changed argument was wrong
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

    /** A linked list or a tree in its shortest form: no nulls at the end, and an empty list for no nodes. */
    public static Datum asNodes(Datum value) {
        List<Datum> items = new ArrayList<>(value.items());
        while (!items.isEmpty() && items.get(items.size() - 1) instanceof Datum.Null) {
            items.remove(items.size() - 1);
        }
        return value instanceof Datum.Seq || value instanceof Datum.Null ? new Datum.Seq(items) : value;
    }
}
