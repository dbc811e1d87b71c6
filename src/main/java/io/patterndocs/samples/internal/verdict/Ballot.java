package io.patterndocs.samples.internal.verdict;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.syntax.Signature;
import java.util.List;
import java.util.Optional;

/**
 * How one definition answered a set of examples, for comparing it with the other solutions.
 *
 * @param examples the place of the first example
 * @param nameIsGuess whether it is matched with these examples only by its position on the page
 * @param passed whether it gave the right answer to all of them
 * @param agreed the examples that it gave the right answer to
 * @param dissent its first wrong answer
 */
public record Ballot(
        Place examples,
        String name,
        boolean nameIsGuess,
        boolean passed,
        List<Place> agreed,
        Optional<Dissent> dissent) {
    /** A wrong answer. {@code answer} is its digest, and {@code difference} shows it beside the expected one. */
    public record Dissent(Place example, String answer, String difference) {}

    /** Whether one name contains the other. */
    boolean isRelatedTo(Ballot other) {
        String own = Signature.fold(name);
        String theirs = Signature.fold(other.name);
        return own.contains(theirs) || theirs.contains(own);
    }
}
