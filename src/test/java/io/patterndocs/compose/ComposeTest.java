package io.patterndocs.compose;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComposeTest {
    private Tree tree;

    @BeforeEach
    void project(@TempDir Path root) {
        tree = Tree.withPattern(root);
    }

    private String with(String snippet) {
        return tree.file("meta/patterns/demo/0001-a.md", snippet).guide();
    }

    @Test
    void aGuideHasItsPartsBetweenRulesAndEndsInItsAttribution() {
        tree.file("meta/patterns/demo/_templates.md", "---\n\n## Templates\n\n### One\n\n---\n");
        assertThat(with("## First (a/b)\n\n### Step\n\n### Step\n")).isEqualTo("""
                # Demo

                > **API Kernel**: `Demo`

                An introduction.

                ## Table of Contents

                1. [Idea](#1-idea)
                2. [First (a/b)](#2-first-ab)
                3. [Templates](#3-templates)

                ---

                ## 1. Idea

                Text.

                ---

                ## 2. First (a/b)

                ### 2.1 Step

                ### 2.2 Step

                ---

                ## 3. Templates

                ### 3.1 One



                ---



                *Document generated for Guides — API Kernel: Demo*
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```\n## step\n```",
                "~~~py\n## step\n~~~",
                "````\n```\n## step\n```\n````",
                "  ```\n## step\n  ```",
                "- item\n\n  ```\n  ## step\n  ```",
                "> ```\n> ## step\n> ```",
                "!!! note\n    ```\n    ## step\n    ```",
                "    ## step",
                "<!--\n## step\n-->",
                "<pre>\n\n## step\n</pre>",
                "##step",
                "| a |\n|---|\n</pre>\n## step"
            })
    void aHeadingInCodeIsCode(String block) {
        assertThat(with("## Real\n\n" + block + "\n\n## After\n"))
                .contains(block, "3. [After](#3-after)")
                .doesNotContain("[step]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "'## 3Sum'; '## 2. 3Sum'; 2-3sum",
                "'##\u00A0No break'; '## 2. No break'; 2-no-break",
                "'##\u3000全形'; '## 2. 全形'; 2-全形",
                "'## 3. Foo'; '## 2. Foo'; 2-foo",
                "'## 1. Two Sum'; '## 2. 1. Two Sum'; 2-1-two-sum",
                "'## 875. Koko'; '## 2. 875. Koko'; 2-875-koko",
                "'## 1D DP'; '## 2. 1D DP'; 2-1d-dp",
                "'## 滑動視窗'; '## 2. 滑動視窗'; 2-滑動視窗",
                "'## lower_bound'; '## 2. lower_bound'; 2-lower_bound",
                "'## 🎯 Goal'; '## 2. 🎯 Goal'; 2--goal",
                "'  ##\tSpaced ##'; '## 2. Spaced ##'; 2-spaced",
                "'## A [link](https://example.org) _here_'; '## 2. A [link](https://example.org) _here_'; 2-a-link-here",
                "'## Mine {#own}'; '## 2. Mine {#own}'; own",
                "'## dp[i]]'; '## 2. dp[i]]'; 2-dpi",
                "'Underlined\n-----'; '## 2. Underlined'; 2-underlined"
            })
    void aHeadingKeepsItsTextAndHasOneAnchorEverywhere(String written, String numbered, String anchor) {
        assertThat(with(written + "\n\nText.\n")).contains("\n" + numbered + "\n\nText.", "](#" + anchor + ")");
        tree.file("docs/index.md", "[there](patterns/demo.md#" + anchor + ")\n").build("--strict");
        assertThat(tree.main("patterns/demo/index.html").getElementById(anchor).tagName())
                .isEqualTo("h2");
    }

    @Test
    void listedFilesComeFirstThenTheRestByName() {
        for (String name : List.of("0001-a", "0002-b", "0003-c", "_aside", "_templates", "_comparison", "_header2")) {
            tree.file("meta/patterns/demo/" + name + ".md", "## " + name + "\n");
        }
        tree.file("meta/patterns/demo/_config.toml", "problem_files = [\"0003-c.md\", \"0002-bb.md\"]\n");
        assertThat(tree.patterndocs().err())
                .contains(
                        "_config.toml:1:31: warning: there is no snippet \"0002-bb.md\"",
                        "did you mean \"0002-b.md\"?");
        assertThat(tree.guide())
                .containsSubsequence(
                        "2. _header2",
                        "3. 0003-c",
                        "4. 0001-a",
                        "5. 0002-b",
                        "6. _comparison",
                        "7. _templates",
                        "8. _aside");
    }

    @Test
    void aTitledSnippetIsFlatUnlessProblemsNest() {
        String snippet = "# Subsets\n\n## Idea\n\n### Detail\n\n## Code\n";
        assertThat(with(snippet)).contains("\n# Subsets\n", "## 2. Idea", "### 2.1 Detail", "## 3. Code");
        tree.file("site.toml", "[compose]\nnest_problems = true\n");
        assertThat(with(snippet))
                .contains(
                        "## 2. Subsets",
                        "### 2.1 Idea",
                        "\n#### Detail",
                        "### 2.2 Code",
                        "for NeetCode Practice Framework —");
    }

    @Test
    void theKernelIsTheFirstCandidateThatTheOntologyKnows() {
        tree.file(
                        "ontology/api_kernels.toml",
                        "[[api_kernels]]\nid = \"A\"\n[[api_kernels]]\nid = \"B\"\n[[api_kernels]]\nid = \"C\"\n")
                .file("ontology/patterns.toml", "[[patterns]]\nid = \"implied_x\"\napi_kernel = \"C\"\n")
                .file("site.toml", "[kernel_mapping]\nmapped = \"B\"\nplural = \"C\"\n")
                .file("meta/patterns/plural/_header.md", "> **API Kernels**: `A`, `B`\n")
                .file("meta/patterns/heading/_header.md", "## API Kernel: `B`\n")
                .file("meta/patterns/mapped/_header.md", "## API Kernel: `Nope`\n")
                .file("meta/patterns/implied/_header.md", "```\n## API Kernel: `A`\n```\n")
                .file("meta/patterns/bare/_header.md", "# Bare\n");
        Cli.Result list = tree.patterndocs("--list");
        assertThat(list.out())
                .isEqualTo(
                        "Available patterns:\n  bare -> bare\n  demo -> Demo\n  heading -> B\n  implied -> C\n  mapped -> B\n  plural -> A\n");
        assertThat(list.err())
                .contains("demo/_header.md:3:20: warning: the kernel \"Demo\"", "bare/_header.md:1:1: warning");
        assertThat(list.status()).isZero();
    }

    @Test
    void theOutputIsTheConfiguredPathOrTheFolderThatExists() {
        tree.file("docs/patterns/demo/intuition.md", "# Intuition\n").patterndocs();
        assertThat(tree.has("docs/patterns/demo/templates.md")).isTrue();
        tree.file("meta/patterns/demo/_config.toml", "[output]\nsubdirectory = \"x/y\"\nfilename = \"z.md\"\n")
                .patterndocs();
        assertThat(tree.has("docs/patterns/x/y/z.md")).isTrue();
    }

    @Test
    void checkShowsADiffAndValidateWritesNothing() {
        with("## Old\n");
        assertThat(tree.patterndocs("--check").status()).isZero();
        Map<String, String> before =
                tree.file("meta/patterns/demo/0001-a.md", "## New\n").snapshot("");
        Cli.Result check = tree.patterndocs("--check");
        assertThat(check.status()).isOne();
        assertThat(check.out()).contains("--- a/docs/patterns/demo.md", "-## 2. Old", "+## 2. New");
        assertThat(tree.patterndocs("--validate").status()).isZero();
        assertThat(tree.snapshot("")).isEqualTo(before);
    }

    @Test
    void everyFaultIsReportedInOneRunAndNothingIsWritten() {
        Map<String, String> before = tree.file("meta/patterns/headless/0001-a.md", "## A\n")
                .file("meta/patterns/broken/_header.md", Tree.HEADER)
                .file("meta/patterns/broken/_config.toml", "\nheader_files = [oops]\n")
                .file("meta/patterns/taken/_header.md", Tree.HEADER)
                .file("docs/patterns/taken.md", "My own words.\n")
                .snapshot("");
        Cli.Result result = tree.patterndocs();
        assertThat(result.status()).isOne();
        assertThat(result.err())
                .contains(
                        "headless/_header.md: error",
                        "[missing-header]",
                        "broken/_config.toml:2:17: error",
                        "[bad-toml]\n    header_files = [oops]\n" + " ".repeat(20) + "^",
                        "docs/patterns/taken.md: error");
        assertThat(tree.snapshot("")).isEqualTo(before);
        assertThat(tree.patterndocs("-p", "demo").status()).isZero();
    }

    @Test
    void anUnknownPatternGetsASuggestionAndAnUnknownFlagIsWrongUsage() {
        Cli.Result result = tree.patterndocs("--pattern", "deom");
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("did you mean \"demo\"?");
        assertThat(tree.patterndocs("--nope").status()).isEqualTo(2);
    }

    @Test
    void anOpenFenceDoesNotSwallowTheNextSnippet() {
        tree.file("meta/patterns/demo/0002-b.md", "## Next\n");
        assertThat(with("## A\n\n```python\nx = 1\n")).contains("x = 1\n```\n", "3. [Next](#3-next)");
        assertThat(tree.findings()).containsExactly("meta/patterns/demo/0001-a.md:3 unclosed-fence");
    }

    @Test
    void eachSnippetKeepsItsOwnFootnotes() {
        tree.file("meta/patterns/demo/0002-b.md", "## B\n\nSecond.[^1] `[^1]`\n\n[^1]: two\n");
        assertThat(with("## A\n\nFirst.[^1]\n\n[^1]: one\n"))
                .contains("First.[^1]\n", "Second.[^1-3] `[^1]`", "[^1-3]: two");
    }

    @Test
    void aLinkFromTheSnippetsFolderStillWorksFromTheGuides() {
        tree.file("meta/patterns/demo/figure.svg", "<svg/>").file("docs/patterns/other.md", "# Other\n");
        assertThat(with("## A\n\n![f](figure.svg) [o](other.md) `[f](figure.svg)`\n"))
                .contains("![f](../../meta/patterns/demo/figure.svg) [o](other.md) `[f](figure.svg)`");
    }

    @Test
    void anAngledLinkIsRebasedToo() {
        assertThat(tree.file("meta/patterns/demo/a b.svg", "<svg/>")
                        .file("meta/patterns/demo/a.md", "![f](<a b.svg>)\n")
                        .guide())
                .contains("![f](<../../meta/patterns/demo/a%20b.svg>)");
    }

    @Test
    void aSnippetLinksToItsOwnHeadingWithoutItsNumber() {
        tree.file("meta/patterns/demo/a.md", "## Solution\n")
                .file("meta/patterns/demo/b.md", "## Solution\n\n[mine](#solution)\n")
                .build("--strict");
        assertThat(tree.main("patterns/demo/index.html")
                        .selectFirst("a:containsOwn(mine)")
                        .attr("href"))
                .isEqualTo("#3-solution");
    }

    @Test
    void thePatternTableIsKeptCurrentAndTheRestOfTheFileAsItWas() {
        tree.file(
                "README.md",
                "\uFEFFMine\r\n\r\n<!-- patterns:start -->\r\nold\r\n<!-- patterns:end -->\r\n\r\nAlso mine\r\n");
        with("## A\n");
        assertThat(tree.read("README.md"))
                .startsWith("\uFEFFMine\r\n")
                .contains("| [Demo](docs/patterns/demo.md) | Demo | 1 |  |\r\n")
                .doesNotContain("old")
                .endsWith("-->\r\n\r\nAlso mine\r\n");
        assertThat(tree.patterndocs("--check").status()).isZero();
    }

    @Test
    void aTypedSubsectionNumberIsReplacedButAStepNumberStays() {
        assertThat(with("## 7. A\n\n### 7.1 B\n\n### 1. Step\n")).contains("## 2. A\n\n### 2.1 B\n\n### 2.2 1. Step\n");
    }

    @Test
    void aMinusSignOnItsOwnLineOfAFormulaIsNoUnderline() {
        assertThat(with("## A\n\n$$ f(n)\n-\ng(n) $$\n"))
                .contains("\n$$ f(n)\n-\ng(n) $$\n")
                .doesNotContain("3. ");
        tree.build("--strict");
        assertThat(tree.main("patterns/demo/index.html").select("div.math").text())
                .isEqualTo("f(n) - g(n)");
    }

    @Test
    void aLinkToTheSnippetsOwnHeadingHasTheNumberedAnchorInTheFile() {
        assertThat(
                        with(
                                "## Own\n\n### 視窗\n\n[up](#own) [ref][r] [wide](#%E8%A6%96%E7%AA%97) `[up](#own)` [far](#1-idea)\n\n[r]: #own\n"))
                .contains("[up](#2-own) [ref][r] [wide](#21-視窗) `[up](#own)` [far](#1-idea)\n\n[r]: #2-own\n");
    }

    @Test
    void aLinkIsRebasedWhereverTheRendererFindsOne() {
        tree.file("meta/patterns/demo/f.svg", "<svg/>");
        assertThat(with("## A\n\n> [r]: f.svg\n\n<img src='f.svg'> ![two\nlines](\nf.svg) `a\n[b](f.svg)`\n"))
                .contains(
                        "> [r]: ../../meta/patterns/demo/f.svg",
                        "src='../../meta/patterns/demo/f.svg'",
                        "(\n../../meta/patterns/demo/f.svg)",
                        "[b](f.svg)`");
    }

    @Test
    void theMarkdownCopyRewritesLinksButNotCode() {
        tree.file("docs/b.md", "# B\n")
                .file("docs/a.md", "# A\n\n[one][q] [two](\n  b/)\n\n```\n[q]: b/\n```\n\n[q]: b/\n")
                .build();
        assertThat(tree.read("site/a/index.md"))
                .isEqualTo("# A\n\n[one][q] [two](\n  ../b/index.md)\n\n```\n[q]: b/\n```\n\n[q]: ../b/index.md\n");
    }

    @Test
    void theLabelsOfTabsAreNeitherNumberedNorListed() {
        String tabs = "<!-- tabs:start -->\n\n### Java\n\na\n\n<!-- tabs:end -->\n";
        assertThat(with("## A\n\n" + tabs + "\n### B\n")).contains(tabs + "\n### 2.1 B\n");
        tree.build("--strict");
        assertThat(tree.main("patterns/demo/index.html").select(".tab").attr("data-title"))
                .isEqualTo("Java");
    }
}
