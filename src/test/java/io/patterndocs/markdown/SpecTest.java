package io.patterndocs.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.testutil.TestResources;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the specifications' examples. The theme's hooks, such as permalinks and wrappers, are set aside first. */
class SpecTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("^`{32} example[^\n]*\n(.*?)^\\.\n(.*?)^`{32}$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final String BLOCKS = "div|p|li|ul|ol|blockquote|table|thead|tbody|tr|td|th|h[1-6]|hr|br|pre";

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void commonMarkDeviatesOnlyWhereListed(String lineEnd) {
        assertThat(deviations(TestResources.readAsString(TestResources.getSpec()), 652, lineEnd))
                .containsExactly(28, 34, 171, 216, 312, 313, 602, 608, 611, 612);
    }

    @Test
    void gitHubDeviatesOnlyWhereListed() {
        assertThat(deviations(TestResources.readAsString(TestResources.getGfmSpec()), 672, "\n"))
                .containsExactly(
                        185, 292, 293, 330, 398, 426, 434, 435, 436, 473, 474, 475, 477, 610, 616, 619, 620, 652);
    }

    private static List<Integer> deviations(String spec, int count, String lineEnd) {
        List<Integer> deviations = new ArrayList<>();
        int number = 0;
        for (Matcher example = EXAMPLE.matcher(spec); example.find(); ) {
            number++;
            Rendered page = Rendering.render(example.group(1).replace('→', '\t').replace("\n", lineEnd));
            List<String> hrefs = page.links().stream()
                    .map(link -> link.target().isEmpty() ? "EMPTY" : link.target())
                    .toList();
            String actual =
                    normal(page.html(hrefs, Collections.nCopies(page.fences().size(), ""))
                            .replace("\"EMPTY\"", "\"\""));
            String expected = normal(example.group(2).replace('→', '\t'));
            if (!actual.equals(expected)) {
                deviations.add(number);
            }
        }
        assertThat(number).isEqualTo(count);
        return deviations;
    }

    private static String normal(String html) {
        Document page = Jsoup.parseBodyFragment(html.strip());
        page.outputSettings().prettyPrint(false);
        page.select("a.permalink").remove();
        page.select("h1, h2, h3, h4, h5, h6").removeAttr("id");
        page.select("img").removeAttr("loading");
        page.select("li.task").removeAttr("class");
        page.select("input").forEach(box -> box.replaceWith(new TextNode(box.hasAttr("checked") ? "☑" : "☐")));
        page.select("th[class], td[class]")
                .forEach(cell -> cell.attr("align", cell.className()).removeAttr("class"));
        for (Element code : page.select("div.code > pre > code")) {
            String language = code.closest("div.code").attr("data-lang");
            code.text(code.wholeText().isEmpty() ? "" : code.wholeText() + "\n")
                    .parent()
                    .removeAttr("tabindex");
            if (!language.isEmpty()) {
                code.attr("class", "language-" + language);
            }
        }
        page.select("div.code, div.table").unwrap();
        page.select("[href], [src]").forEach(link -> {
            String name = link.hasAttr("href") ? "href" : "src";
            link.attr(name, percentEncoded(link.attr(name)));
        });
        return page.body()
                .html()
                .replaceAll("\\s*(</?(?:" + BLOCKS + ")\\b[^>]*>)\\s*", "$1")
                .strip();
    }

    private static String percentEncoded(String address) {
        StringBuilder out = new StringBuilder();
        for (byte b : address.getBytes(UTF_8)) {
            out.append(
                    b <= ' ' || "\"\\[]`<>".indexOf(b) >= 0
                            ? "%" + HexFormat.of().withUpperCase().toHexDigits(b)
                            : (char) b);
        }
        return out.toString();
    }
}
