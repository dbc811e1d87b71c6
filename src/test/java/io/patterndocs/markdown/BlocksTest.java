package io.patterndocs.markdown;

import static io.patterndocs.markdown.Rendering.html;
import static io.patterndocs.markdown.Rendering.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.patterndocs.markdown.Rendered.Fence;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "```\n## step\n```",
                "~~~\n## step\n~~~",
                "````\n```\n## step\n```\n````",
                "   ```\n   ## step\n   ```",
                "    ## step"
            })
    void headingInCodeIsCode(String markdown) {
        assertThat(render(markdown).headings()).isEmpty();
        assertThat(html(markdown)).contains("## step");
    }

    @Test
    void fencesAreFoundInEveryContainer() {
        Rendered page = render("""
                - item

                    ```python run
                    if a:
                        b
                    ```

                    ```output
                    1
                    ```

                !!! note
                    === "Tab"
                        ```java
                        c
                        ```

                > ```
                > d
                >
                > ```
                """);
        assertThat(page.fences())
                .extracting(
                        fence -> fence.info().language(), Fence::code, Fence::line, Fence::column, Fence::followsFence)
                .containsExactly(
                        tuple("python", "if a:\n    b\n", 3, 5, false),
                        tuple("output", "1\n", 8, 5, true),
                        tuple("java", "c\n", 14, 9, false),
                        tuple("", "d\n\n", 18, 3, false));
    }

    @Test
    void fenceShowsItsCaptionTitleNumbersAndMarkedLines() {
        Rendered page = render("```{.text .wide #x title=\"a <b>\" linenums=\"7\" hl_lines=\"2-99\"}\none\ntwo\n```");
        assertThat(page.html(List.of(), List.of("<i>ok</i>")))
                .isEqualTo("<div class=\"code numbered wide\" data-lang=\"text\" id=\"x\"><i>ok</i>"
                        + "<p class=\"code-title\">a &lt;b&gt;</p><pre tabindex=\"0\"><code>"
                        + "<span class=\"line\" data-n=\"7\">one\n</span><span class=\"line hl\" data-n=\"8\">two</span>"
                        + "</code></pre></div>\n");
        assertThat(page.anchors()).containsExactly("x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            !!! note                  | <div class="admonition note"><p class="admonition-title">Note</p>
            !!! tip "Use `x`"         | <div class="admonition tip"><p class="admonition-title">Use <code>x</code></p>
            !!! tip ""                | <div class="admonition tip"><p>body</p>
            !!! Warning Mind the gap  | <div class="admonition warning"><p class="admonition-title">Mind the gap</p>
            !!! info inline end "T"   | <div class="admonition info inline end"><p class="admonition-title">T</p>
            ??? question "Why?"       | <details class="admonition question"><summary class="admonition-title">Why?</summary>
            ???+ "Open"               | <details class="admonition note" open><summary class="admonition-title">Open</summary>
            """)
    void admonitionHoldsWhatIsIndented(String opening, String start) {
        assertThat(html(opening + "\n\n    body\n\nafter"))
                .startsWith(start)
                .containsPattern("<p>body</p>\n</(div|details)>\n<p>after</p>$");
    }

    @ParameterizedTest
    @ValueSource(strings = {"!!!", "???", "!!! 100%", "=== Results ===", "> [!OTHER]\n> a"})
    void lookalikesStayText(String markdown) {
        assertThat(html(markdown)).doesNotContain("class=");
    }

    @Test
    void alertIsAnAdmonition() {
        assertThat(html("> [!WARNING]\n> Mind **this**.")).isEqualTo(html("!!! warning\n    Mind **this**."));
    }

    @Test
    void neighbouringTabsShareASet() {
        assertThat(html("=== \"A\"\n    a\n\n===+ \"B\"\n    b\n\n===! \"C\"\n    c"))
                .isEqualTo("""
                <div class="tabs"><section class="tab" data-title="A"><p class="tab-title">A</p>
                <p>a</p>
                </section>
                <section class="tab selected" data-title="B"><p class="tab-title">B</p>
                <p>b</p>
                </section></div>
                <div class="tabs"><section class="tab" data-title="C"><p class="tab-title">C</p>
                <p>c</p>
                </section></div>""");
    }

    @Test
    void taskBoxesHaveNames() {
        assertThat(html("- [x] a\n- [ ] b\n- [y] c")).isEqualTo("""
                <ul>
                <li class="task"><input type="checkbox" disabled checked aria-label="Done"> a</li>
                <li class="task"><input type="checkbox" disabled aria-label="To do"> b</li>
                <li>[y] c</li>
                </ul>""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$$\na_1 < b_1\n$$",
                "$$a_1 < b_1$$",
                "\\[\na_1 < b_1\n\\]",
                "```math\na_1 < b_1\n```",
                "So:\n$$\na_1 < b_1\n$$\ndone"
            })
    void displayMath(String markdown) {
        assertThat(html(markdown)).contains("<div class=\"math\" tabindex=\"0\">a_1 &lt; b_1</div>");
        assertThat(render(markdown).math()).isTrue();
    }

    @Test
    void unclosedMathIsAParagraph() {
        assertThat(html("$$ is *rich*\n\nnext")).isEqualTo("<p>$$ is <em>rich</em></p>\n<p>next</p>");
    }

    @Test
    void unclosedMathSwallowsNoHeadingOrFence() {
        Rendered page = render("$$ is the shell's own id\n## Next\n$$ again\n```sh\necho $$\n```");
        assertThat(page.headings()).hasSize(1);
        assertThat(page.fences()).hasSize(1);
    }

    @Test
    void mermaidIsLeftToTheBrowser() {
        Rendered page = render("```mermaid\nA-->B\n```");
        assertThat(html(page)).isEqualTo("<pre class=\"mermaid\" tabindex=\"0\">A--&gt;B\n</pre>");
        assertThat(page.mermaid()).isTrue();
        assertThat(page.math()).isFalse();
    }

    @Test
    void footnotesAreNumberedAsMarkedAndNoneIsLost() {
        Rendered page = render("[^spare]: unused\n\na[^b] c[^b] d[^none]\n\n[^b]: first\n\n    second");
        assertThat(html(page)).isEqualTo("""
                <p>a<sup class="footnote-ref"><a href="#fn:1" id="fnref:1">1</a></sup> \
                c<sup class="footnote-ref"><a href="#fn:1">1</a></sup> d[^none]</p>
                <div class="footnotes"><ol>
                <li id="fn:1"><p>first</p>
                <p>second <a class="footnote-back" href="#fnref:1" aria-label="Back to reference 1">↩</a></p>
                </li>
                <li id="fn:2"><p>unused</p>
                </li>
                </ol></div>""");
        assertThat(page.anchors()).containsExactly("fnref:1", "fn:1", "fn:2");
    }

    @Test
    void snippetsMayEachHaveAFootnoteOne() {
        assertThat(html("a[^1]\n\n[^1]: one\n\nb[^1]\n\n[^1]: two"))
                .contains("b<sup class=\"footnote-ref\"><a href=\"#fn:2\"", "<li id=\"fn:2\"><p>two");
    }

    @Test
    void paragraphTakesAListOnItsLastLine() {
        assertThat(html("text\n{: .lead #top }")).isEqualTo("<p class=\"lead\" id=\"top\">text</p>");
    }

    @Test
    void searchTextIsCutAtHeadings() {
        assertThat(render("Intro\n\n# *One*\n\n- a\n- b &amp; `c\nd`\n\n```\ncode\n```\n\nTwo\n---\n\nx|y\n-|-")
                        .sections())
                .containsExactly(
                        new Rendered.Section("", "", 0, "Intro", ""),
                        new Rendered.Section("one", "One", 1, "a b & c d", "code\n"),
                        new Rendered.Section("two", "Two", 2, "x y", ""));
    }
}
