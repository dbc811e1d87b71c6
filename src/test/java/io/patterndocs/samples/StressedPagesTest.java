package io.patterndocs.samples;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import io.patterndocs.runner.Workshop;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code site test --stress} compares the solutions of a page on inputs made from its constraints. */
class StressedPagesTest {
    private static final String PROBLEM = """
            # Largest

            Input: nums = [3,9,4]
            Output: 9

            Constraints:

            - `1 <= nums.length <= 10^5`
            - `-10^9 <= nums[i] <= 10^9`

            """;
    private static final String RIGHT = "```python\ndef largest(nums): return max(nums)\n```\n\n";
    private static final String FROM_ZERO =
            "```java\nclass Solution { int largest(int[] nums) { return Arrays.stream(nums).reduce(0, Math::max); } }\n```\n\n";

    @TempDir
    Path root;

    private Workshop.Report stress(String page) {
        return Workshop.report(new Tree(root).file("a.md", page), "test", "--stress");
    }

    private static String python(String body) {
        return "```python\ndef largest(nums):\n    " + body + "\n```\n\n";
    }

    @Test
    void aDifferenceIsOneWarningWithTheSmallestInputAndEveryAnswer() {
        var report = stress(PROBLEM + RIGHT + FROM_ZERO + RIGHT);
        assertThat(report.findings())
                .containsExactly(
                        "3 solutions-disagree for nums = [-1], the solutions give -1 from Python at line 11, Python at line 19; 0 from Java at line 15");
        assertThat(report.rows("samples", "verdict")).containsOnly("pass");
        assertThat(report.status()).isZero();
    }

    @Test
    void withoutItNothingIsAdded() {
        var report = Workshop.report(new Tree(root).file("a.md", PROBLEM + RIGHT + FROM_ZERO), "test");
        assertThat(report.findings()).isEmpty();
        assertThat(report.json()).doesNotContainKey("stress");
    }

    @Test
    void aCrashIsAFindingAndItsInputIsShrunk() {
        assertThat(stress(PROBLEM + python("return max(nums) + 0 // (len(nums) != 5)"))
                        .findings())
                .singleElement()
                .asString()
                .contains("for nums = [0,0,0,0,0], the solutions give a crash (ZeroDivisionError");
    }

    @Test
    void aTimeoutAndStateThatOutlivesACallAreNoFindings() {
        String slow = python("while len(nums) == 2: pass\n    return max(nums)");
        String keeps = "```python\nseen = []\ndef largest(nums):\n    seen.extend(nums)\n    return max(seen)\n```\n";
        assertThat(stress(PROBLEM + RIGHT + slow + keeps).findings()).isEmpty();
    }

    @Test
    void aVeryLongAnswerEndsTheComparison() {
        String page =
                "Input: n = 1\nOutput: \"a\"\n\nConstraints: 1 <= n <= 2^31 - 1\n\n```python\ndef text(n): return 'a' * min(n, 9000)\n```\n"
                        + "```java\nclass Solution { String text(int n) { return \"a\".repeat(Math.min(n, 8000)); } }\n```\n";
        var report = stress(page);
        assertThat(report.findings()).isEmpty();
        assertThat(report.rows("stress", "solutions")).containsExactly("2");
    }

    @Test
    void anAnswerThatFitsNoDeclaredTypeIsNoFinding() {
        String page =
                PROBLEM.replace("Output: 9", "Output: 108") + "```python\ndef product(nums): return prod(nums)\n```\n"
                        + "```java\nclass Solution { int product(int[] nums) { return Arrays.stream(nums).reduce(1, (a, b) -> a * b); } }\n```\n";
        var report = stress(page);
        assertThat(report.findings()).isEmpty();
        assertThat(report.rows("stress", "inputs", "solutions")).containsExactly("100 2");
    }

    @Test
    void aDifferenceThatIsOnlyInDoubtIsNoFindingAndAJudgeDecides() {
        String lists = PROBLEM.replace("Output: 9", "Output: [3,9]")
                + python("return [min(nums), max(nums)]")
                + python("return sorted([min(nums), max(nums)], key=abs)");
        assertThat(stress(lists).findings()).isEmpty();
        String judge = "```python judge\ndef judge(result, expected, nums): return result[0] <= result[1]\n```\n";
        assertThat(stress(lists + judge).rows("diagnostics", "code")).containsExactly("solutions-disagree");
    }

    @Test
    void allNamesWhatStoppedAProblem() {
        Tree tree = new Tree(root)
                .file("a.md", PROBLEM.strip() + "\n- `nums` is a mountain.\n\n" + RIGHT)
                .file("b.md", "---\nstress: false\n---\n" + PROBLEM + RIGHT + FROM_ZERO);
        assertThat(tree.site("test", "--stress", "--all").out())
                .contains(
                        "a.md:3:1: not stressed: this constraint is not understood: nums is a mountain.",
                        "b.md:6:1: not stressed: it says `stress: false`",
                        "Problems: 0 stressed, 2 not stressed");
    }

    @Test
    void aBadgeCountsAgreementApartFromCases() {
        Tree tree = new Tree(root)
                .file("site.toml", "[runner]\nstress_inputs = 20\n")
                .file("docs/a.md", PROBLEM + RIGHT + RIGHT);
        assertThat(tree.site("build", "--verify").status()).isZero();
        assertThat(root.resolve("site/a/index.html"))
                .content()
                .contains("passes 1 case; agrees with 1 other solution on 20 more inputs");
    }

    private Tree withScript() {
        return Tree.withPattern(root)
                .file("solutions/0001_total.py", FourProblems.TOTAL)
                .file("tests/0001_total_1.in", "[1,2]\n")
                .file("tests/0001_total_1.out", "3\n")
                .file("meta/problems/0001_total.toml", """
                        id = "0001"
                        title = "Total"
                        constraints = ["`1 <= len(nums) <= 9`", "`-5 <= nums[i] <= 5`"]
                        [[examples]]
                        input = "nums = [1,2]"
                        output = "3"
                        """);
    }

    @Test
    void aProblemsFileGivesTheConstraintsOfFencesThatAScriptJudges() {
        String fence = "```python problem=0001\ndef total(nums): return sum(%s)\n```\n";
        Tree tree = withScript().file("docs/a.md", fence.formatted("nums") + fence.formatted("map(abs, nums)"));
        assertThat(Workshop.report(tree, "test", "--stress").rows("diagnostics", "file", "code"))
                .containsExactly("meta/problems/0001_total.toml solutions-disagree");
    }

    @Test
    void runGeneratesFromTheConstraintsWhereThereIsNoGenerator() {
        Tree tree = withScript();
        assertThat(Workshop.report(tree, "run", "1", "--generate-only", "5", "--seed", "1")
                        .verdicts())
                .hasSize(5)
                .containsOnly("pass");
        tree.file(
                "solutions/0001_total.py",
                FourProblems.TOTAL.replace("json.loads(input())", "map(int, input().split())"));
        assertThat(Workshop.report(tree, "run", "1", "--generate-only", "5").findings())
                .singleElement()
                .asString()
                .contains("one line of JSON for each argument");
    }
}
