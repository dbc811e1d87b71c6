package io.patterndocs.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.internal.examples.Answers;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private static Datum value(String text) {
        return Literals.value(text).orElseThrow();
    }

    private static Ruling check(String expected, String answers, String prose, Answer... given) {
        return Checker.check(
                new Expected(
                        value(expected),
                        Answers.named(answers),
                        Optional.empty(),
                        () -> Wording.of(prose),
                        prose,
                        List.of(value("[7,8]"))),
                List.of(given));
    }

    private static Answer plain(String text) {
        return new Answer(value(text), Optional.empty(), Answer.Form.PLAIN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RIGHT     | 2.50000          | 2.500001         | -               | -
            WRONG     | 1                | true             | -               | -
            UNDECIDED | true             | 1                | -               | -
            WRONG     | 9007199254740993 | 9007199254740992 | -               | -
            WRONG     | null             | 0                | -               | -
            WRONG     | []               | null             | -               | -
            RIGHT     | [[1,2],[3]]      | [[3],[2,1]]      | any-order       | -
            WRONG     | [[1,2],[3]]      | [[3],[2,1]]      | any-outer-order | -
            WRONG     | [[1,2],[2,1]]    | [[1,2],[1,2]]    | any-order       | -
            WRONG     | [1,1,2]          | [1,2,2]          | any-order       | -
            WRONG     | [1,2]            | [2,1]            | exact           | Return them in any order.
            RIGHT     | [1,2]            | [2,1]            | -               | Return them in any order.
            IN_DOUBT  | [[1,2],[3]]      | [[3],[2,1]]      | -               | Return them in any order.
            IN_DOUBT  | [1,2]            | [2,1]            | -               | -
            WRONG     | [1,2]            | [2,1]            | -               | They arrive in any order. Return them sorted.
            UNDECIDED | 1                | 2                | several         | -
            UNDECIDED | 1                | 2                | -               | Return any of them.
            IN_DOUBT  | 1                | 2                | -               | The answer is not unique.
            IN_DOUBT  | 1                | 5                | -               | 5 would do as well.
            WRONG     | 1                | 7                | -               | It starts at 7.
            IN_DOUBT  | 8                | 7                | -               | Either 7 or 8 is the nearest.
            IN_DOUBT  | 8                | 7                | -               | So 2, 7, or 8 may be returned.
            WRONG     | 8                | 7                | -               | It could be 7 or 8, and we return the larger.
            IN_DOUBT  | 1.33             | 1.3333           | -               | -
            WRONG     | 1.33             | 1.35             | -               | -
            IN_DOUBT  | 3                | [3]              | -               | -
            """)
    void aGuessMayOnlyCastDoubt(Ruling.Kind kind, String expected, String actual, String answers, String prose) {
        assertThat(check(expected, answers, prose, plain(actual)).kind()).isEqualTo(kind);
    }

    @Test
    void theOrderOfNodesAlwaysCounts() {
        Answer reversed = new Answer(value("[2,1]"), Optional.empty(), Answer.Form.NODES);
        assertThat(check("[1,2]", "any-order", "Return them in any order.", reversed))
                .isEqualTo(Ruling.WRONG);
    }

    @Test
    void anAnswerThatVariesIsNeverProvedByLuck() {
        assertThat(check("1", "-", "", plain("1"), plain("2")).kind()).isEqualTo(Ruling.Kind.IN_DOUBT);
        assertThat(check("1", "-", "Return a random member.", plain("1"), plain("2"))
                        .kind())
                .isEqualTo(Ruling.Kind.UNDECIDED);
        assertThat(check("1", "-", "", plain("2"), plain("2"))).isEqualTo(Ruling.WRONG);
    }

    @Test
    void aDoubtNamesTheLineThatSettlesIt() {
        assertThat(check("[1,2]", "-", "", plain("[2,1]")).hint())
                .contains("`answers: any-outer-order`", "`answers: exact`");
        assertThat(check("1.33", "-", "", plain("1.3333")).hint()).contains("`tolerance: 0.01`");
    }
}
