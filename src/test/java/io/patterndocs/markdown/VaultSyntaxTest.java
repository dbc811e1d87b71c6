package io.patterndocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.markdown.internal.Finding;
import io.patterndocs.markdown.internal.RenderOptions;
import io.patterndocs.model.Text;
import io.patterndocs.model.internal.Vault;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Obsidian adds to Markdown. */
class VaultSyntaxTest {
    private static Rendered render(String markdown, boolean sanitize) {
        return Markdown.render(
                Text.of("a.md", 1, markdown.replace('⏎', '\n')),
                new RenderOptions(sanitize, false, Optional.empty(), Vault.DEFAULT));
    }

    private static String html(String markdown) {
        return Rendering.html(render(markdown, false)).replace("\n", "").replace(" loading=\"lazy\"", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
            [[Two Sum]]               § <a href="Two Sum">Two Sum</a>
            [[A#B c|the <b> [1] one]] § <a href="A#B c">the &lt;b&gt; [1] one</a>
            [[A#B#C]] [[#D]]          § <a href="A#B#C">A &gt; B &gt; C</a> <a href="#D">D</a>
            [[Why? 5%: a_b_]]         § <a href="Why%3F 5%25%3A a_b_">Why? 5%: a_b_</a>
            [[202401011200]] [[1|1]]  § <a href="202401011200">202401011200</a> <a href="1">1</a>
            ![[a/p.png]]              § <img src="a/p.png" alt="p.png">
            ![[p.PNG|100x145]]        § <img src="p.PNG" width="100" height="145" alt="p.PNG">
            ![[p.png|A tree|100]]     § <img src="p.png" width="100" alt="A tree">
            ![alt|200](p.png)         § <img src="p.png" width="200" alt="alt">
            ![250](p.png)             § <img src="p.png" width="250" alt="">
            a⏎*b⏎c*                   § a<br><em>b<br>c</em>
            a #dp/1d, C# and #12      § a <span class="hashtag">#dp/1d</span>, C# and #12
            [[a/[b] c]]               § <a href="a/[b] c">a/[b] c</a>
            [[1]](a.md)               § <a href="a.md">[1]</a>
            """)
    void spans(String markdown, String expected) {
        assertThat(html(markdown)).isEqualTo("<p>" + expected + "</p>");
        assertThat(render(markdown, false).findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[[1]]", "[[1, -2.5]]", "[[1,2],[3,4]]", "[[]]", "[[\"a\",\"b\"]]", "[[null, true]]", "x^2"})
    void theValuesOfExamplesStayText(String markdown) {
        assertThat(html(markdown)).isEqualTo("<p>" + markdown + "</p>");
    }

    @Test
    void codeAndEscapesStayText() {
        assertThat(html("`[[A]]` \\[[B]] \\#c")).isEqualTo("<p><code>[[A]]</code> [[B]] #c</p>");
    }

    @Test
    void aLinkInATableHasItsPipeEscaped() {
        assertThat(html("| a |⏎|-|⏎| [[A\\|b]] |")).contains("<td><a href=\"A\">b</a></td>");
    }

    @Test
    void aLinkNamesAFileAndNeverASchemeOrAHost() {
        assertThat(render("[[https://a.org]] [[//a.org]]", true).links())
                .extracting(Rendered.Link::target)
                .containsExactly("https%3A//a.org", "/a.org");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
            > [!example]-⏎> a     § <details class="admonition example"><summary class="admonition-title">Example</summary><p>a</p></details>
            > [!FAQ]+ *Why*?⏎> a  § <details class="admonition question" open><summary class="admonition-title"><em>Why</em>?</summary><p>a</p></details>
            > [!mermaid] T        § <div class="admonition note"><p class="admonition-title">T</p></div>
            > [!tip]⏎> > [!bug] B § <div class="admonition tip"><p class="admonition-title">Tip</p><div class="admonition bug"><p class="admonition-title">B</p></div></div>
            a ^b-1                § <span id="^b-1"></span><p>a</p>
            > a⏎⏎^q               § <span id="^q"></span><blockquote><p>a</p></blockquote>
            - [?] a               § <ul><li class="task"><input type="checkbox" disabled checked aria-label="Done"> a</li></ul>
            """)
    void blocks(String markdown, String expected) {
        assertThat(html(markdown)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "![[A#B]]",
                "*![[a.pdf]]*",
                "```query⏎a⏎```",
                "```dataview⏎a⏎```",
                "a ^[and a remark]",
                "<% tp.file.title %>"
            })
    void whatIsNotShownAsObsidianShowsItIsNoted(String markdown) {
        assertThat(render(markdown, false).findings()).extracting(Finding::code).containsExactly(Code.FOREIGN_MARKUP);
    }
}
