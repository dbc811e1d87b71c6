package io.patterndocs.internal.examples;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says whether an answer is right, in every language and for every source of cases. What a page states decides. A guess
 * may put an answer in doubt, and passes one only if a sentence frees the order and the outermost order alone differs.
 */
public final class Checker {
    private static final String ADD_A_JUDGE = "add a fence with the word `judge` that checks an answer";
    private static final String OR_EXACT = "; if it is wrong, add `answers: exact`";
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d++(?:\\.\\d++)?");

    private Checker() {}

    /** Rules on the answers of one call, which is repeated with other seeds if the code may draw random numbers */
    public static Ruling check(Expected expected, List<Answer> answers) {
        Ruling ruling = Ruling.worst(answers.stream().map(it -> check(expected, it)));
        boolean varies = answers.stream().map(Answer::value).distinct().count() > 1;
        if (ruling.kind() == Ruling.Kind.RIGHT || expected.answers().equals(Optional.of(Answers.EXACT))) {
            return ruling;
        } else if (expected.wording().get().random() && (varies || answers.size() > 1)) {
            return new Ruling(Ruling.Kind.UNDECIDED, "its answer is random", ADD_A_JUDGE);
        }
        return varies && ruling.kind() == Ruling.Kind.WRONG
                ? doubt("its answer changes from run to run", "if it is meant to, " + ADD_A_JUDGE + OR_EXACT)
                : ruling;
    }

    /**
     * Whether a program printed what is expected. Both texts are stripped already.
     *
     * @param mode a solution's {@code COMPARE_MODE}: exact, sorted or set
     */
    public static boolean acceptsOutput(String mode, String expected, String actual) {
        UnaryOperator<Datum> items = mode.equals("set") ? Comparison::distinct : it -> it;
        return expected.equals(actual)
                || (!mode.equals("exact")
                        && both(
                                expected,
                                actual,
                                (a, b) -> Comparison.EXACT.sameItems(items.apply(a), items.apply(b))));
    }

    /** Whether two outputs hold the same value, however it is spaced or quoted. */
    public static boolean isSameValue(String expected, String actual, BigDecimal tolerance) {
        return both(expected, actual, new Comparison(tolerance, tolerance.min(Expected.ROUNDING))::same);
    }

    private static boolean both(String expected, String actual, BiPredicate<Datum, Datum> test) {
        return Literals.value(expected)
                .flatMap(want -> Literals.value(actual).map(got -> test.test(want, got)))
                .orElse(false);
    }

    private static Ruling check(Expected expected, Answer answer) {
        Datum got = answer.value();
        if (answer.form() == Answer.Form.RESULTS) {
            return Ruling.worst(IntStream.range(0, got.items().size())
                    .mapToObj(i -> compare(
                            expected.part(expected.value().items().get(i)),
                            got.items().get(i),
                            false)));
        }
        boolean isNodes = answer.form() == Answer.Form.NODES;
        Ruling ruling = compare(expected, got, isNodes);
        boolean otherFits = answer.other()
                .filter(it -> compare(expected, it, isNodes).kind() == Ruling.Kind.RIGHT)
                .isPresent();
        return otherFits && ruling.kind() == Ruling.Kind.WRONG
                ? doubt(
                        "nothing declares whether the answer is the result or a changed argument, and only the other one fits",
                        "return the answer, or declare that the function returns nothing and leave it in the first argument")
                : ruling;
    }

    private static Ruling compare(Expected expected, Datum actual, boolean isNodes) {
        Comparison comparison = expected.comparison();
        Datum want = isNodes ? Datum.asNodes(expected.value()) : expected.value();
        Datum got = isNodes ? Datum.asNodes(actual) : actual;
        if (comparison.same(want, got)) {
            return expected.tolerance().isPresent() || isCloseBeyondDoubt(expected, want, got)
                    ? Ruling.RIGHT
                    : doubt(
                            "it is within 1e-5, and the page may ask for more",
                            "state what is close enough in the front matter, such as `tolerance: 1e-5`");
        }
        boolean outer = !isNodes && comparison.sameItems(want, got);
        boolean inner = !isNodes && !Comparison.innerOrderCounts(want) && comparison.sameGroups(want, got);
        if (want instanceof Datum.Bool bool && got.equals(Datum.Num.of(bool.value() ? 1 : 0))) {
            return new Ruling(
                    Ruling.Kind.UNDECIDED, "only some judges take a number for a boolean", "return true or false");
        }
        return expected.answers()
                .map(stated -> switch (stated) {
                    case ANY_ORDER -> outer || inner ? Ruling.RIGHT : Ruling.WRONG;
                    case ANY_OUTER_ORDER -> outer ? Ruling.RIGHT : Ruling.WRONG;
                    case SEVERAL -> several();
                    case EXACT -> Ruling.WRONG;
                })
                .or(() -> outer || inner ? ofOrder(expected.wording().get(), outer) : Optional.empty())
                .orElseGet(() -> ofOtherAnswer(expected, got));
    }

