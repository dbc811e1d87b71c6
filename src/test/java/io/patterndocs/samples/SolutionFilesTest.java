package io.patterndocs.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.patterndocs.cli.Tree;
import io.patterndocs.runner.Workshop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The source files beside a page are shown on it, and judged on its examples. */
class SolutionFilesTest {
    private static final String TWICE = "# Twice\n\nInput: n = 2\nOutput: 4\n\n## Follow up\n\nDo it in one step.\n";
    private static final String REST = "# Rest\n\nInput: head = [1,2]\nOutput: [2]\n";

    @TempDir
    Path root;

    private Tree tree() {
        return new Tree(root)
                .file("README.md", "# Notes\n")
                .file("1-twice/README.md", TWICE)
                .file("1-twice/NOTES.md", "")
                .file("1-twice/1-twice.py", "def twice(n):\n    return 2 * n  # ``` <b>\n");
    }

    private static List<String> verdicts(Workshop.Report report) {
        return report.rows("samples", "file", "level", "verdict");
    }

    @Test
    void aFindingNamesTheSourceFileAndItsLine() {
        var report = Workshop.report(
                tree().file(
                                "1-twice/Solution.java",
                                "class Solution {\n  int twice(int n) {\n    return n / 0;\n  }\n}"),
                "test");
        assertThat(verdicts(report))
                .containsExactly("1-twice/1-twice.py cases pass", "1-twice/Solution.java cases error");
        assertThat(report.rows("diagnostics", "file", "line")).containsExactly("1-twice/Solution.java 3");
    }

    @Test
    void thePageShowsEachFileInATabWithItsBadge() throws IOException {
        Tree tree = tree().file("1-twice/faster [\"2\"].py", "def twice(n): return n << 1");
        assertThat(tree.site("build", "--verify", "--strict").status()).isZero();
        Document page = Jsoup.parse(root.resolve("site/1-twice/index.html").toFile());
        assertThat(page.select(".tabs pre").eachText())
                .containsExactly("def twice(n):\n    return 2 * n  # ``` <b>", "def twice(n): return n << 1");
        assertThat(page.select(".tabs").text()).contains("1-twice.py", "faster __2__.py");
        assertThat(page.select(".tabs").text().split("passes 1 case", -1)).hasSize(3);
    }

    @Test
    void whatIsNoSolutionIsCountedAndTestsAreNot() throws IOException {
        Tree tree = tree().file("1-twice/test_twice.py", "def check(n): return 0")
                .file("1-twice/tools.py", "def show(a, b): print(a, b)")
                .file("1-twice/big.py", "x = 1\n".repeat(200_000))
                .file("1-twice/binary.py", "\0\1")
                .file("1-twice/twice.rb", "def twice(n) = 2 * n")
                .file("2-other/README.md", "# No examples\n")
                .file("2-other/other.py", "def other(n): return 0");
        var report = Workshop.report(tree, "test");
        assertThat(verdicts(report)).containsExactly("1-twice/1-twice.py cases pass");
        assertThat(report.rows("passed_over", "file", "reason"))
                .containsExactly(
                        "1-twice/big.py unreadable",
                        "1-twice/binary.py unreadable",
                        "1-twice/tools.py not-a-solution",
                        "1-twice/twice.rb language",
                        "2-other/other.py no-examples");
    }

    @Test
    void theFolderMustHaveExactlyOnePageWithExamples() {
        assertThat(verdicts(Workshop.report(tree().file("1-twice/NOTES.md", REST), "test")))
                .isEmpty();
    }

    @Test
    void aSettingTurnsBothOff() throws IOException {
        Tree tree = tree().file("site.toml", "[site]\nsolution_files = false\n[paths]\ndocs = '.'\n");
        assertThat(tree.site("test").out()).contains("Nothing to test.");
        assertThat(tree.site("build").status()).isZero();
        assertThat(root.resolve("site/1-twice/index.html")).content().doesNotContain("1-twice.py");
    }

    @Test
    void aFileThatThePageIncludesIsJudgedOnce() {
        Tree tree = tree().file("1-twice/README.md", "Input: n = 2\nOutput: 4\n\n```python include=1-twice.py\n```\n");
        assertThat(verdicts(Workshop.report(tree, "test"))).containsExactly("1-twice/README.md cases pass");
    }

    @Test
    void thePagesJudgeAppliesToItsFiles() {
        Tree tree = tree().file(
                        "1-twice/README.md",
                        "Input: n = 2\nOutput: 6\n\n```python judge\ndef judge(r, e, n): return r % 2 == 0\n```\n");
        assertThat(verdicts(Workshop.report(tree, "test"))).containsExactly("1-twice/1-twice.py cases pass");
    }

    @Test
    void theSuppliedNodesStandInForItsOwnAndOtherImportsLeaveItUnproved() {
        Tree tree = new Tree(root)
                .file("rest/README.md", REST)
                .file(
                        "rest/a.py",
                        "from ..lib.nodes import ListNode\ndef rest(head: ListNode) -> ListNode: return head.next")
                .file("rest/b.py", "from .lib import helper\ndef rest(head: ListNode): return helper(head)")
                .file(
                        "rest/c.java",
                        "package g.one;\nimport my.lib.ListNode;\nclass Solution { public ListNode rest(ListNode head) { return head.next; } }")
                .file(
                        "rest/d.cpp",
                        "#include \"../lib/ListNode.h\"\nListNode* rest(ListNode* head) { return head->next; }")
                .file(
                        "rest/e.js",
                        "const { ListNode } = require('../lib');\nconst rest = (head) => new ListNode(head.next.val);")
                .file(
                        "rest/f.js",
                        "import { ListNode } from '../lib.js';\nexport const rest = (head) => new ListNode(head.next.val);");
        var report = Workshop.report(tree, "test");
        assumeTrue(System.getenv("PATTERNDOCS_REQUIRE_TOOLCHAINS") != null
                || !report.rows("diagnostics", "code").contains("missing-runtime"));
        assertThat(report.rows("samples", "verdict"))
                .as("%s", report.findings())
                .containsExactly("pass", "skip", "pass", "pass", "pass", "pass");
    }
}
