package io.patterndocs.samples;

import static io.patterndocs.runner.Workshop.report;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import io.patterndocs.runner.Workshop;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PythonSamplesTest {
    private static final String SNIPPET = "meta/patterns/demo/0001-add.md";

    @TempDir
    Path root;

    /** The first fence is at line 3 of the snippet. */
    private Workshop.Report check(String markdown) {
        return check(Workshop.withAdd(root), markdown);
    }

    private static Workshop.Report check(Tree tree, String markdown) {
        return report(tree.file(SNIPPET, "## Add\n\n" + markdown), "test", "--only", "samples");
    }

    private static String fence(String words, String code) {
        return "```python " + words + "\n" + code + "\n```\n\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Solution:\n    def addUp(self, a, b): return a OP b",
                "class Other:\n    @staticmethod\n    def add_up(a, b): return a OP b",
                "def add_up(x, y): return x OP y",
                "def addUp(self, a, b): return self.part(a) OP b\ndef part(self, a): return a",
                "def add_up(a: Unknown, b: List[int]): return reduce(lambda x, y: x OP y, deque([a, b]))",
                "def add_up(a, b): return twice(a) OP b - a\nprint(add_up(1, 2))",
                "class Right:\n    def addUp(self, a, b): return a + b\nclass Second:\n    def addUp(self, a, b): return a OP b"
            })
    void aBoundSamplePassesAndOneWrongCharacterFailsIt(String code) {
        String right = fence("", code.replace("OP", "+"));
        int second = 3 + (int) right.lines().count();
        var report = check(right + fence("", code.replace("OP", "*")));
        assertThat(report.samples()).containsExactly("3 cases pass", second + " cases fail");
        assertThat(report.findings())
                .singleElement()
                .asString()
                .startsWith(second + " sample-failed")
                .contains("fails 0001_add_", "expected ", ", got ");
        assertThat(report.rows("diagnostics", "file")).containsExactly(SNIPPET);
        assertThat(report.status()).isEqualTo(1);
    }

    @Test
    void whatDoesNotSolveTheProblemIsOnlyParsed() {
        var report = check(fence("", "def half(a): return 1 / 0") + fence("", "return x") + fence("skip", "for all x")
                + "```\nnot ( code\n```\n");
        assertThat(report.samples()).containsExactly("3 syntax pass", "7 syntax pass", "11 syntax skip");
        assertThat(report.status()).isZero();
    }

    @Test
    void lostIndentationIsAWarningAtItsLine() {
        var report = check("- item\n\n  ```python\n  def f():\n  return 1\n  ```\n");
        assertThat(report.rows("diagnostics", "severity", "code", "line", "column"))
                .containsExactly("warning sample-syntax 7 3");
        assertThat(report.status()).isZero();
        assertThat(report(new Tree(root), "test", "--strict").status()).isEqualTo(1);
    }

    @Test
    void aCrashNamesTheSnippetsLine() {
        assertThat(check(fence("", "def add_up(a, b):\n    c = a\n    d = b\n    return [c][d]"))
                        .findings())
                .containsExactly("7 sample-failed add_up fails 0001_add_1: IndexError: list index out of range");
    }

    @Test
    void aSampleSeesEarlierDefinitionsButNotTheirDemonstrationsOrWrongWays() {
        var report = check(fence(
                        "",
                        "TABLE = []\nfor i in range(9): TABLE.append(i)\ndef look(i): return TABLE[i]\nwhile True: pass")
                + fence("fails", "def look(i): return 0\nassert look(1) == 1")
                + fence("", "def add_up(a, b): return look(a) + b"));
        assertThat(report.samples()).containsExactly("3 syntax pass", "10 run pass", "15 cases pass");
    }

    @Test
    void aNamedProblemMustBind() {
        Tree tree = Workshop.withAdd(root)
                .file(
                        "docs/a.md",
                        fence("problem=1", "def add_up(a, b): return a + b")
                                + fence("problem=0001", "def plus(a, b): return a + b")
                                + fence("problem=9", "x = 1")
                                + fence("", "def add_up(a, b): return 0"));
        var report = check(tree, "");
        assertThat(report.samples())
                .containsExactly("1 cases pass", "5 cases error", "9 cases error", "13 syntax pass");
        assertThat(report.rows("diagnostics", "code", "hint").get(0))
                .isEqualTo("bad-sample define addUp with 2 parameters");
    }

    @Test
    void aWrongWayMustFail() {
        var report = check(fence("fails", "def add_up(a, b): return a * b")
                + fence("fails", "def add_up(a, b): return a + b")
                + fence("run fails", "print(1)"));
        assertThat(report.samples()).containsExactly("3 cases pass", "7 cases fail", "11 run fail");
    }

    @Test
    void aRunMustPrintItsOutput() {
        String output = "```output\n4\n```\n\n";
        var report = check(fence("run", "if __name__ == '__main__': print(2 + 2)") + output + fence("run", "print(5)")
                + output + fence("run", "print(5)") + "Prose.\n\n" + output + fence("run", "x = 1\nx.y"));
        assertThat(report.samples()).containsExactly("3 run pass", "11 run fail", "19 run pass", "29 run error");
        assertThat(report.findings().get(0)).endsWith("expected 4, got 5");
        assertThat(report.findings().get(1)).startsWith("25 unchecked-sample");
        assertThat(report.findings().get(2)).startsWith("31 sample-failed this sample fails: AttributeError");
    }

    @Test
    void doctestsFailAtTheirPrompt() {
        var report =
                check(fence("", "def f(x):\n    '''\n    >>> f(1)\n    1\n    >>> f(2)\n    3\n    '''\n    return x")
                        + fence("", ">>> y = f(7)\n>>> y\n7")
                        + fence("", ">>> y\n7\n>>> z"));
        assertThat(report.samples()).containsExactly("3 run fail", "14 run pass", "20 run error");
        assertThat(report.findings().get(0))
                .isEqualTo(
                        "8 sample-failed this sample fails: the example `f(2)` gives another result: expected 3, got 2");
        assertThat(report.findings().get(1)).startsWith("23 ").contains("NameError");
    }

    @Test
    void unitTestsFailAtTheirAssertion() {
        String test =
                "import unittest\nclass T(unittest.TestCase):\n    def test_it(self):\n        self.assertEqual(twice(2), N)\nunittest.main()";
        var report = check(fence("", test.replace("N", "4")) + fence("", test.replace("N", "5")));
        assertThat(report.samples()).containsExactly("3 run pass", "11 run fail");
        assertThat(report.findings())
                .containsExactly("15 sample-failed this sample fails: T.test_it: AssertionError: 4 != 5");
    }

    @Test
    void anIncludedClassIsJudgedOnItsOwnProblemOncePerFile() {
        Tree tree = Workshop.withAdd(root)
                .file(Workshop.SOLUTION, Workshop.ADD.replace("b + a", "b / 0"))
                .file(
                        "shared.md",
                        "```python include=0001_add::Solution\n```\n\n```python include=0001_add::Swapped\n```\n")
                .file("docs/a.md", "{% include-markdown \"../shared.md\" %}\n")
                .file("docs/b.md", "{% include-markdown \"../shared.md\" %}\n");
        var report = check(tree, "");
        assertThat(report.samples()).containsExactly("1 cases pass", "4 cases error");
        assertThat(report.rows("diagnostics", "file", "line", "message"))
                .singleElement()
                .asString()
                .startsWith("shared.md 4 Swapped fails")
                .endsWith("(at solutions/0001_add.py:18)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "JUDGE_FUNC = lambda actual, expected, text: actual == sum(map(int, text.split()))",
                "JUDGE_FUNC = lambda actual, expected, text: expected is None or actual == expected",
                "JUDGE_FUNC = lambda actual, expected, text: actual == expected"
            })
    void withoutCasesGeneratedInputsJudge(String judge) {
        Tree tree = Workshop.withAdd(root)
                .delete("tests")
                .file(Workshop.SOLUTION, Workshop.ADD + judge)
                .file("generators/0001_add.py", Workshop.GENERATOR);
        assertThat(check(
                                tree,
                                fence("", "def add_up(a, b): return a + b")
                                        + fence("", "def add_up(a, b): return a - b"))
                        .samples())
                .containsExactly("3 cases pass", "7 cases fail");
    }

    @Test
    void aCrashInTheHarnessIsAnErrorAtTheFence() {
        // The solution breaks a function that the harness needs to find its methods.
        Tree tree = Workshop.withAdd(root)
                .file(Workshop.SOLUTION, "import inspect\ninspect.unwrap = None\n" + Workshop.ADD);
        var report =
                check(tree, fence("", "def add_up(a, b): return a + b") + fence("fails", "def add_up(a, b): return 0"));
        assertThat(report.samples()).containsExactly("3 cases error", "7 cases error");
        assertThat(report.findings())
                .hasSize(2)
                .allMatch(it -> it.contains("bad-sample") && it.contains("the harness crashed"));
    }

    @Test
    void withNothingToJudgeByASampleIsSkipped() {
        var report = check(Workshop.withAdd(root).delete("tests"), fence("", "def add_up(a, b): return 0"));
        assertThat(report.samples()).containsExactly("3 cases skip");
        assertThat(report.status()).isZero();
    }

    @Test
    void aSampleThatSolveNeverUsesProvesNothing() {
        Tree tree = Workshop.withAdd(root)
                .file(Workshop.SOLUTION, Workshop.ADD.replace("get_solver(SOLUTIONS).addUp(a, b)", "a + b"));
        assertThat(check(tree, fence("", "def add_up(a, b): return 0")).samples())
                .containsExactly("3 cases skip");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "SOLUTIONS = {'default': {'class': 'Box'}}"})
    void aDesignProblemBindsByItsClass(String table) {
        String box =
                "class Box:\n    def __init__(self, a): self.a = a\n    def put(self, b): self.a += b\n    def get(self): return self.a\n";
        String solve = "\ndef solve():\n    box = Box(int(input()))\n    box.put(int(input()))\n    print(box.get())\n";
        Tree tree = Workshop.withAdd(root).file(Workshop.SOLUTION, box + table + solve);
        assertThat(check(
                                tree,
                                fence("", box)
                                        + fence("", box.replace("Box", "Crate").replace("+=", "*=")))
                        .samples())
                .containsExactly("3 cases pass", "11 cases fail");
    }
}
