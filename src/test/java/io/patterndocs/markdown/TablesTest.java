package io.patterndocs.markdown;

import static io.patterndocs.markdown.Rendering.html;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static List<String> cells(String markdown) {
        return Jsoup.parse(html(markdown)).select("td").stream()
                .map(cell -> cell.text())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            | `mask | (1 << i)` | set |  ; mask | (1 << i) ; set
            | `a \\| b` | c \\| d |      ; a | b           ; c | d
            | ``a | `b` | c`` | d |      ; a | `b` | c     ; d
            | ` | ` |                    ; `               ; `
            | $|x|$ | size |             ; |x|             ; size
            | O(|s| + |t|) | |a - b| |  ; O(|s| + |t|)   ; |a - b|
            | $5 | 6$ |                  ; $5              ; 6$
            | a |                        ; a               ; ''
            """)
    void rowIsCutAtTheRightPipes(String row, String first, String second) {
        assertThat(cells("| x | y |\n|---|---|\n" + row)).containsExactly(first, second);
    }

    @Test
    void tableMayFollowTextAndHaveSingleDashes() {
        assertThat(html("Costs:\n|a|b|\n|-|-:|\n|1|2|")).isEqualTo("""
                <p>Costs:</p>
                <div class="table" tabindex="0"><table><thead><tr><th>a</th><th class="right">b</th></tr></thead>
                <tbody><tr><td>1</td><td class="right">2</td></tr>
                </tbody></table></div>""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a | b\n- | -\n1 | 2",
                "- item\n  |a|b|\n  |-|-|\n  |1|2|",
                "> |a|b|\n> |-|-|\n> |1|2|",
                "!!! note\n    |a|b|\n    |-|-|\n    |1|2|"
            })
    void tableIsFoundAnywhere(String markdown) {
        assertThat(cells(markdown)).containsExactly("1", "2");
    }

    @Test
    void noHeaderCellIsEmpty() {
        assertThat(html("| |a|\n|-|-|")).contains("<tr><td></td><th>a</th></tr>");
        assertThat(html("| | |\n|-|-|\n|1|2|")).contains("<table><tbody>");
    }
}
