package io.patterndocs.model;

import io.patterndocs.diagnostic.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What running the project's code proved, for the pages to show. Without {@code --verify} it is {@link #NONE}.
 *
 * @param samples by the place of the sample's opening fence, with column 1
 * @param methods by the script's path from the root, then by the method's key
 * @param practiceCases the cases for the browser's editor as JSON, by the script's path from the root
 */
public record Proofs(
        Map<Place, Proof> samples, Map<String, Map<String, Proof>> methods, Map<String, String> practiceCases) {
    public static final Proofs NONE = new Proofs(Map.of(), Map.of());

    /** The proofs of a project that offers no practice. */
    public Proofs(Map<Place, Proof> samples, Map<String, Map<String, Proof>> methods) {
        this(samples, methods, Map.of());
    }

    /**
     * A claim, and what was checked for it.
     *
     * @param cases how many inputs the claim names: generated inputs for {@code PASSES_GENERATED}, otherwise cases
     * @param generated how many generated inputs were judged
     * @param shown the first few inputs with their answers, which the badge opens to show
     * @param agreement what a stress test adds, which counts as no case
     */
    public record Proof(Claim claim, int cases, int generated, List<Check> shown, Optional<Agreement> agreement) {
        private static final int MOST_SHOWN = 3;

        public Proof(Claim claim, int cases, int generated, List<Check> shown) {
            this(claim, cases, generated, shown, Optional.empty());
        }

        public Proof with(Agreement found) {
            return new Proof(claim, cases, generated, shown, Optional.of(found));
        }

        public Proof(Claim claim, int cases) {
            this(claim, cases, claim == Claim.PASSES_GENERATED ? cases : 0, List.of());
        }

        /** The proof of code that gave the right answers. Only the first few of the checks are kept. */
        public static Proof passed(int cases, int generated, List<Check> checks) {
            List<Check> shown = checks.stream().limit(MOST_SHOWN).toList();
            return cases > 0
                    ? new Proof(Claim.PASSES_CASES, cases, generated, shown)
                    : new Proof(Claim.PASSES_GENERATED, generated, generated, shown);
        }
    }

    /** On how many inputs made from the constraints a solution agreed with how many others. */
    public record Agreement(int inputs, int others) {}

    /** An input and the answer that was accepted for it. Long text is cut short. */
    public record Check(String input, String answer) {
        private static final int LONGEST = 200;

        public Check {
            input = shortened(input.strip());
            answer = shortened(answer.strip());
        }

        private static String shortened(String text) {
            return text.codePointCount(0, text.length()) <= LONGEST
                    ? text
                    : text.substring(0, text.offsetByCodePoints(0, LONGEST - 1)) + "…";
        }
    }

    /** What a badge may say. */
    public enum Claim {
        PASSES_CASES,
        PASSES_GENERATED,
        RAN,
        FAILS_AS_SHOWN,
        NO_CASES
    }
}
