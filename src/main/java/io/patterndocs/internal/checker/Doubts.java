package io.patterndocs.internal.checker;

import io.patterndocs.internal.examples.Datum;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The part of the {@link Checker} that rests on guesses: the reasons why a different answer may be right too. */
final class Doubts {
    static final String ADD_A_JUDGE = "add a fence with the word `judge` that checks an answer";
    static final String OR_EXACT = "; if it is wrong, add `answers: exact`";
    static final Ruling SEVERAL = new Ruling(Ruling.Kind.UNDECIDED, "the problem accepts several answers", ADD_A_JUDGE);
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d++(?:\\.\\d++)?");

    private static final Pattern ALTERNATIVES = Pattern.compile(
            "(?:" + NUMBER + "[,、\\s]*+){1,9}(?:or|或者?)\\s*+" + NUMBER + " ?(?:(?:is|are|may|can)\\b|都|均)");

    private Doubts() {}

    /**
     * Whether an answer within the default tolerance is certainly close enough. That tolerance is too wide for a tiny
     * number, and the statement may name a smaller one. So each number must match to the example's last digit, or be
     * within both 1% and the statement's tolerance.
     */
    static boolean isCloseBeyondDoubt(Expected expected, Datum want, Datum got) {
        if (want instanceof Datum.Num wanted && got instanceof Datum.Num actual) {
            BigDecimal size = wanted.value().abs();
            BigDecimal error = wanted.value().subtract(actual.value()).abs();
            return error.compareTo(wanted.value().ulp()) <= 0
                    || (error.compareTo(size.movePointLeft(2)) <= 0
                            && expected.wording()
                                    .get()
                                    .tolerance()
                                    .filter(it -> error.compareTo(it.multiply(size.max(BigDecimal.ONE))) > 0)
                                    .isEmpty());
        }
        return IntStream.range(0, want.items().size())
                .allMatch(i -> isCloseBeyondDoubt(
                        expected, want.items().get(i), got.items().get(i)));
    }

    /** Rules on the right items in another order. Empty if the statement asks for an order. */
    static Optional<Ruling> ofOrder(Wording wording, boolean onlyOuter) {
        String settle = "if that order is right too, add `answers: " + (onlyOuter ? "any-outer-order" : "any-order")
                + "` to the front matter";
        return switch (wording.order()) {
            case ASKED -> Optional.empty();
            case FREE ->
                Optional.of(
                        onlyOuter
                                ? Ruling.RIGHT
                                : Ruling.doubt(
                                        "the order inside the items differs too",
                                        settle + "; if it is wrong, add `answers: any-outer-order`"));
            case UNSAID ->
                Optional.of(
                        wording.several() == Wording.Several.ALLOWED
                                ? SEVERAL
                                : Ruling.doubt("the page does not say whether the order counts", settle + OR_EXACT));
        };
    }

    static Ruling ofOtherAnswer(Expected expected, Datum got) {
        Optional<BigDecimal> loose = expected.wording().get().tolerance().or(() -> lastDigit(expected.value(), got));
        if (expected.tolerance().isEmpty()
                && loose.filter(it -> new Comparison(it, it).same(expected.value(), got))
                        .isPresent()) {
            return Ruling.doubt(
                    "it differs by no more than the page may allow",
                    "if that is close enough, add `tolerance: "
                            + loose.orElseThrow().stripTrailingZeros().toPlainString() + "` to the front matter");
        } else if (expected.wording().get().several() == Wording.Several.ALLOWED) {
            return SEVERAL;
        } else if (expected.wording().get().order() != Wording.Order.ASKED && isRearranged(expected, got)) {
            return Ruling.doubt(
                    "it has the same characters in another order, and the page asks for none",
                    "if that order is right too, " + ADD_A_JUDGE + OR_EXACT);
        } else if (isConverted(expected.value(), got)) {
            return Ruling.doubt(
                    "it is the example's answer in another type, which some judges accept",
                    "return the type that the example shows" + OR_EXACT);
        } else if (got.items().equals(List.of(expected.value(), new Datum.Bool(true)))
                || (got.items().equals(List.of(expected.value())) && !(expected.value() instanceof Datum.Seq))) {
            return Ruling.doubt(
                    "the example may leave out the brackets of a list, or a flag for success",
                    "if it does, write its output as " + got.json() + OR_EXACT);
        } else if (expected.wording().get().several() == Wording.Several.HINTED || isShown(expected, got)) {
            return Ruling.doubt(
                    "the page hints that other answers are right too",
                    "if they are, add `answers: several` to the front matter, or " + ADD_A_JUDGE + OR_EXACT);
        }
        return Ruling.WRONG;
    }

