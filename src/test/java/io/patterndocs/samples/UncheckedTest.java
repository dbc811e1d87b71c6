package io.patterndocs.samples;

import static io.patterndocs.runner.Workshop.report;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import io.patterndocs.runner.Workshop;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing turns a check off, or claims more than it showed, without a word. */
class UncheckedTest {
    private static final String SNIPPET = "meta/patterns/demo/0001-add.md";

    @TempDir
    Path root;

    private Tree tree;

    @BeforeEach
    void oneProblem() {
        tree = Workshop.withAdd(root);
    }

    private List<String> hints(String... args) {
        return report(tree, args).rows("diagnostics", "line", "code", "hint");
    }

    @Test
    void agreeingWithItselfShowsOnlyThatItRan() {
        tree.delete("tests").file("generators/0001_add.py", Workshop.GENERATOR).file(SNIPPET, """
                ```python include=0001_add::Solution
                ```
                ```python include=0001_add::Swapped
                ```
                ```python
                class Solution:
                    def addUp(self, a, b): return a + b
                ```
                """);
        assertThat(report(tree, "test").samples()).containsExactly("1 run pass", "3 cases pass", "5 cases pass");
        Cli.Result own = tree.site("run", "1", "--generate-only", "2");
        assertThat(own.status()).isZero();
        assertThat(own.out()).contains("There is no judge, so method default only ran");
        assertThat(tree.site("run", "1", "-m", "swapped", "--generate-only", "2")
                        .out())
                .doesNotContain("only ran");

        tree.file(
                Workshop.SOLUTION,
                "JUDGE_FUNC = lambda got, _, text: got == sum(map(int, text.split()))\n" + Workshop.ADD);
        assertThat(report(tree, "test").samples()).startsWith("1 cases pass");
        assertThat(tree.site("run", "1", "--generate-only", "2").out()).doesNotContain("only ran");
    }

    @ParameterizedTest
    @CsvSource({
        "python rnu,run",
        "java fail,fails",
        "py inlcude=x,include",
        "python problme=1,problem",
        "pyhton run,python",
        "jvaa,java"
    })
    void aMisspeltWordOrLanguage(String info, String meant) {
        tree.file("docs/a.md", "```" + info + "\n```\n");
        assertThat(hints("test", "--only", "samples"))
                .containsExactly("1 unchecked-sample did you mean \"" + meant + "\"?");
        assertThat(report(tree, "test", "--only", "samples", "--strict").status())
                .isEqualTo(1);
    }

    @Test
    void otherWordsAndOtherOutputsAreLeftAlone() {
        tree.file("docs/a.md", """
                ```python title="a" linenums="1" hl_lines="1" #run1 .runs exec no_run file=a exclude=b
                ```
                ```cython
                ```
                ```pyhton skip
                ```
                ```python run
                ```

                Or from a shell:

                ```sh
                ```
                ```output
                ```
                """);
        assertThat(hints("test", "--only", "samples")).isEmpty();
    }

    @Test
    void anOutputThatIsNotCompared() {
        tree.file("docs/a.md", """
                ```python run
                ```
                It prints this.
                ```output
                ```
                ```python run
                ```
                ```ouput
                ```
                ```python run
                ```
                ```output
                ```
                """);
        assertThat(report(tree, "test", "--only", "samples").rows("diagnostics", "line", "code"))
                .containsExactly("4 unchecked-sample", "8 unchecked-sample");
    }

    @Test
    void aFenceInsideABlockOfHtml() {
        tree.file("docs/a.md", """
                <details><summary>Solution</summary>
                ```python
                def f(): pass
                ```
                ```sh
                ```
                </details>

                <!--
                ```python
                ```
                -->
                """);
        assertThat(report(tree, "test", "--only", "samples").rows("diagnostics", "line", "code"))
                .containsExactly("2 unchecked-sample");
        assertThat(report(tree, "check").rows("diagnostics", "file", "line", "code"))
                .contains("docs/a.md 2 foreign-markup", "docs/a.md 5 foreign-markup")
                .doesNotContain("docs/a.md 10 foreign-markup");
    }

    @Test
    void anInputWithoutAnOutputAndAMisspeltKey() {
        String fence = "```python\ndef twice(n): return 2 * n\n```\n";
        tree.file("docs/a.md", "Input: n = 5\nGives: 10\n\n" + fence)
                .file("docs/b.md", "---\nanswers: any_order\n---\nInput: n = 5\nExpected: 10\n\n" + fence);
        Workshop.Report report = report(tree, "test", "--only", "samples");
        assertThat(report.rows("diagnostics", "file", "line", "code"))
                .containsExactlyInAnyOrder("docs/a.md 1 unproved-sample", "docs/b.md 2 bad-value");
        assertThat(report.rows("samples", "file", "level", "verdict")).contains("docs/b.md cases pass");
    }

    @Test
    void aMisspeltMethod() {
        tree.file(SNIPPET, """
                ```python
                def add_pu(a, b): return 0
                class Mine:
                    def adUp(self, a, b): return 0
                def add_up2(a, b): return 0
                def add_op(a): return 0
                def add(a, b): return 0
                ```
                """);
        assertThat(hints("test", "--only", "samples"))
                .containsExactly(
                        "1 unproved-sample define addUp with 2 parameters",
                        "2 unchecked-sample did you mean \"add_up\"?",
                        "4 unchecked-sample did you mean \"addUp\"?");
    }

    @Test
    void caseFilesThatAreNeverJudged() {
        Stream.of(
                        "0001_ad_3.in",
                        "0001_ad_3.out",
                        "0001_add_4.in",
                        "0001_add_5.out",
                        "0001_add.in",
                        "0001_add_failed_1.in",
                        "requirements.in")
                .forEach(name -> tree.file("tests/" + name, "1\n1\n"));
        var report = report(tree, "test");
        assertThat(report.rows("diagnostics", "file", "code"))
                .containsExactly(
                        "tests/0001_ad_3.in unused-case", "tests/0001_add.in unused-case",
                        "tests/0001_add_4.in unused-case", "tests/0001_add_5.out unused-case");
        assertThat(report.rows("diagnostics", "hint")).startsWith("did you mean \"0001_add\"?");
        assertThat(report.verdicts()).startsWith("pass", "pass", "skip");
        assertThat(report(tree, "test", "1").rows("diagnostics", "file")).containsExactly("tests/0001_add_4.in");
    }

    @Test
    void includedCodeThatDoesNotParseIsReportedOnceAndIsNotPseudocode() {
        tree.file(Workshop.SOLUTION, Workshop.ADD.replace("a + b", "a +"))
                .file(SNIPPET, "```python include=0001_add::Solution\n```\n");
        assertThat(report(tree, "test").rows("diagnostics", "code")).containsExactly("bad-solution");
        tree.file("lib/x.py", "x = = 1\n").file(SNIPPET, "```python include=lib/x.py\n```\n");
        assertThat(hints("test", "--only", "samples"))
                .singleElement()
                .asString()
                .contains("sample-syntax")
                .doesNotContain("skip");
    }

    @Test
    void aWrongNameIsShownWhereItCanBeMended() {
        assertThat(report(tree, "run", "1", "-m", "x").findings())
                .containsExactly("4 unknown-name there is no method \"x\"; the methods are \"default\", \"swapped\"");
        tree.file("site.toml", "[runner]\n\npython = \"pyhton3\"\n");
        assertThat(hints("test"))
                .singleElement()
                .asString()
                .startsWith("3 missing-runtime")
                .contains("remove this key");
    }
}
