package io.patterndocs.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleReaderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Input: a = [1,2], b = \"x\"\nOutput: true\nExplanation: because",
                "**Input:** `a = [1,2]`, `b = 'x'` **Output:** `True`",
                "**Input**: [1, 2], \"x\"\n\n**Output**: true.",
                "输入：a = [1,2]，b = \"x\"\n输出：true\n解释：因为",
                "輸入\n[1,\n 2]\n\"x\"\n輸出\ntrue"
            })
    void anExampleIsReadHoweverItIsWritten(String text) {
        Example example = ExampleReader.read(text).get(0);
        assertThat(Literals.arguments(example.input()).orElseThrow())
                .extracting(it -> it.value().json())
                .containsExactly("[1,2]", "\"x\"");
        assertThat(Literals.value(example.output())).contains(new Datum.Bool(true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2, nums = [1,_]", "1 or 2", "1->2->NULL", "00101", "2^31", "__import__('os')", "[1,2"})
    void whatIsNotOnePlainValueIsNotRead(String text) {
        assertThat(Literals.value(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2.50000 | 2.500001 | true | true",
                "1 | true | false | false",
                "9007199254740993 | 9007199254740992 | false | false",
                "[[1,2],[3]] | [[3],[2,1]] | false | true",
                "[[1,2],[2,1]] | [[1,2],[1,2]] | false | false",
                "[1,1,2] | [1,2,2] | false | false"
            })
    void resultsAreCompared(String expected, String actual, boolean same, boolean inAnyOrder) {
        Datum want = Literals.value(expected).orElseThrow();
        Datum got = Literals.value(actual).orElseThrow();
        assertThat(Equivalence.same(want, got)).isEqualTo(same);
        assertThat(Equivalence.sameInAnyOrder(want, got)).isEqualTo(inAnyOrder);
    }
}
