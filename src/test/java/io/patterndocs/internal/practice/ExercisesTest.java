package io.patterndocs.internal.practice;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.samples.FourProblems;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which pages get the practice editor, and what is published for it. */
class ExercisesTest {
    private static final String EXAMPLE = "Input: `nums = [1,2], k = 3`\nOutput: `true`\n\n";
    private static final String PROBLEM = "id = '0001'\ntitle = 'Total'\nhints = ['Add.']\n";
    private static final String TOTAL = "site/assets/practice/problems/0001_total";

    @TempDir
    Path root;

    private Tree tree() {
        return FourProblems.in(root)
                .file("site.toml", "[practice]\n")
                .file("meta/problems/0001_total.toml", PROBLEM + "examples = [{input = 'nums = [1]', output = '1'}]\n");
    }

    private static Element main(Tree tree, String address) {
        return Jsoup.parse(tree.read("site/" + address + "/index.html")).expectFirst("main");
    }

    private static Datum content(Tree tree, String file) {
        return Literals.value(tree.read(file).split(" = ", 2)[1]).orElseThrow();
    }

    private static Datum task(Tree tree, String address) {
        return content(
                        tree,
                        "site/" + main(tree, address).expectFirst(".practice").attr("data-practice"))
                .get("task");
    }

    @Test
    void withoutTheTableThereIsNoEditor() {
        Tree tree = tree().file("site.toml", "");
        tree.build();

        assertThat(main(tree, "problems/0001_total").select("#practice")).isEmpty();
        assertThat(tree.has("site/assets/practice") || tree.has("site/assets/theme/ace"))
                .isFalse();
    }

    @Test
    void aPlainBuildPutsItAboveTheHintsAndRunsNoCode() {
        Tree tree = tree().file("site.toml", "[practice]\n[runner]\npython = './no-python'\n");
        tree.build();

        assertThat(main(tree, "problems/0001_total")
                        .select("#examples, #practice, #hints")
                        .eachAttr("id"))
                .containsExactly("examples", "practice", "hints");
        assertThat(task(tree, "problems/0001_total").get("python").text())
                .isEqualTo("class Solution:\n    def total(self, nums):\n        pass\n");
        assertThat(tree.has(TOTAL + ".cases.js") || tree.has("site/assets/practice/python.js"))
                .isFalse();
        assertThat(tree.has("site/assets/theme/licenses/ace.txt")).isTrue();
    }

    @Test
    void verifyingAddsTheCasesInAFileOfBoundedSize() {
        Tree tree = tree().file("meta/problems/0001_total.toml", PROBLEM)
                .file(
                        "generators/0001_total.py",
                        "def generate(count, seed): return (str([n] * 9000) for n in range(count))");
        tree.build();
        assertThat(main(tree, "problems/0001_total").select("#practice")).isEmpty();

        tree.build("--verify");

        assertThat(main(tree, "problems/0001_total").select("#practice")).hasSize(1);
        assertThat(tree.read(TOTAL + ".cases.js").length()).isBetween(100_000, PracticeCases.MOST_BYTES);
        assertThat(content(tree, TOTAL + ".cases.js")
                        .items()
                        .get(0)
                        .get("expected")
                        .text())
                .isEqualTo("6\n");
    }

    @Test
    void onlyTheModulesThatAScriptImportsArePublished() {
        Tree tree = tree().file("solutions/0001_total.py", "from tools.lists import (a,\n b)\n" + FourProblems.TOTAL)
                .file("tools/__init__.py", "")
                .file("tools/lists.py", "from . import nodes as n\nfrom ... import outside\n")
                .file("tools/nodes.py", "")
                .file("tools/private.py", "");
        tree.build();

        assertThat(((Datum.Dict) content(tree, TOTAL + ".script.js")).members())
                .containsOnlyKeys("solutions/0001_total.py", "tools/__init__.py", "tools/lists.py", "tools/nodes.py");
    }

    @Test
    void aPlainPageGetsItAboveItsSolutionsWithTheirTypes() {
        Tree tree = tree().file("docs/a.md", "# A\n\n" + EXAMPLE + """
                ## Practice

                ```java
                class Solution { public boolean has(int[] nums, int k) { return k > nums.length; } }
                ```
                """);
        tree.build();

        assertThat(main(tree, "a").select("h2, .practice").eachAttr("id"))
                .containsExactly("practice:editor", "theme:practice", "practice");
        assertThat(task(tree, "a").get("python").text()).contains("def has(self, nums: list[int], k: int) -> bool:");
        assertThat(task(tree, "a").get("javascript").text())
                .contains("@param {number[]} nums", "function has(nums, k)");
    }

    @Test
    void aPageGetsNoEditorUnlessItHasOneProblemAndWantsIt() {
        Tree tree = tree().file("docs/two.md", "# Two\n\n## One\n\n" + EXAMPLE + "## Other\n\n" + EXAMPLE)
                .file("docs/one.md", "# One\n\n" + EXAMPLE)
                .file("docs/off.md", "---\npractice: false\n---\n# Off\n\n" + EXAMPLE)
                .file("docs/program.md", "# Program\n\nInput: `1 2`\nOutput: `3`\n");
        tree.build();

        assertThat(task(tree, "one").get("python").text()).startsWith("def solve(nums, k):");
        assertThat(main(tree, "off").select(".practice")).isEmpty();
        assertThat(main(tree, "two").select(".practice")).isEmpty();
        assertThat(main(tree, "program").select(".practice")).isEmpty();
    }

    @Test
    void aDesignsStarterDoesNotGiveTheApproachAway() {
        Tree tree = tree().file("meta/problems/0002_min_stack.toml", "id = '0002'\ntitle = 'Min'\n")
                .file("solutions/0002_min_stack.py", """
                        SOLUTIONS = {"default": {"class": "MinStackSorted"}, "other": {"class": "MinStackSmart"}}
                        class MinStackSorted:
                            def __init__(self): self.all = []
                            def _sort(self): self.all.sort()
                            def push(self, x): self.all.append(x); self._sort()
                            def getMin(self): return self.all[0]
                        MinStackSmart = MinStackSorted
                        def solve():
                            stack = MinStackSorted()
                            print([stack.push(x) or stack.getMin() for x in eval(input())])
                        """);
        tree.build("--verify");

        assertThat(task(tree, "problems/0002_min_stack").get("python").text())
                .startsWith("class MinStack:")
                .contains("def push(self, x)", "def getMin(self)")
                .doesNotContainIgnoringCase("sort");
    }

    @Test
    void aFolderOfPyodideIsCopied() {
        Tree tree = tree().file("site.toml", "[practice]\npyodide = 'node_modules/pyodide'\n")
                .file("node_modules/pyodide/pyodide.mjs", "loader")
                .file("node_modules/pyodide/pyodide.asm.wasm", "code");
        tree.build();

        assertThat(tree.read("site/assets/pyodide/pyodide.asm.wasm")).isEqualTo("code");
        assertThat(content(tree, "site/assets/practice/settings.js")
                        .get("pyodide")
                        .text())
                .isEqualTo("assets/pyodide/");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pyodide = "docs/none"           | which has no pyodide.mjs
            pyodide = "../pyodide"          | inside the project
            pyodide = "javascript:alert(1)" | http or https
            pyodide = ["a"]                 | "pyodide" must be
            """)
    void aBadSettingIsAnErrorAtItsLine(String setting, String cause) {
        Cli.Result result =
                tree().file("site.toml", "[practice]\n" + setting + "\n").site("build");

        assertThat(result.status()).isNotZero();
        assertThat(result.err()).contains("site.toml:2:", cause);
    }
}