    /**
     * The default tolerance would pass any answer to a tiny number, and the statement may name a smaller one. An answer
     * that is right to the example's last digit is beyond doubt.
     */
    private static boolean isCloseBeyondDoubt(Expected expected, Datum want, Datum got) {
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

    /** Empty if the statement asks for an order, so that this is simply another answer. */
    private static Optional<Ruling> ofOrder(Wording wording, boolean onlyOuter) {
        String settle = "if that order is right too, add `answers: " + (onlyOuter ? "any-outer-order" : "any-order")
                + "` to the front matter";
        return switch (wording.order()) {
            case ASKED -> Optional.empty();
            case FREE ->
                Optional.of(
                        onlyOuter
                                ? Ruling.RIGHT
                                : doubt(
                                        "the order inside the items differs too",
                                        settle + "; if it is wrong, add `answers: any-outer-order`"));
            case UNSAID ->
                Optional.of(
                        wording.several() == Wording.Several.ALLOWED
                                ? several()
                                : doubt("the page does not say whether the order counts", settle + OR_EXACT));
        };
    }

    private static Ruling ofOtherAnswer(Expected expected, Datum got) {
        Optional<BigDecimal> loose = expected.wording().get().tolerance().or(() -> lastDigit(expected.value(), got));
        if (expected.tolerance().isEmpty()
                && loose.filter(it -> new Comparison(it, it).same(expected.value(), got))
                        .isPresent()) {
            return doubt(
                    "it differs by no more than the page may allow",
                    "if that is close enough, add `tolerance: "
                            + loose.orElseThrow().stripTrailingZeros().toPlainString() + "` to the front matter");
        } else if (expected.wording().get().several() == Wording.Several.ALLOWED) {
            return several();
        } else if (expected.wording().get().order() != Wording.Order.ASKED && isRearranged(expected, got)) {
            return doubt(
                    "it has the same characters in another order, and the page asks for none",
                    "if that order is right too, " + ADD_A_JUDGE + OR_EXACT);
        } else if (isConverted(expected.value(), got)) {
            return doubt(
                    "it is the example's answer in another type, which some judges accept",
                    "return the type that the example shows" + OR_EXACT);
        } else if (got.items().equals(List.of(expected.value(), new Datum.Bool(true)))
                || (got.items().equals(List.of(expected.value())) && !(expected.value() instanceof Datum.Seq))) {
            return doubt(
                    "the example may leave out the brackets of a list, or a flag for success",
                    "if it does, write its output as " + got.json() + OR_EXACT);
        } else if (expected.wording().get().several() == Wording.Several.HINTED || isShown(expected, got)) {
            return doubt(
                    "the page hints that other answers are right too",
                    "if they are, add `answers: several` to the front matter, or " + ADD_A_JUDGE + OR_EXACT);
        }
        return Ruling.WRONG;
    }

    /** Whether the task is to arrange the characters of an input, and the answer is another arrangement of them. */
    private static boolean isRearranged(Expected expected, Datum actual) {
        Predicate<Datum> isAnagram = it -> it instanceof Datum.Str
                && Arrays.equals(
                        it.text().chars().sorted().toArray(),
                        actual.text().chars().sorted().toArray());
        return actual instanceof Datum.Str
                && isAnagram.test(expected.value())
                && expected.input().stream().anyMatch(it -> isAnagram.test(it) && !it.equals(actual));
    }

    /** Whether numbers are given as strings of their digits, or "true" as a list that is not empty. */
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

    /** One unit of the last digit of a decimal such as 1.33, if that is the answer rounded or cut short. */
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
     * Whether the explanation shows this very answer. It usually repeats the input and works through numbers, so a value
     * of the input does not count, and a number counts only if it is the explanation's one new number.
     */
    private static boolean isShown(Expected expected, Datum got) {
        String known = new Datum.Seq(expected.input()).json() + expected.value().json();
        if (got instanceof Datum.Num) {
            List<String> fresh = new ArrayList<>(numbers(expected.explanation()));
            fresh.removeAll(numbers(known));
            return fresh.equals(List.of(got.json()));
        }
        String explanation = expected.explanation().replaceAll("\\s", "").replaceAll("['“”‘’]", "\"");
        return got.json().length() > 2
                && got.getClass().equals(expected.value().getClass())
                && !(got instanceof Datum.Bool)
                && !expected.input().contains(got)
                && explanation.contains(got.json().replaceAll("\\s", ""));
    }

    private static Set<String> numbers(String text) {
        return NUMBER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static Ruling several() {
        return new Ruling(Ruling.Kind.UNDECIDED, "the problem accepts several answers", ADD_A_JUDGE);
    }

    private static Ruling doubt(String why, String hint) {
        return new Ruling(Ruling.Kind.IN_DOUBT, why, hint);
    }
}