    /** Whether the expected string and the answer are both anagrams of an input, and the answer is not that input. */
    private static boolean isRearranged(Expected expected, Datum actual) {
        Predicate<Datum> isAnagram = it -> it instanceof Datum.Str
                && Arrays.equals(
                        it.text().chars().sorted().toArray(),
                        actual.text().chars().sorted().toArray());
        return actual instanceof Datum.Str
                && isAnagram.test(expected.value())
                && expected.input().stream().anyMatch(it -> isAnagram.test(it) && !it.equals(actual));
    }

    /**
     * Whether the answer differs only in type: {@code "12"} for 12, a non-empty list for true, or {@code []} for false.
     */
    private static boolean isConverted(Datum expected, Datum actual) {
        if (expected instanceof Datum.Seq && actual instanceof Datum.Seq) {
            return expected.items().size() == actual.items().size()
                    && IntStream.range(0, expected.items().size())
                            .allMatch(i -> isConverted(
                                    expected.items().get(i), actual.items().get(i)));
        }
        return expected instanceof Datum.Bool bool
                ? actual instanceof Datum.Seq && bool.value() != actual.items().isEmpty()
                : expected instanceof Datum.Num && actual.equals(new Datum.Str(expected.text()));
    }

    /**
     * The unit of the expected number's last digit, if it is the answer rounded or truncated to two or more decimals:
     * 0.01 for 1.33 and 1.3333.
     */
    private static Optional<BigDecimal> lastDigit(Datum expected, Datum actual) {
        if (expected instanceof Datum.Num want
                && actual instanceof Datum.Num got
                && want.value().stripTrailingZeros().scale() > 1) {
            return Optional.of(want.value().ulp())
                    .filter(unit -> want.value().subtract(got.value()).abs().compareTo(unit) < 0);
        }
        return Optional.empty();
    }

    /**
     * Whether the example's explanation contains this answer. Explanations repeat the input and show intermediate
     * numbers, so an input does not count, and a number counts only if no other number there is new.
     */
    private static boolean isShown(Expected expected, Datum got) {
        String known = new Datum.Seq(expected.input()).json() + expected.value().json();
        if (got instanceof Datum.Num) {
            List<String> fresh = new ArrayList<>(numbers(expected.explanation()));
            fresh.removeAll(numbers(known));
            return fresh.equals(List.of(got.json())) || isAlternative(expected, got);
        }
        String explanation = expected.explanation().replaceAll("\\s", "").replaceAll("['“”‘’]", "\"");
        return got.json().length() > 2
                && got.getClass().equals(expected.value().getClass())
                && !(got instanceof Datum.Bool)
                && !expected.input().contains(got)
                && explanation.contains(got.json().replaceAll("\\s", ""));
    }

    /** Whether the explanation names the example's number and this one as alternatives: "either 2 or 3 is nearest". */
    private static boolean isAlternative(Expected expected, Datum got) {
        return ALTERNATIVES
                .matcher(expected.explanation())
                .results()
                .anyMatch(it ->
                        numbers(it.group()).containsAll(List.of(expected.value().json(), got.json())));
    }

    private static Set<String> numbers(String text) {
        return NUMBER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
