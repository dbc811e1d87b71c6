package io.patterndocs.internal.checker;

import io.patterndocs.internal.examples.Answers;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Says whether an answer is right, in every language and for every source of cases. Stated settings, such as {@code
 * answers}, decide. A guess from prose can only put an answer in doubt or leave it undecided, with one exception: if a
 * sentence allows any order and only the outermost order differs, the answer is right.
 */
public final class Checker {
    private Checker() {}

    /** Rules on the answers to one call. There are several, one for each seed, if the code may use random numbers. */
    public static Ruling check(Expected expected, List<Answer> answers) {
        Ruling ruling = Ruling.worst(answers.stream().map(it -> check(expected, it)));
        boolean varies = answers.stream().map(Answer::value).distinct().count() > 1;
        if (ruling.kind() == Ruling.Kind.RIGHT || expected.answers().equals(Optional.of(Answers.EXACT))) {
            return ruling;
        } else if (expected.wording().get().random() && (varies || answers.size() > 1)) {
            return new Ruling(Ruling.Kind.UNDECIDED, "its answer is random", Doubts.ADD_A_JUDGE);
        }
        return varies && ruling.kind() == Ruling.Kind.WRONG
                ? Ruling.doubt(
                        "its answer changes from run to run",
                        "if it is meant to, " + Doubts.ADD_A_JUDGE + Doubts.OR_EXACT)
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
                ? Ruling.doubt(
                        "nothing declares whether the answer is the result or a changed argument, and only the other one fits",
                        "return the answer, or declare that the function returns nothing and leave it in the first argument")
                : ruling;
    }

    private static Ruling compare(Expected expected, Datum actual, boolean isNodes) {
        Comparison comparison = expected.comparison();
        Datum want = isNodes ? Datum.asNodes(expected.value()) : expected.value();
        Datum got = isNodes ? Datum.asNodes(actual) : actual;
        if (comparison.same(want, got)) {
            return expected.tolerance().isPresent() || Doubts.isCloseBeyondDoubt(expected, want, got)
                    ? Ruling.RIGHT
                    : Ruling.doubt(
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
                    case SEVERAL -> Doubts.SEVERAL;
                    case EXACT -> Ruling.WRONG;
                })
                .or(() -> outer || inner ? Doubts.ofOrder(expected.wording().get(), outer) : Optional.empty())
                .orElseGet(() -> Doubts.ofOtherAnswer(expected, got));
    }
}
