package io.patterndocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Anchors, math and images as MkDocs and GitHub authors write them. */
class OtherToolsTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
            {}                   § BFS / DFS⏎Café⏎Code⏎Code⏎Code  § bfs--dfs bfs-dfs café cafe code code-1 code_1 code-2 code_2
            {}                   § 視窗⏎指標                       § 視窗 _1 指標 _2
            {}                   § A / B⏎A B⏎C⏎D {#c_1}⏎C         § a--b a-b a-b_1 c c_1 c-1 c_2
            {separator: _}       § Two sum                        § two-sum two_sum
            {slugify: !!python/name:markdown.extensions.toc.slugify_unicode } § Café / 視窗 § café--視窗 café-視窗
            {slugify: !!python/name:pymdownx.slugs.uslugify }                 § `set<int>` 視窗 § setint-視窗 set-視窗
            {slugify: !!python/object/apply:pymdownx.slugs.slugify {}}        § Two Sum § two-sum Two-Sum
            {slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower, percent_encode: true}}} § É § é %C3%A9
            """)
    void mkDocsAnchorsWorkBesideOurs(String toc, String headings, String ids) {
        Tree tree = new Tree(root)
                .file("mkdocs.yml", "site_name: S\nmarkdown_extensions:\n- toc: " + toc)
                .file("docs/index.md", "# Top\n\n## " + headings.replace("⏎", "\n\n## "));
        tree.build("--strict");
        assertThat(tree.main("index.html").select("h2[id], h2 [id]").eachAttr("id"))
                .containsExactly(ids.split(" ", -1));
    }

    @Test
    void aLinkToAnMkDocsAnchorIsSoundOnlyUnderMkDocs() {
        Tree tree = new Tree(root).file("docs/index.md", "# Café\n\n[a](#cafe)\n");
        assertThat(tree.findings()).containsExactly("docs/index.md:3 broken-anchor");
        assertThat(tree.file("mkdocs.yml", "site_name: S\n").findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', emptyValue = "", textBlock = """
            \\[ a_1 * b_1 \\]                    § a_1 * b_1
            \\[a_1 * b_1\\]                      § a_1 * b_1
            so⏎\\[ total *⏎rest * 2 \\]⏎holds    § total * rest * 2
            so \\[ a_1 * b_1 \\] holds           § a_1 * b_1
            \\begin{align*}⏎a \\\\ b⏎\\end{align*} § \\begin{align*} a \\\\ b \\end{align*}
            the $\\text{U}$s and a $($           § \\text{U} (
            \\[1\\]                              § ''
            \\[see above\\]                      § ''
            dp\\[i_1\\] and \\[a, b\\]           § ''
            """)
    void arithmatexFormsAreMath(String markdown, String tex) {
        assertThat(Jsoup.parse(Rendering.html(markdown.replace('⏎', '\n')))
                        .select(".math")
                        .text())
                .isEqualTo(tex);
    }

    @Test
    void anAbbreviationIsMarkedWhereverItIsAWord() {
        assertThat(Rendering.html("BFS, `BFS` and BFSs\n\n*[BFS]: breadth-\"first\"\n"))
                .isEqualTo("<p><abbr title=\"breadth-&quot;first&quot;\">BFS</abbr>, <code>BFS</code> and BFSs</p>");
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void everyAddressOfASrcsetIsRebasedAndChecked(boolean sanitize) {
        Tree tree = new Tree(root)
                .file("site.toml", "[site]\nsanitize_html = " + sanitize)
                .file("docs/index.md", "# Home\n\n[a](a.md)\n")
                .file("docs/p.svg", "<svg/>")
                .file("docs/q,r.svg", "<svg/>")
                .file(
                        "docs/a.md",
                        "# A\n\n<img alt='' srcset='p.svg 1x,q,r.svg 2x,\n no.svg 3x'>\n\n![](p.svg#only-dark)\n");
        assertThat(tree.findings()).containsExactly("docs/a.md:4 broken-link");
        tree.build();
        Element page = tree.main("a/index.html");
        assertThat(page.select("img[srcset]").attr("srcset").replace("%2C", ","))
                .isEqualTo("../p.svg 1x, ../q,r.svg 2x, no.svg 3x");
        assertThat(page.select("img[src]").attr("src")).isEqualTo("../p.svg#only-dark");
    }

    @Test
    void sanitizingKeepsOnlyTheHarmlessAddressesOfASrcset() {
        assertThat(Rendering.html(Rendering.sanitized("<img srcset='javascript:a() 1x, p.svg 2x'>")))
                .isEqualTo("<img srcset=\"p.svg 2x\">");
    }

    @ParameterizedTest
    @CsvSource({"pic.svg", "notes.pdf"})
    void aFileThatASnippetLinksToIsPublishedWithTheGuide(String name) {
        Tree tree = Tree.withPattern(root)
                .file("mkdocs.yml", "site_name: S\nrepo_url: https://github.com/a/b\n")
                .file("meta/patterns/demo/" + name, "bytes")
                .file("meta/patterns/demo/a.md", "## A\n\n[pic](" + name + ")\n");
        tree.build();
        String href = tree.main("patterns/demo/index.html")
                .select("p > a:contains(pic)")
                .attr("href");
        assertThat(tree.read("site/patterns/demo/" + href)).isEqualTo("bytes");
    }

    @Test
    void aHeadingRightBelowAClosedElementIsTheTitle() {
        Rendered page =
                Rendering.render("<div align=center><div>\n- a\n</div></div>\n# Title\n<p></p>\n## Part\n*b*\n");
        assertThat(page.headings()).extracting(Rendered.Heading::text).containsExactly("Title", "Part");
        assertThat(Rendering.html(page))
                .startsWith("<div align=center><div>\n- a\n</div></div>\n<h1")
                .endsWith("<p><em>b</em></p>");
    }
}
