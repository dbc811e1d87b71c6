package io.patterndocs.samples;

import static io.patterndocs.runner.Workshop.report;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated inputs beside the cases, for samples and for a solution's other methods. */
class GeneratedInputsTest {
    private static final String SOLUTION = "solutions/0001_total.py";
    private static final String GENERATOR = "generators/0001_total.py";

    @TempDir
    Path root;

    private Tree tree;

    @BeforeEach
    void theProblems() {
        tree = FourProblems.in(root);
    }

    private Tree sample(String body) {
        return tree.file("docs/index.md", "```python problem=1\ndef total(nums): " + body + "\n```\n");
    }

    private Tree generating(String... inputs) {
        return tree.file(GENERATOR, "def generate(count, seed): return ['" + String.join("', '", inputs) + "']");
    }

    private static String withMethod(String body) {
        return FourProblems.TOTAL.replace("}}", "}, 'other': {'class': 'Other', 'method': 'total'}}")
                + "class Other:\n    def total(self, nums): " + body + "\n";
    }

    private List<String> findings() {
        return report(tree, "test", "1").rows("diagnostics", "severity", "code", "message");
    }

    @Test
    void theBadgeCountsDistinctInputsAndShowsTheFirst() {
        sample("return sum(nums)").build("--verify", "--no-cache");
        assertThat(tree.main("index.html").select(".proof-details").text())
                .isEqualTo("passes 1 case and 4 generated inputs First inputs Answers [1,2,3] 6 [-1] -1 [2,2] 4");
    }

    @Test
    void anotherMethodFailsOnTheSmallestInputWithACommandThatRepeatsIt() {
        var report = report(tree.file(SOLUTION, withMethod("return sum(map(abs, nums))")), "test", "1");
        assertThat(report.findings())
                .containsExactly("8 case-failed method other fails 0001_total_generated_3: expected -1, got 1");
        String command = report.rows("diagnostics", "hint").get(0).split("`site |`", -1)[1];
        assertThat(report(tree, command.split(" ", -1)).rows("cases", "case", "verdict"))
                .contains("0001_total_generated_3 fail");
        assertThat(tree.site("test", "1").out()).endsWith("Solutions: 1 proved, 1 failed, 0 unproved\n");
        assertThat(report(tree.file("site.toml", "[runner]\ngenerated_inputs = 0\n"), "test", "1")
                        .status())
                .isZero();
    }

    @Test
    void aMethodThatSolveIgnoresIsRunAnyway() {
        String ignoring = "get_solver(SOLUTIONS)";
        tree.file(SOLUTION, withMethod("return -1").replace(ignoring, "Solution()"));
        assertThat(findings())
                .singleElement()
                .asString()
                .contains("unproved-sample", "solve() never calls it", "got -1");
        assertThat(report(tree, "test", "1").verdicts()).containsExactly("pass", "skip");
        tree.file(SOLUTION, withMethod("return sum(nums)").replace(ignoring, "Solution()"));
        assertThat(findings()).isEmpty();
    }

    @Test
    void twoKeysForOneClassAreBothRunIfTheSolutionReadsTheKey() {
        String twoKeys = FourProblems.TOTAL.replace("}}", "}, 'other': {'class': 'Solution', 'method': 'total'}}");
        assertThat(report(tree.file(SOLUTION, twoKeys), "test", "1").rows("cases", "method", "verdict"))
                .containsExactly("default pass", "other pass");
        tree.file(
                SOLUTION,
                "import os\n" + twoKeys.replace("sum(nums)", "sum(nums) * (os.environ['SOLUTION_METHOD'] != 'other')"));
        assertThat(report(tree, "test", "1").verdicts()).containsExactly("pass", "fail");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1 / 0", "while True: pass", "return [b'x' * (1 << 31)]", "import os; os.abort()", "yield 7"})
    void aBrokenGeneratorIsOneWarning(String body) {
        sample("return sum(nums)")
                .file(SOLUTION, withMethod("return sum(nums)"))
                .file(GENERATOR, "def generate(count, seed):\n    " + body + "\n");
        var report = report(tree, "test", "1");
        assertThat(report.rows("diagnostics", "severity", "code", "file"))
                .containsExactly("warning bad-generator " + GENERATOR);
        assertThat(report.samples()).containsExactly("1 cases pass");
    }

    @Test
    void aGeneratorWhoseInputsAllCrashTheSolutionIsOneNote() {
        sample("return sum(nums)");
        var report = report(generating("nonsense", "more nonsense"), "test", "1");
        assertThat(report.rows("diagnostics", "severity", "code", "file"))
                .containsExactly("note bad-generator " + GENERATOR);
        assertThat(report.samples()).containsExactly("1 cases pass");
    }

    @Test
    void theInputsBeforeAGeneratorBreaksStillCount() {
        tree.file(SOLUTION, withMethod("return sum(map(abs, nums))"))
                .file(GENERATOR, "def generate(count, seed):\n    yield '[-1]'\n    yield 1 / 0\n");
        assertThat(report(tree, "test", "1").rows("diagnostics", "code", "hint"))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("bad-generator"),
                        second -> assertThat(second).startsWith("case-failed").contains("--generate-only 1 "));
    }

