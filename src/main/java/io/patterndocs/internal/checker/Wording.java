package io.patterndocs.internal.checker;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a problem's statement suggests about its answer, in English or Chinese. All of it is a guess.
 *
 * @param random whether it says that the result is random
 * @param tolerance how far from the example's a number may be
 */
public record Wording(Order order, Several several, boolean random, AnswerIn answerIn, Optional<BigDecimal> tolerance) {

    /** Whether the order of the answer's items counts. */
    public enum Order {
        /** A sentence about the returned answer allows any order. */
        FREE,
        /** The statement asks for an order. */
        ASKED,
        UNSAID
    }

    /** Whether more than one answer is right. */
    public enum Several {
        /** A sentence about the returned answer allows several. */
        ALLOWED,
        /** Other prose hints at several. */
        HINTED,
        NO
    }

    /** Whether the answer is what the call returns, or the argument that it changes. */
    public enum AnswerIn {
        RESULT,
        ARGUMENT,
        UNSAID
    }

    /** Reads a statement in plain text or Markdown. */
    public static Wording of(String statement) {
        return of(statement, "");
    }

    /**
     * Also reads the text after the examples, which may be a note on the answer or the start of the approach. That text
     * can allow more answers but cannot require an order: "first sort the array" there is ignored.
     */
    public static Wording of(String statement, String remarks) {
        List<String> task = Sentences.of(statement);
        List<String> sentences =
                Stream.concat(task.stream(), Sentences.of(remarks).stream()).toList();
        return new Wording(
                order(task, sentences.stream().anyMatch(Wording::freesOrder)),
                several(sentences),
                Phrase.RANDOM.isInAny(sentences),
                answerIn(task),
                sentences.stream()
                        .flatMap(it -> Sentences.tolerance(it).stream())
                        .findFirst());
    }

    /** For a design problem in which several methods return lists: "any order" may refer to only one of them. */
    public Wording withOrderUnsaid() {
        return new Wording(Order.UNSAID, several, random, answerIn, tolerance);
    }

    private static boolean freesOrder(String sentence) {
        return Phrase.FREES_ORDER.isIn(sentence)
                && Stream.of(Phrase.TIE, Phrase.NAMES_ORDER, Phrase.LIMITS_ORDER)
                        .noneMatch(it -> it.isIn(sentence));
    }

    /** The order is {@code UNSAID} if the statement both allows any order and names one for the whole answer. */
    private static Order order(List<String> sentences, boolean freed) {
        if (freed) {
            Stream<String> later = sentences.stream()
                    .dropWhile(it -> !freesOrder(it))
                    .filter(it -> Phrase.RETURNS_TO_ORDER.isIn(it) && !freesOrder(it));
            boolean named = Stream.concat(sentences.stream().filter(Phrase.NAMES_ORDER::isIn), later)
                    .anyMatch(it -> !Phrase.EACH.isIn(it));
            return named ? Order.UNSAID : Order.FREE;
        }
        boolean asked = Phrase.NAMES_ORDER.isInAny(sentences) || Phrase.IMPLIES_ORDER.isInAny(sentences);
        return asked ? Order.ASKED : Order.UNSAID;
    }

    private static Several several(List<String> sentences) {
        if (Phrase.ALLOWS_SEVERAL.isInAny(sentences)) {
            return Several.ALLOWED;
        }
        boolean freesInPart = sentences.stream()
                .filter(it -> Phrase.ANY_ORDER.isIn(it) && !freesOrder(it))
                .anyMatch(it -> Phrase.TIE.isIn(it) || it.contains("be returned in any order"));
        boolean choosesAny = Phrase.FINDS_ANY.isInAny(sentences) && Phrase.RETURNS_FROM_ANY.isInAny(sentences);
        return freesInPart || choosesAny || Phrase.HINTS_SEVERAL.isInAny(sentences) ? Several.HINTED : Several.NO;
    }

    /** "Return" outranks "in place": "sort it in place, and return it" asks for a result. */
    private static AnswerIn answerIn(List<String> sentences) {
        if (Phrase.RETURNS_NOTHING.isInAny(sentences)) {
            return AnswerIn.ARGUMENT;
        } else if (Phrase.RETURNS.isInAny(sentences)) {
            return AnswerIn.RESULT;
        }
        return Phrase.IN_PLACE.isInAny(sentences) ? AnswerIn.ARGUMENT : AnswerIn.UNSAID;
    }
}
