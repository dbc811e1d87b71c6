package io.patterndocs.markdown;

import static io.patterndocs.markdown.Rendering.html;
import static io.patterndocs.markdown.Rendering.render;
import static io.patterndocs.markdown.Rendering.sanitized;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.markdown.Rendered.Link;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RawHtmlTest {
    @Test
    void addressesAndIdsAreFoundAndTheRestIsKept() {
        Rendered page = render(
                "<td ID=x><a name=\"y\" HREF = 'a.md?b&amp;c' class=z>Go</a>\n<img src=i.png><script>s = '<a href=no>'</script>");
        assertThat(page.links())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("targetStart", "targetEnd")
                .containsExactly(new Link("a.md?b&c", false, true, 1, 30), new Link("i.png", true, true, 2, 10));
        assertThat(page.anchors()).containsExactly("x", "y");
        assertThat(page.sections().get(0).text()).isEqualTo("Go");
        assertThat(page.html(List.of("", "J"), List.of()))
                .isEqualTo(
                        "<td ID=x><a name=\"y\" class=z>Go</a>\n<img src=\"J\"><script>s = '<a href=no>'</script>\n");
    }

    @Test
    void addressIsPlacedWhereItsTextStarts() {
        assertThat(render("<div><a href='\n  b.md'>").links())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("targetStart", "targetEnd")
                .containsExactly(new Link("b.md", false, true, 2, 3));
    }

    @Test
    void detailsHoldMarkdownAfterABlankLine() {
        assertThat(html("<details>\n<summary>Hint</summary>\n\n*a*\n\n</details>"))
                .isEqualTo("<details>\n<summary>Hint</summary>\n<p><em>a</em></p>\n</details>");
    }

    @Test
    void markdownAttributeNeedsNoBlankLines() {
        assertThat(html("""
                <details markdown="1">
                    <summary>**Hint**</summary>
                    <div class="grid" markdown>
                    - a
                    </div>
                    ```
                    </details>
                    ```
                </details>
                *after*
                <p markdown>*x*</p>
                """)).isEqualTo("""
                <details markdown="1">
                <summary><strong>Hint</strong></summary>
                <div class="grid" markdown>
                <ul>
                <li>a</li>
                </ul>
                </div>
                <div class="code"><pre tabindex="0"><code>&lt;/details&gt;</code></pre></div>
                </details>
                <p><em>after</em></p>
                <p markdown><em>x</em></p>""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>evil()</script>",
                "a <script>evil()</script>",
                "<style>evil{}</style>",
                "<p onclick=\"evil()\" style=\"evil\">a</p>",
                "<a href=\" JaVa&#9;Script:evil()\">a</a>",
                "<a href=a href=\"javascript:evil()\">a</a>",
                "<img src=\"data:evil\">",
                "<iframe src=\"https://evil\"></iframe>",
                "<svg><a xlink:href=\"javascript:evil()\">a</a></svg>",
                "<form action=evil><button formaction=evil>",
                "<source srcset=\"data:evil 2x\">",
                "[a](javascript:evil())",
                "[a](<java&#10;script:evil()>)",
                "![a](data:evil)",
                "[a]\n\n[a]: vbscript:evil",
                "[a](b){ onclick=evil() style=evil .c }",
                "[a](b){: href=javascript:evil() }",
                "# a {: onmouseover=evil }",
                "a\n{: onclick=evil }",
                "<div title='\n\n[a](b \"' onclick=evil() x='\")"
            })
    void sanitizingLeavesNothingThatRuns(String markdown) {
        Rendered page = sanitized(markdown);
        assertThat(Jsoup.parse(html(page)).select("script, style, iframe, svg, form"))
                .isEmpty();
        Jsoup.parse(html(page))
                .forEach(element -> element.attributes().forEach(attribute -> {
                    if (!attribute.getKey().equals("title")) {
                        assertThat(attribute.getValue()).doesNotContain("evil");
                    }
                }));
        assertThat(page.links()).noneMatch(link -> link.target().contains("evil"));
    }

    @Test
    void sanitizingKeepsOurMarkupAndHarmlessHtml() {
        String markdown = """
                # Title {.x}
                <details open><summary id="s">Hint <kbd>K</kbd></summary>

                ???+ tip
                    === "Tab"
                        ```python title="t" linenums="1" hl_lines="1"
                        return 1
                        ```

                </details>

                3. [x] $a$ ==b== ~~c~~ [d](d.md "t") ![e](e.png){ width=4 } <a href="f.md">f</a>[^1]

                |a|
                |:-:|

                ```mermaid
                A
                ```

                [^1]: g
                """;
        Rendered clean = sanitized(markdown);
        Rendered plain = render(markdown);
        List<String> hrefs = List.of("D", "E", "");
        assertThat(Jsoup.parse(clean.html(hrefs, List.of("<b>ok</b>", "")))
                        .html()
                        .replace(" data-isolated", ""))
                .isEqualTo(
                        Jsoup.parse(plain.html(hrefs, List.of("<b>ok</b>", ""))).html());
        assertThat(clean.links()).isEqualTo(plain.links());
        assertThat(clean.anchors()).isEqualTo(plain.anchors());
        assertThat(sanitized(markdown)).isEqualTo(clean);
    }

    @Test
    void sanitizedHtmlCannotCloseThePagesOwnElements() {
        assertThat(html(sanitized("</div></main><div>a"))).isEqualTo("<div>a\n</div>");
    }

    @Test
    void textCannotForgeAGap() {
        String markdown =
                "<div data-gap=\"f0\"><a href=\"\">\u0000l0 {0} \uE000</a></div>\n\n<p title='\n\n```\na\n```\n\n'>";
        assertThat(sanitized(markdown).slots()).isEmpty();
        assertThat(render(markdown).slots()).hasSize(1);
    }
}
