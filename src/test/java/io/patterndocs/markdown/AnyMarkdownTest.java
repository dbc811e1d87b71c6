package io.patterndocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** What holds for any text, tried on strings of Markdown's own pieces. */
class AnyMarkdownTest {
    static final List<String> INLINE = List.of(
            " ",
            " ",
            "  ",
            "\t",
            "a",
            "B1",
            "é",
            "視",
            "🚀",
            "*",
            "**",
            "_",
            "__",
            "~~",
            "==",
            "`",
            "``",
            "\\",
            "\\(",
            "\\)",
            "$",
            "$$",
            "[",
            "]",
            "![",
            "](",
            "](u)",
            "(",
            ")",
            "[^1]",
            "<",
            ">",
            "<b>",
            "</b>",
            "<a href=\"u\">",
            "<img src=u ",
            "</a>",
            "<!--",
            "-->",
            "&amp;",
            "&#",
            "&",
            ";",
            "{",
            "}",
            "{#i}",
            "{: .c }",
            "=",
            "\"",
            "'",
            "|",
            "#",
            "-",
            ":",
            ".",
            "!",
            "www.",
            "http://",
            "@",
            "\0");
    static final List<String> BLOCK = List.of(
            "\n",
            "\n",
            "\n\n",
            "\n    ",
            "\n  ",
            "\n> ",
            "\n- ",
            "\n1. ",
            "- [ ] ",
            "\n# ",
            "\n---",
            "\n===",
            "\n```",
            "\n```py hl_lines=1\n",
            "\n~~~",
            "\n|-|-|\n",
            "\n|a|b|",
            "\n!!! note\n    ",
            "\n??? \"t\"",
            "\n=== \"t\"\n    ",
            "\n[^1]: ",
            "\n[a]: u",
            "\n> [!NOTE]",
            "\n$$\n",
            "\n\\[\n",
            "\n<div markdown>",
            "\n</div>",
            "\n<script>",
            "<table><td id=t>",
            " onclick=x ",
            "javascript:",
            "\r");

    @Provide
    Arbitrary<String> documents() {
        return Arbitraries.oneOf(Arbitraries.of(INLINE), Arbitraries.of(BLOCK))
                .list()
                .ofMaxSize(40)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<List<String>> headings() {
        return Arbitraries.of(INLINE)
                .list()
                .ofMaxSize(8)
                .map(pieces -> String.join("", pieces))
                .list()
                .ofMaxSize(6);
    }

    @Property(tries = 1000, seed = "1")
    void anyTextRendersWithItsPlacesInsideIt(@ForAll("documents") String markdown) {
        Rendered page = Rendering.render(markdown);
        List<String> lines = markdown.lines().toList();
        for (Rendered.Link link : page.links()) {
            assertThat(link.column()).isBetween(1, lines.get(link.line() - 1).length());
        }
        for (Rendered.Fence fence : page.fences()) {
            assertThat(lines.get(fence.line() - 1).substring(fence.column() - 1))
                    .containsPattern("^(```|~~~)");
        }
        assertThat(page.slots()).extracting(Rendered.Slot::offset).isSorted();
        assertThat(page.slots().stream().filter(slot -> !slot.fence()))
                .hasSameSizeAs(page.links())
                .allMatch(slot -> page.template().startsWith("=\"\"", slot.offset() - 2));
        assertThat(page.headings()).extracting(Rendered.Heading::id).doesNotHaveDuplicates();
    }

    @Property(tries = 500, seed = "2")
    void sanitizedTextHasNothingThatRuns(@ForAll("documents") String markdown) {
        for (Element element :
                Jsoup.parse(Rendering.html(Rendering.sanitized(markdown))).getAllElements()) {
            assertThat(element.tagName()).isNotEqualTo("script");
            assertThat(element.hasAttr("onclick")).isFalse();
            assertThat(element.attr("href").strip()).doesNotStartWith("javascript:");
        }
    }

    @Property(tries = 1000, seed = "3")
    void contentsListsAgreeWithThePage(@ForAll("headings") List<String> sources) {
        Rendered page = Rendering.render(
                sources.stream().map(source -> "## " + source + "\n").collect(Collectors.joining()));
        assertThat(page.headings()).extracting(Rendered.Heading::id).isEqualTo(HeadingIds.of(sources));
    }
}
