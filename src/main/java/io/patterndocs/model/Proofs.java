package io.patterndocs.model;

import io.patterndocs.diagnostic.Place;
import java.util.Map;

/**
 * What running the project's code proved, for the pages to show. Without {@code --verify} it is {@link #NONE}.
 *
 * @param samples by the place of the sample's opening fence, with column 1
 * @param methods by the script's path from the root, then by the method's key
 */
public record Proofs(Map<Place, Proof> samples, Map<String, Map<String, Proof>> methods) {
    public static final Proofs NONE = new Proofs(Map.of(), Map.of());

    /** A claim, and how many cases or generated inputs were judged for it, if any. */
    public record Proof(Claim claim, int cases) {}

    /** What a badge may say. */
    public enum Claim {
        PASSES_CASES,
        PASSES_GENERATED,
        RAN,
        FAILS_AS_SHOWN,
        NO_CASES
    }
}
