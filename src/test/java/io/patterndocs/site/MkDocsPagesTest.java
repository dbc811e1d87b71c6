package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The titles, metadata and tags of pages that were written for MkDocs or for GitHub. */
class MkDocsPagesTest {
    @TempDir
    Path root;

    private Tree tree(String mkdocs) {
        return new Tree(root).file("mkdocs.yml", "site_name: Guides\n" + mkdocs).file("docs/index.md", "# Start\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Text.⏎⏎## Part                            | From the nav | Two sum II
            '# Own'                                   | Own          | Own
            <div align="center"></div>⏎⏎# Own         | Own          | Own
            - [Ad](https://example.org/)⏎⏎# [Own](/)  | Own          | Own
            <div></div>⏎# Own                         | Own          | Own
            <meta name=a>⏎<img src=//a/b.png>⏎# Own   | Own          | Own
            <h1 align="center">A &amp; <b>B</b></h1>  | A & B        | A & B
            '## Part⏎⏎# Appendix'                     | From the nav | Appendix
            ```sh⏎# comment⏎```                       | From the nav | Two sum II
            ---⏎title: Front⏎---⏎Text.                | Front        | Front
            """)
    void aPageHasItsOwnTitleElseItsNameInTheNavElseItsFilesName(String text, String inNav, String unlisted) {
        Tree tree = tree("nav:\n  - From the nav: a.md\n")
                .file("docs/a.md", text.replace('⏎', '\n'))
                .file("docs/two-sum-ii.md", text.replace('⏎', '\n'));
        Planned site = Planned.of(tree);

        assertThat(site.page("a/").title()).isEqualTo(inNav + " · Guides");
        assertThat(site.page("two-sum-ii/").title()).isEqualTo(unlisted + " · Guides");
        assertThat(site.texts("a/", "main h1")).hasSize(1);
        assertThat(site.text("llms.txt")).contains("[" + inNav + "]");
    }

    @Test
    void aFilesNameKeepsTheHyphensOfADateOrARange() {
        Planned site = Planned.of(tree("").file("docs/0000-0099/2024-01-31-week-2.md", "Text.\n"));
        assertThat(site.texts("0000-0099/2024-01-31-week-2/", "h1")).containsExactly("2024-01-31 week 2");
    }

    @Test
    void aStrayClosingTagLeavesTheRestOfThePageInItsPlace() {
        Planned site = Planned.of(tree("").file("docs/a.md", "# A\n\nOne</div>\n\n</div>\n\nTwo\n"));
        assertThat(site.texts("a/", ".shell > .page > main")).containsExactly("A One Two");
    }

    @Test
    void anUntitledIndexPageHasItsSectionsName() {
        Planned site = Planned.of(
                tree("nav:\n  - Dynamic programming: [dp/index.md]\n").file("docs/dp/index.md", "Text.\n"));
        assertThat(site.texts("dp/", "main h1")).containsExactly("Dynamic programming");
    }

    @Test
    void openingLinesOfKeysAreMetadataOnlyUnderMkDocs() {
        Tree tree =
                tree("").file("docs/a.md", "author: someone\nTitle: BFS: a\n    guide\norder: first\n\n[b](b.md)\n");
        Planned site = Planned.of(tree);
        assertThat(site.texts("a/", "main h1, main p")).containsExactly("BFS: a guide", "b");
        assertThat(site.findings()).containsExactly("docs/a.md:6:1 broken-link");

        assertThat(Planned.of(tree.delete("mkdocs.yml")).text("a/index.html")).contains("<p>author: someone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\nauthor: kept\n", "    author: kept\n", "Two words: kept\n", "---\nkept\n---\n"})
    void whatMkDocsDoesNotReadAsMetadataStays(String text) {
        assertThat(Planned.of(tree("").file("docs/a.md", text))
                        .texts("a/", "main")
                        .get(0))
                .contains("kept");
    }

    @Test
    void anyYamlTableIsFrontMatterUnderMkDocs() {
        Planned site = Planned.of(tree("").file("docs/a.md", "---\n作者: someone\ntitle: 背包\n---\nText.\n"));
        assertThat(site.texts("a/", "main")).containsExactly("背包 Text.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            title: BFS: a guide⏎tags:⏎  - Graphs              | 2 | Graphs BFS: a guide Text.
            tags: [Graphs]⏎summary: "open⏎title: 'BFS'        | 5 | Graphs BFS Text.
            title: [a, b]                                     | 2 | A Text.
            title: BFS⏎order: first                           | 3 | BFS Text.
            """)
    void badFrontMatterIsAWarningAndThePageKeepsWhatCanBeRead(String yaml, int line, String shown) {
        Tree tree = new Tree(root).file("docs/a.md", "---\n" + yaml.replace('⏎', '\n') + "\n---\nText.\n");
        tree.build();
        assertThat(tree.main("a/index.html").text()).isEqualTo(shown);
        assertThat(tree.findings()).containsExactly("docs/a.md:" + line + " bad-front-matter");
    }

    @Test
    void theRawTagsOfTheMacrosPluginAreRemovedOnlyIfItIsListed() {
        String page = "```cpp\npoints = {%raw%}{{0, 1}}{% endraw %};\n```\n";
        assertThat(Planned.of(tree("plugins: [macros]\n").file("docs/a.md", page))
                        .texts("a/", "pre"))
                .containsExactly("points = {{0, 1}};");
        assertThat(Planned.of(tree("")).texts("a/", "pre")).containsExactly("points = {%raw%}{{0, 1}}{% endraw %};");
    }

    private Tree tagged(String mkdocs) {
        return tree(mkdocs)
                .file("docs/graph/bfs.md", "---\ntags: [Shortest path, C++]\n---\n# BFS \\[1\\] *x* <3\n")
                .file("docs/dp.md", "tags: shortest path, <b>\n\n# DP\n");
    }

    @Test
    void eachTagOfAPageLeadsToTheListOfItsPages() {
        Planned site = Planned.of(tagged(""));

        assertThat(site.texts("dp/", ".page-tags a")).containsExactly("shortest path", "<b>");
        assertThat(site.texts("tags/pages/shortest-path/", "main li")).containsExactly("DP", "BFS [1] x <3");
        assertThat(site.texts("tags/pages/c++/", "main h1")).containsExactly("C++");
        assertThat(site.deadLinks()).isEmpty();
        assertThat(site.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <!-- material/tags -->                             | <b> DP C++ BFS [1] x <3 shortest path BFS [1] x <3 DP
            [TAGS]⏎⏎End.                                       | <b> DP C++ BFS [1] x <3 shortest path BFS [1] x <3 DP End.
            Start.                                             | Start. <b> DP C++ BFS [1] x <3 shortest path BFS [1] x <3 DP
            <!-- material/tags { scope: true } -->             | C++ BFS [1] x <3 Shortest path BFS [1] x <3
            <!-- material/tags { include: [C++] } -->          | C++ BFS [1] x <3
            <!-- material/tags others -->                      | <b> DP shortest path DP
            """)
    void aPageMayHoldTheIndexOfTags(String text, String shown) {
        Planned site =
                Planned.of(tagged("""
                        plugins:
                          - tags: {tags_file: graph/tags.md, listings_map: {others: {exclude: [C++]}}}
                        """).file("docs/graph/tags.md", "# Tags\n\n" + text.replace('⏎', '\n') + "\n"));

        assertThat(site.texts("graph/tags/", "main")).containsExactly("Tags " + shown);
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void theIndexOfTagsHasMaterialsAnchorsAndMovesNoFinding() {
        Planned site = Planned.of(tagged("").file("docs/tags.md", """
                ```
                <!-- material/tags -->
                ```

                <!-- material/tags -->

                [a](#tag:shortest-path) [b](b.md)
                """));

        assertThat(site.texts("tags/", "pre")).containsExactly("<!-- material/tags -->");
        assertThat(site.findings()).containsExactly("docs/tags.md:7:25 broken-link");
    }

    @Test
    void aSanitizedPageStillGetsTheIndexThatItsCommentAsksFor() {
        Planned site = Planned.of(tagged("")
                .file("site.toml", "site.sanitize_html = true\n")
                .file("docs/tags.md", "<!-- material/tags { include: [C++] } -->\n"));

        assertThat(site.texts("tags/", "main h2")).containsExactly("C++");
    }
}