    @Test
    void anInputThatTheSolutionOrItsJudgeRefusesDoesNotCount() {
        generating("[-1]", "[null]", "[5]", "[7]");
        sample("return sum(abs(n or 0) for n in nums)")
                .file(SOLUTION, FourProblems.TOTAL + "JUDGE_FUNC = lambda got, _, text: 0 < got == sum(eval(text))\n");
        assertThat(findings()).isEmpty();
    }

    @Test
    void aJudgeThatOnlyChecksTheShapeIsGivenTheDefaultsAnswer() {
        sample("return sum(map(abs, nums))")
                .file(
                        SOLUTION,
                        FourProblems.TOTAL
                                + "JUDGE_FUNC = lambda got, want, _: type(got) is int and want in (None, got)\n");
        assertThat(findings()).singleElement().asString().contains("expected -1, got 1");
    }

    @Test
    void anInputThatOnlyAFallbackAnswersIsLeftOutWithANote() {
        generating("[]", "[5]");
        sample("return nums[0] + sum(nums[1:])");
        assertThat(findings()).singleElement().asString().contains("sample-failed", "IndexError");
        tree.file(SOLUTION, FourProblems.TOTAL.replace("return sum(nums)", "return sum(nums) if nums else 0"));
        assertThat(findings())
                .singleElement()
                .asString()
                .startsWith("note bad-generator generated input 1 is left out");
    }

    @Test
    void aFallbackThatTheStatementPromisesIsARealAnswer() {
        generating("[]", "[5]");
        String solution = FourProblems.TOTAL.replace("return sum(nums)", "return sum(nums) if nums else 0");
        sample("return sum(nums) if nums else 1");
        for (String statement : List.of("With no numbers, return 0.", "Input: nums = []\nOutput: 0")) {
            tree.file(SOLUTION, "'''" + statement + "'''\n" + solution);
            assertThat(findings()).singleElement().asString().contains("sample-failed", "expected 0, got 1");
        }
    }

    @Test
    void withNoJudgeAnInputThatMayHaveSeveralAnswersIsLeftOut() {
        sample("return sum(map(abs, nums))")
                .file(SOLUTION, "'''Only one valid answer exists.'''\n" + FourProblems.TOTAL);
        assertThat(findings()).hasSize(2).allMatch(it -> it.contains("may have more than one answer"));
    }

    @Test
    void roundingAndTheStateOfASharedProcessAreNoFaults() {
        generating("[0.5]", "[4]", "[5]");
        String remembering =
                "json.runs = getattr(json, 'runs', -1) + 1; return sum(nums) * (1 + json.runs * (nums == [5]))";
        sample("return sum(nums) + (1e-12 if nums[0] < 1 else 0)")
                .file(SOLUTION, FourProblems.TOTAL.replace("return sum(nums)", remembering));
        assertThat(findings()).isEmpty();
    }

    @Test
    void anEndlessLoopOnASmallInputCostsTheBadge() {
        tree.file("site.toml", "[runner]\ntimeout_seconds = 2\n");
        sample("return sum(nums) if nums[0] > 0 else max(0 for _ in count())");
        var report = report(tree, "test", "1");
        assertThat(report.samples()).containsExactly("1 cases skip");
        assertThat(report.findings()).singleElement().asString().contains("generated input 3", "did not finish in 2 s");
    }

    @Test
    void anInputThatEndsTheProcessIsFoundAmongTheOthers() {
        sample("return sum(nums) if nums[0] > 0 else __import__('os').abort()");
        assertThat(findings()).singleElement().asString().contains("generated input 3", "the interpreter");
    }
}
