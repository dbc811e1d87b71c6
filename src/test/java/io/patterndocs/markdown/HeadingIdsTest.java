package io.patterndocs.markdown;

import static io.patterndocs.markdown.Rendering.html;
import static io.patterndocs.markdown.Rendering.render;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingIdsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1. 3Sum                         | 1-3sum
            滑動視窗（模板）                | 滑動視窗模板
            lower_bound                     | lower_bound
            🚀 Quick start                  | -quick-start
            Café & हिन्दी                   | café--हिन्दी
            TITLE İ                         | title-i̇
            O(n²) **bold** `__init__`       | on-bold-__init__
            __init__ and _x_                | init-and-x
            [text](http://a.b) &amp; <b>c</b> | text--c
            dp[i][j] < 5                    | dpij--5
            Closed ##                       | closed
            C#                              | c
            Title {#own}                    | own
            Title ## {: #own .x }           | own
            Title { .x } ##                 | title
            Set {a, b} {n=3}                | set-a-b-n3
            🎉                              | section
            """)
    void idIsGitHubs(String source, String id) {
        assertThat(HeadingIds.of(List.of(source))).containsExactly(id);
        assertThat(render("## " + source).anchors()).containsExactly(id);
    }

    @Test
    void suffixesNeverCollide() {
        assertThat(HeadingIds.of(List.of("A", "A", "A-1", "A", "B {#a-3}", "A")))
                .containsExactly("a", "a-1", "a-1-1", "a-2", "a-3", "a-4");
    }

    @Test
    void headingHasAPermalinkWithoutText() {
        assertThat(html("\n## A *b* {.c}"))
                .isEqualTo(
                        "<h2 id=\"a-b\" class=\"c\">A <em>b</em><a class=\"permalink\" href=\"#a-b\" aria-label=\"Link to A b\"></a></h2>");
        assertThat(render("\n## A *b* {.c}").headings()).containsExactly(new Rendered.Heading(2, "a-b", "A b", 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            **dp[i]**  and `a]` \\[        | **dp[i]**  and `a]` \\[
            Range [l, r) {#x} ##           | Range \\[l, r)
            (l, r]                         | (l, r\\]
            See [a *b*](c "d") ![e](f)     | See a *b* e
            <a id="x"></a>At <https://a.b> | At https://a.b
            ends in \\                     | ends in \\\\
            """)
    void labelFitsInALink(String source, String label) {
        assertThat(HeadingIds.label(source)).isEqualTo(label);
        assertThat(html("[" + label + "](#id)"))
                .startsWith("<p><a href=\"#id\">")
                .endsWith("</a></p>");
    }
}
