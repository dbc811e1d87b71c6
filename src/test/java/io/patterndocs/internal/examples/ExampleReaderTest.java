package io.patterndocs.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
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
        assertThat(Notation.input(example.input()).orElseThrow())
                .extracting(it -> it.value().json())
                .containsExactly("[1,2]", "\"x\"");
        assertThat(Literals.value(example.output())).contains(new Datum.Bool(true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2, nums = [1,_]", "1 or 2", "1->2->NULL", "00101", "2^31", "__import__('os')", "[1,2"})
    void whatIsNotOnePlainValueIsNotRead(String text) {
        assertThat(Literals.value(text)).isEmpty();
    }
}
