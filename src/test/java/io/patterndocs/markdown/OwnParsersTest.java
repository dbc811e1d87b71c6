package io.patterndocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vladsch.flexmark.ext.admonition.AdmonitionExtension;
import com.vladsch.flexmark.ext.attributes.AttributesExtension;
import com.vladsch.flexmark.ext.autolink.AutolinkExtension;
import com.vladsch.flexmark.ext.footnotes.FootnoteExtension;
import com.vladsch.flexmark.ext.gitlab.GitLabExtension;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each parser of our own, with an input that it reads correctly and flexmark's public API and extensions do not. When a
 * row fails because flexmark has caught up, that parser may be deleted.
 */
class OwnParsersTest {
    private static final DataHolder OPTIONS = new MutableDataSet()
            .set(
                    Parser.EXTENSIONS,
                    List.of(
                            AdmonitionExtension.create(),
                            AttributesExtension.create(),
                            AutolinkExtension.create(),
                            FootnoteExtension.create(),
                            GitLabExtension.create(),
                            TablesExtension.create()))
            .set(HtmlRenderer.GENERATE_HEADER_ID, true)
            .set(HtmlRenderer.RENDER_HEADER_ID, true)
            .toImmutable();

    private static String flexmark(String markdown) {
        return HtmlRenderer.builder(OPTIONS)
                .build()
                .render(Parser.builder(OPTIONS).build().parse(markdown));
    }

    private static String textOf(String selector, String html) {
        return String.join(
                "+",
                Jsoup.parse(html).select(selector).stream()
                        .map(element -> element.wholeText().strip())
                        .toList());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
            FenceParser          § ~~~ a ~ b⏎c⏎~~~                              § pre               § c
            TableParser          § Costs:⏎|a|b|⏎|---|---|⏎|1|2|                 § td                § 1+2
            TableCells           § |a|b|⏎|---|---|⏎| O(|s|) | 2 |               § td                § O(|s|)+2
            FormulaParser        § $$⏎a⏎-⏎b⏎$$                                  § .math, .katex     § a⏎-⏎b
            InlineMath           § $a*b*c$ for $5                               § .math, .katex     § a*b*c
            IndentedParser       § !!! tip Be brief⏎    a                       § [class^=adm] > p  § Be brief+a
            MarkdownInHtmlParser § <div markdown>⏎*a*⏎</div>                    § em                § a
            HtmlAboveHeadingParser § <div>⏎<img src=a>⏎</div>⏎# b⏎c             § h1                § b
            InlineScanner        § `a  b`                                       § code              § a  b
            Emphasis             § **重點：**內容                                § strong            § 重點：
            Brackets             § *dp[i*][j]                                   § em                § dp[i
            Destination          § [a](<b c>)                                   § a                 § a
            BareLink             § 見 https://a.org/b，然後                      § a                 § https://a.org/b
            Attributes           § x{n=3}                                       § p                 § x{n=3}
            Definitions          § a[^1]⏎⏎[^1]: b⏎⏎c[^1]⏎⏎[^1]: d               § sup               § 1+2
            HeadingIdGenerator   § # a⏎# a⏎# a-1                                § #a-1-1            § a-1
            """)
    void flexmarkMisreads(String parser, String markdown, String selector, String expected) {
        String text = markdown.replace('⏎', '\n');
        assertThat(textOf(selector, Rendering.html(text))).as(parser).isEqualTo(expected.replace('⏎', '\n'));
        assertThat(textOf(selector, flexmark(text))).as("flexmark").isNotEqualTo(expected.replace('⏎', '\n'));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"BlockStarts, '', _, ''", "Destination, '[a](b \"', c, '\")'"})
    void flexmarkOverflowsTheStack(String parser, String before, String repeated, String after) {
        String text = before + repeated.repeat(50_000) + after;
        assertThat(Rendering.html(text)).as(parser).containsAnyOf("<hr>", "<a href=\"b\"");
        assertThatThrownBy(() -> flexmark(text)).isInstanceOf(StackOverflowError.class);
    }
}
