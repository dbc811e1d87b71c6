package io.patterndocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FenceInfoTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                   | ``     | {}
            Python run problem=0078              | python | {run=, problem=0078}
            python,run                           | python | {run=}
            py problem=78,fails hl_lines=1,3     | py     | {problem=78, fails=, hl_lines=1,3}
            python{.x}                           | python | {class=x}
            {.python #id title="a {b}, c" .x .y} | python | {id=id, title=a {b}, c, class=x y}
            {: .c++ }                            | c++    | {}
            ts:line-numbers=2 run                | ts     | {run=}
            python:sign.py                       | python | {}
            js{1,3-5}                            | js     | {}
            python,ignore                        | python | {ignore=}
            {python}                             | python | {}
            python include=a/b.py::B             | python | {include=a/b.py::B}
            title='it "is"' skip                 | ``     | {title=it "is", skip=}
            c# title="a \\" b                    | c#     | {title=a " b}
            """)
    void wordsAreRead(String info, String language, String words) {
        assertThat(FenceInfo.parse(info).language()).isEqualTo(language);
        assertThat(FenceInfo.parse(info).words()).hasToString(words);
    }
}
