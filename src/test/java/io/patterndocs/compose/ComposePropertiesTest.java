package io.patterndocs.compose;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.Markdown;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Page;
import io.patterndocs.model.PatternFolder;
import io.patterndocs.model.Text;
import io.patterndocs.source.Project;
import io.patterndocs.source.Projects;
import io.patterndocs.source.PythonSymbols;
import io.patterndocs.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ComposePropertiesTest {
    private static final Project PROJECT =
            Projects.load(new Sources(Path.of("src/main/resources/serve")), Cache.inMemory(), new Diagnostics());

    private static final List<String> BLOCKS = List.of(
            "## Title",
            "## Title",
            "### Sub",
            "# Top",
            "## `a_b` and **c**",
            "## 1. Numbered",
            "## 中文 🎯",
            "## Closed ##",
            "## a [b] <c>",
            "##",
            "Under\n---",
            "Over\n===",
            "text",
            "text",
            "",
            "",
            "",
            "---",
            "- item",
            "1. item",
            "  indented",
            "    code",
            "> quote",
            "> ## Quoted",
            "```",
            "```py",
            "~~~",
            "````",
            "  ```",
            "> ```",
            "<!--",
            "-->",
            "<div>",
            "</div>",
            "<pre>",
            "</pre>",
            "!!! note",
            "    ## Inside",
            "=== \"Tab\"",
            "| a | b |\n|---|---|",
            "\t## Tabbed",
            "- ## Item");

    @Provide
    Arbitrary<List<String>> snippets() {
        return Arbitraries.of(BLOCKS)
                .list()
                .ofMaxSize(10)
                .map(blocks -> String.join("\n", blocks))
                .list()
                .ofMinSize(1)
                .ofMaxSize(3);
    }

    private static Page compose(List<String> snippets) {
        List<Text> texts = IntStream.range(0, snippets.size())
                .mapToObj(i -> Text.of(i + ".md", 1, snippets.get(i)))
                .toList();
        PatternFolder pattern = new PatternFolder(
                "demo", "", texts.subList(0, 1), texts.subList(1, texts.size()), List.of(), "docs/patterns/demo.md");
        return Composer.compose(
                pattern, "demo", new SnippetEditor(PROJECT, pattern.output(), new Diagnostics()), PROJECT);
    }

    @Property(seed = "1", tries = 1500)
    void noLineOfASnippetIsLostAndEachMapsBackToItsPlace(@ForAll("snippets") List<String> snippets) {
        Text guide = compose(snippets).text();
        List<String> composed = guide.content().lines().toList();
        for (int file = 0; file < snippets.size(); file++) {
            List<String> lines = snippets.get(file).lines().toList();
            for (int line = 0; line < lines.size(); line++) {
                String words =
                        lines.get(line).replaceAll("^[\\s#=-]*(1\\. )?", "").strip();
                String place = file + ".md:" + (line + 1) + ":1";
                assertThat(words.isEmpty()
                                || IntStream.range(0, composed.size())
                                        .anyMatch(i -> composed.get(i).contains(words)
                                                && guide.place(i + 1, 1)
                                                        .toString()
                                                        .equals(place)))
                        .as(place)
                        .isTrue();
            }
        }
    }

    @Property(seed = "2", tries = 1500)
    void everyContentsLinkHasItsAnchor(@ForAll("snippets") List<String> snippets) {
        Text guide = compose(snippets).text();
        Rendered rendered = Markdown.render(guide, false);
        List<String> anchors = Pattern.compile("(?m)^\\d+\\. \\[.*]\\(#(.*)\\)$")
                .matcher(guide.content())
                .results()
                .map(link -> link.group(1))
                .toList();
        assertThat(rendered.anchors())
                .as(guide.content())
                .contains("table-of-contents")
                .containsAll(anchors);
    }

    @Provide
    Arbitrary<String> debris() {
        return Arbitraries.of(
                        "{%",
                        "%}",
                        " include-markdown ",
                        "\"",
                        "'",
                        "'''",
                        "live.js",
                        "include=",
                        "::",
                        "start=",
                        "heading-offset=",
                        "1",
                        "```",
                        "`",
                        "\n",
                        "\n",
                        " ",
                        "\t",
                        ">",
                        "- ",
                        "#",
                        "@",
                        "\\",
                        "(",
                        ")",
                        "{",
                        "}",
                        ":",
                        ",",
                        "def a",
                        "class B",
                        "[^1]",
                        "](",
                        "\0",
                        "..",
                        "/")
                .list()
                .ofMaxSize(25)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "3", tries = 2000)
    void anyTextComposesAndYieldsOnlySymbolsThatItHolds(@ForAll("debris") String text) {
        assertThat(compose(List.of(text, text)).text().content()).endsWith("API Kernel: demo*\n");
        PythonSymbols symbols = new PythonSymbols(text);
        symbols.names()
                .forEach(name -> assertThat(text)
                        .contains(symbols.find(name).orElseThrow().code()));
    }
}
