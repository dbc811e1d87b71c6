package io.patterndocs.markdown;

import static io.patterndocs.markdown.Rendering.html;
import static io.patterndocs.markdown.Rendering.render;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.markdown.Rendered.Link;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpansTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "dp[i][j] and List[int]",
                "$5 and $10",
                "$5-$10",
                "$HOME/$USER",
                "US$5 or 6$",
                "a==b and c==d",
                "f(x)==-1 or g(y)==-2",
                "x == y == z",
                "1~5 and 6~10",
                "snake_case_name",
                "pkg@1.2.3",
                "git@host.org:a/b.git",
                "the set {.5, 1}"
            })
    void proseStaysText(String prose) {
        Rendered page = render(prose);
        assertThat(html(page)).isEqualTo("<p>" + prose + "</p>");
        assertThat(page.links()).isEmpty();
        assertThat(page.math()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ==a **b**== ~~c~~            | <mark>a <strong>b</strong></mark> <del>c</del>
            這是==重點==和**注意：**內容 | 這是<mark>重點</mark>和<strong>注意：</strong>內容
            $a_1 * b_1 * c$, the $n$th   | <span class="math">a_1 * b_1 * c</span>, the <span class="math">n</span>th
            \\(n \\log n\\)              | <span class="math">n \\log n</span>
            so $$x$$ and $`y`$           | so <span class="math display">x</span> and <span class="math">y</span>
            \\(see above\\) O\\(n\\)     | (see above) O(n)
            \\$a\\$ `$b$`                | $a$ <code>$b$</code>
            **https://a.org/x_y_.**      | <strong><a href="https://a.org/x_y">https://a.org/x_y</a>_.</strong>
            見https://a.org/x。          | 見<a href="https://a.org/x">https://a.org/x</a>。
            [https://a.org](b)           | <a href="b">https://a.org</a>
            [a](b){ .button target=_top }| <a href="b" class="button" target="_top">a</a>
            ![a](b.png){ width="40%" }   | <img src="b.png" alt="a" loading="lazy" width="40%">
            [![](b.png)](c)              | <a href="c" title="c"><img src="b.png" alt="" loading="lazy"></a>
            [a](b){x, y}                 | <a href="b">a</a>{x, y}
            """)
    void spanIsWritten(String markdown, String expected) {
        assertThat(html(markdown)).isEqualTo("<p>" + expected + "</p>");
    }

    @Test
    void codeSpanMayRunOverLines() {
        Rendered page = render("> a `b\n> c\n> d` e");
        assertThat(html(page)).contains("a <code>b c d</code> e");
        assertThat(page.sections().get(0).text()).isEqualTo("a b c d e");
    }

    @Test
    void linksHaveTheirExactPlaces() {
        assertThat(render("""
                ##  See [a](a.md)
                > - x
                >   y ![b](<b c.png>) [c][ref]

                | `\\|` [d](d\\_%20&amp;.md) |
                |-|

                !!! note "[e](e.md)"
                    <img alt="" src='f.png'> www.g.org

                [ref]: c.md#top
                """).links())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("targetStart", "targetEnd")
                .containsExactly(
                        new Link("a.md", false, false, 1, 9),
                        new Link("b c.png", true, false, 3, 7),
                        new Link("c.md#top", false, false, 3, 23),
                        new Link("d_%20&.md", false, false, 5, 8),
                        new Link("e.md", false, false, 8, 11),
                        new Link("f.png", true, true, 9, 22),
                        new Link("http://www.g.org", false, false, 9, 30));
    }

    @Test
    void addressesAreFilledInEscapedOrLeftOut() {
        assertThat(render("[a](x) [b](y \"t\")").html(List.of("p?\"&", ""), List.of()))
                .isEqualTo("<p><a href=\"p?&quot;&amp;\">a</a> <a title=\"t\">b</a></p>\n");
    }

    @Test
    void escapedTextIsSafeInAnyAttribute() {
        assertThat(Html.escape("<a b='c' d=\"&\">")).isEqualTo("&lt;a b=&#39;c&#39; d=&quot;&amp;&quot;&gt;");
    }
}
