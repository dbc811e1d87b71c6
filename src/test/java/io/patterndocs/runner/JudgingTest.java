package io.patterndocs.runner;

import static io.patterndocs.runner.Workshop.report;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JudgingTest {
    private static final String ECHO = "import sys\ndef solve():\n    print(sys.stdin.read())\n";

    @TempDir
    Path root;

    private Tree echoing(String declarations, String... actualThenExpected) {
        Tree tree = new Tree(root).file("solutions/0001_echo.py", ECHO + declarations);
        for (int i = 0; i < actualThenExpected.length; i += 2) {
            tree.file("tests/0001_echo_" + (i / 2 + 1) + ".in", actualThenExpected[i]);
            if (actualThenExpected[i + 1] != null) {
                tree.file("tests/0001_echo_" + (i / 2 + 1) + ".out", actualThenExpected[i + 1]);
            }
        }
        return tree;
    }

    @Test
    void textIsComparedWithoutOuterSpaceOrLineEnds() {
        var report = report(
                echoing("", "a  \nb", "\na\nb \n\n", "a\n b", "a\nb", "[1, 2]", "[1,2]", "x", null, "é滑", "é滑"),
                "test");
        assertThat(report.verdicts()).containsExactly("pass", "fail", "fail", "skip", "pass");
        assertThat(report.rows("diagnostics", "hint").get(1)).contains("written differently");
        assertThat(report.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"sorted, pass fail fail pass", "set, pass fail pass pass"})
    void compareModesWorkOnTheOuterList(String mode, String verdicts) {
        Tree tree = echoing(
                "COMPARE_MODE = '" + mode + "'",
                "[[2],[1,3]]",
                "[[1,3],[2]]",
                "[[3,1]]",
                "[[1,3]]",
                "[1,1,2]",
                "[2,1]",
                "[null,[true]]",
                "[[true],null]");
        assertThat(report(tree, "test").verdicts()).containsExactly(verdicts.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sorted", "set"})
    void aNumberIsNotABoolean(String mode) {
        Tree tree = echoing(
                "COMPARE_MODE = '" + mode + "'",
                "[1,0.0]",
                "[true,false]",
                "[[1]]",
                "[[True]]",
                "1",
                "true",
                "[2.0,'a']",
                "[\"a\",2]");
        assertThat(report(tree, "test").verdicts()).containsExactly("fail", "fail", "fail", "pass");
    }

    @Test
    void onlyAJudgeThatSaysYesGivesAPass() {
        Tree tree = echoing(
                "JUDGE_FUNC = lambda actual, expected, text: eval(text)",
                "False, 'too short'",
                null,
                "True, 'fine'",
                null,
                "'wrong'",
                null,
                "[True, False]",
                null,
                "(x for x in [False])",
                null);
        var report = report(tree, "test");
        assertThat(report.verdicts()).containsExactly("fail", "pass", "error", "error", "error");
        assertThat(report.findings().get(0)).endsWith(": too short");
        assertThat(report.findings().get(1)).endsWith("the judge returned 'wrong', not True or False");
    }

    @Test
    void eachCaseDrawsItsOwnRandomNumbers() {
        Tree tree = echoing("", "1", "", "2", "", "3", "", "4", "", "5", "")
                .file("solutions/0001_echo.py", "import random\nprint(random.getrandbits(64))");
        assertThat(report(tree, "test").findings().stream().map(it -> it.replaceFirst(".*got ", "")))
                .hasSize(5)
                .doesNotHaveDuplicates();
    }

    @Test
    void anUnknownCompareModeIsAnError() {
        assertThat(report(echoing("COMPARE_MODE = 'sort'", "1", "1"), "test").findings())
                .singleElement()
                .asString()
                .contains("bad-solution", "exact, sorted, set");
    }

    @Test
    void theJudgeComesFirstAndGetsLiteralsOrStrings() {
        String judge = """
                COMPARE_MODE = 'set'
                def JUDGE_FUNC(actual, expected, text):
                    return (actual, expected, text) in [([1], (2,), '[1]\\n'), ('a b', None, 'a b\\n')]
                """;
        assertThat(report(echoing(judge, "[1]", "(2,)", "a b", null, "[3]", "[3]"), "test")
                        .verdicts())
                .containsExactly("pass", "pass", "fail");
    }

    @Test
    void printingJsonTrueToAJudgeThatWantsPythonTrueFailsWithAHint() {
        var report =
                report(echoing("JUDGE_FUNC = lambda actual, expected, text: actual == True", "true", "true"), "test");
        assertThat(report.verdicts()).containsExactly("fail");
        assertThat(report.rows("diagnostics", "hint"))
                .singleElement()
                .asString()
                .contains("the judge received the string 'true'");
    }

    @Test
    void casesComeInNumericOrderWithoutSavedFailures() {
        Tree tree = echoing("");
        for (String name : List.of("10", "9", "failed_1", "ii_1")) {
            tree.file("tests/0001_echo_" + name + ".in", "1").file("tests/0001_echo_" + name + ".out", "1");
        }
        assertThat(report(tree, "test").rows("cases", "case")).containsExactly("0001_echo_9", "0001_echo_10");
    }

    @Test
    void theWayACaseWasSavedDoesNotMatter() {
        Tree tree = Workshop.withAdd(root)
                .file("tests/0001_add_1.in", "\uFEFF2\r\n2")
                .file("tests/0001_add_1.out", "\uFEFF4\r\n".getBytes(StandardCharsets.UTF_16LE))
                .file("tests/0001_add_2.in", "\n\n5\r3\r");
        assertThat(report(tree, "test").verdicts()).hasSize(4).containsOnly("pass");
    }

    @Test
    void aLeadingBlankLineThatIsDataIsKept() {
        Tree tree = echoing("", "\nabc\n", "0").file("solutions/0001_echo.py", "print(len(input()))\n");
        assertThat(report(tree, "test").verdicts()).containsExactly("pass");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "print(input())",
                "COMPARE_MODE = 'set'\nprint(input())",
                "def solve():\n    print(input())\nsolve()\nJUDGE_FUNC = lambda a, e, t: a == 7",
                "import sys\nprint(input())\nsys.exit()",
                "import os\nprint(input(), flush=True)\nos._exit(0)",
                "import atexit\natexit.register(print, input())",
                "import threading, time\nthreading.Thread(target=lambda: (time.sleep(0.05), print(input()))).start()",
                "out = open(1, 'w')\nout.write(open(0).read())",
                "import sys\nsys.stdout.buffer.write(sys.stdin.buffer.read())\nsys.stdout.close()",
                "from __future__ import annotations\nif __name__ == '__main__':\n    x: Unknown = print(input())"
            })
    void aScriptEndsAsItWouldUnderPython(String script) {
        assertThat(report(echoing("", "7", "7").file("solutions/0001_echo.py", script), "test")
                        .verdicts())
                .containsExactly("pass");
    }

    @Test
    void theProjectsOwnRunnerAndItsRootAreImportable() {
        Tree tree = echoing("", "", "own root data")
                .file("solutions/_runner.py", "WHO = 'own'")
                .file("lib/where.py", "WHERE = 'root'")
                .file("data.txt", "data")
                .file(
                        "solutions/0001_echo.py",
                        "import _runner, lib.where\nprint(_runner.WHO, lib.where.WHERE, open('data.txt').read())");
        Map<String, String> before = tree.snapshot("");
        assertThat(report(tree, "test").verdicts()).containsExactly("pass");
        assertThat(tree.snapshot("")).isEqualTo(before);
    }

    @Test
    void aSolutionThatDoesNotParseIsOneFindingAtItsLine() {
        var report =
                report(Workshop.withAdd(root).file(Workshop.SOLUTION, Workshop.ADD.replace("a + b", "a +")), "test");
        assertThat(report.verdicts()).containsExactly("error", "error");
        assertThat(report.findings())
                .singleElement()
                .asString()
                .startsWith("14 bad-solution")
                .contains("SyntaxError");
    }
}
