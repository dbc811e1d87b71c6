package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a learner finds on a problem's page and on the home page. */
class ProblemPageTest {
    private static final String PAGE = "problems/0076_minimum/";
    private static final String FILE = "meta/problems/0076_minimum.toml";
    private static final String SCRIPT = "solutions/0076_minimum.py";

    private Tree tree;

    @BeforeEach
    void createSite(@TempDir Path root) {
        tree = Planned.learning(root);
    }

    @Test
    void thePartsStandInTheOrderThatOneWorks() {
        Planned site =
                Planned.of(tree.file(SCRIPT, "class Solution:\n    pass\n").file(FILE, """
                title = "Minimum"
                url = "https://judge.example/76"
                patterns = ["window_unique"]
                statement = "Find the **least** `x`."
                constraints = ["`x < 5`"]
                answers = "several"
                hints = ["Count *first*."]
                [[examples]]
                input = "s = '<b>'"
                output = "1"
                [pattern_role]
                derives_from = "3"
                delta_summary = "Shrink while valid."
                [[solutions]]
                complexity = "O(n)"
                """));

        assertThat(site.texts(PAGE, ".statement strong, main h2, samp, .constraints code, .try"))
                .containsExactly(
                        "least",
                        "Example",
                        "s = '<b>'",
                        "1",
                        "Constraints",
                        "x < 5",
                        "Try it on judge.example",
                        "Hints",
                        "Solution",
                        "What next");
        assertThat(site.texts(PAGE, ".hints details:not([open])"))
                .containsExactly(
                        "Hint 1 of 5 The pattern Window unique",
                        "Hint 2 of 5 Its kernel Window A moving range.",
                        "Hint 3 of 5 What changes here Varies from 3. Longest Shrink while valid.",
                        "Hint 4 of 5 A closer look Count first.",
                        "Hint 5 of 5 What to aim for O(n)");
        assertThat(site.texts(PAGE, "#solutions:not([open]) #method-default pre"))
                .hasSize(1);
        assertThat(site.page(PAGE).text()).contains("Other outputs may be right too.");
        assertThat(site.page(PAGE).select("meta[name=description]").attr("content"))
                .isEqualTo("Find the least x.");
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void aSettingUnfoldsTheSolutions() {
        Planned site = Planned.of(tree.file("site.toml", "[site]\nreveal_solutions = true\n"));

        assertThat(site.texts("problems/0003_longest/", "#solutions[open] pre")).hasSize(1);
    }

    @Test
    void aStatementHasLinksImagesAndFormulasLikeAnyPage() {
        Planned site = Planned.of(tree.file("meta/problems/grid.svg", "<svg/>").file(FILE, """
                title = "Minimum"
                statement = '''
                See ![a grid](grid.svg) and [why](../../docs/patterns/window/intuition.md), for $n^2$.

                A [dead link](gone.md).
                '''
                """));

        assertThat(site.hrefs(PAGE, ".statement a[href]")).containsExactly("../../patterns/window/intuition/");
        assertThat(site.hrefs(PAGE, "link[href*=katex]")).hasSize(1);
        assertThat(site.findings()).containsExactly(FILE + ":5:3 broken-link");
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void theImagesOfEveryPassageArePublished() {
        Planned site = Planned.of(tree.file("meta/problems/a.svg", "<svg/>")
                .file("meta/problems/b.svg", "<svg/>")
                .file(FILE, """
                title = "Minimum"
                statement = "![a](a.svg)"
                hints = ["![b](b.svg)"]
                """));

        assertThat(site.page(PAGE).select("main img")).hasSize(2);
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void aSanitizedSiteCleansItsStatements() {
        Planned site = Planned.of(tree.file("site.toml", "[site]\nsanitize_html = true\n")
                .file(FILE, "title = 'A'\nstatement = 'Add <script>go()</script><b onclick=go()>up</b>.'"));

        assertThat(site.page(PAGE).select(".statement").html())
                .contains("<b>up</b>")
                .doesNotContain("go()");
    }

    @Test
    void aDocstringStaysTextAndLoadsNothing() {
        Planned site = Planned.of(tree.file(SCRIPT, """
                '''Return a*b*c as a List<Node>, with <code>x</code> and <script>go()</script>.

                Example 1:
                    <img src="https://pictures.example/a.png" onerror="go()">
                    <img src="javascript:go()">
                    Input: a = 1
                    Output: 2
                '''
                """));

        assertThat(site.texts(PAGE, ".statement"))
                .containsExactly("Return a*b*c as a List<Node>, with x and <script>go()</script>.");
        assertThat(site.page(PAGE).select("main img, main script, main em")).isEmpty();
        assertThat(site.hrefs(PAGE, ".worked-example a")).containsExactly("https://pictures.example/a.png");
    }

    @Test
    void aDocstringOfAnotherFormIsShownAsItIs() {
        Planned site = Planned.of(tree.file(SCRIPT, "'''\n# Odd <b>form</b>\n  `a`   b\n'''\n"));

        assertThat(site.page(PAGE).selectFirst(".statement pre").wholeText()).isEqualTo("# Odd <b>form</b>\n  `a`   b");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "roadmaps/more.toml | steps = [{problem = 999, title = 'Last Stone'}] | 999. Last Stone",
                "meta/patterns/window/0999-x.md | ## Variant: Last Stone (LeetCode 999) | 999. Last Stone",
                "meta/patterns/window/0999-x.md | ## LeetCode 999 - Last Stone | 999. Last Stone",
                "roadmaps/more.toml | steps = [{problem = '0999_last_stone'}] | 999. Last stone",
                "meta/patterns/window/_mapping.md | - LC 999: Last Stone (harder) | 999. Last Stone",
                "meta/patterns/window/_mapping.md | '| ID | Problem |\n|--|--|\n| 999 | Last Stone |' | 999. Last Stone",
                "meta/patterns/window/_mapping.md | '| Step | State |\n|--|--|\n| 999 | Last Stone |' | Problem 999",
                "meta/patterns/window/_mapping.md | '| Heap | 23. Merge, 999. Last Stone |' | 999. Last Stone",
                "meta/patterns/window/_mapping.md | LC 999: Shrink the window first. | Problem 999",
                "roadmaps/more.toml | steps = [{problem = 999}] | Problem 999"
            })
    void aProblemWithoutAFileTakesATitleFromElsewhere(String file, String text, String shown) {
        Planned site =
                Planned.of(tree.file("roadmaps/path.toml", "name = 'Empty'").file(file, text + "\n"));

        assertThat(site.texts("problems/0003_longest/", ".problems [data-problem=0999] > span"))
                .containsExactly(shown);
    }

    @Test
    void theHomePageSaysWhatThereIsAndOffersTheGeneralRoadmapFirst() {
        Planned site = Planned.of(
                tree.file("roadmaps/a.toml", "name = 'Narrow'\napi_kernel = 'Window'\nsteps = [{problem = 76}]"));

        assertThat(site.texts("", ".totals li")).containsExactly("1 pattern", "2 problems", "2 roadmaps");
        assertThat(site.texts("", ".resume-title, [data-step]:not([hidden]) .before-start"))
                .containsExactly("The path", "Start with 3. Longest", "Narrow", "Start with 76. Minimum");
        assertThat(site.page("").select(".cards [data-meter]").attr("data-meter"))
                .isEqualTo("0003");
    }

    @Test
    void authoredIndexesShowProgressToo() {
        Planned site = Planned.of(tree.file("docs/index.md", "# Mine\n").file("docs/patterns/README.md", "# All\n"));

        assertThat(site.texts("", ".resume-title, h1")).containsExactly("The path", "Mine");
        assertThat(site.page("patterns/").select("[data-meter]").attr("data-meter"))
                .isEqualTo("0003");
    }

    @Test
    void aMindMapMarksEveryKindOfLinkToAProblem() {
        Planned site = Planned.of(
                tree.file("site.toml", "[site]\nrepo_url = 'https://github.com/a/b'\nedit_uri = 'edit/main/docs/'\n")
                        .file(FILE, "title = 'Minimum'\nurl = 'https://judge.example/76/'")
                        .file("docs/index.md", """
                        ---
                        markmap: {}
                        ---
                        - [page](problems/0076_minimum/#solutions)
                        - [judge](https://judge.example/76/description/)
                        - [file](https://github.com/a/b/blob/main/solutions/0003_longest.py)
                        - `[in a code span](https://judge.example/76/)`
                            - `see [code](https://judge.example/76/)`
                        - [other](https://judge.example/7/)
                        """));

        assertThat(site.page("").select(".mind-map a[data-problem]").eachAttr("data-problem"))
                .containsExactly("0076", "0076", "0003", "0076");
    }
}
