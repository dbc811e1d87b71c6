package io.patterndocs.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import io.patterndocs.internal.examples.CallComments;
import io.patterndocs.internal.examples.ExampleValues;
import io.patterndocs.runner.Workshop;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary pages and projects on which a verdict, or the way it is reported, can easily go wrong. */
class OrdinaryInputsTest {
    private static final String TWICE = "Input: n = 2\nOutput: 4\n\n";

    @TempDir
    Path root;

    private Workshop.Report test(String page) {
        return Workshop.report(new Tree(root).file("a.md", page), "test");
    }

    private static String python(String words, String code) {
        return "```python " + words + "\n" + code + "\n```\n\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def twice(n): return n.bit_count() * 4",
                "def twice(n): return sum(a + b for a, b in pairwise([n, n]))",
                "def twice(n): return 4 * bisect_left([1, 2], n, key=abs)",
                "def twice(n):\n    match n:\n        case 2: return 4"
            })
    void codeForANewerPythonIsUnprovedAndTheNoteNamesTheVersion(String code) {
        String old = System.getenv("PATTERNDOCS_TEST_PYTHON39");
        assumeTrue(old != null, "set PATTERNDOCS_TEST_PYTHON39 to run this test");
        Tree tree = new Tree(root)
                .file("site.toml", "[runner]\npython = '" + old + "'\n")
                .file(
                        "docs/a.md",
                        TWICE
                                + python("", code)
                                + python(
                                        "",
                                        "def twice(n):\n    down = cache(lambda k: k and 1 + down(k - 1))\n    return down(100000) // 25000"));
        var report = Workshop.report(tree, "test");
        assertThat(report.rows("samples", "verdict")).containsExactly("skip", "pass");
        assertThat(report.findings()).singleElement().asString().contains("needs Python 3.10, and this is Python 3.9");
    }

    @Test
    void aFalseAssertionInAThreadFails() {
        String code =
                "import threading\ndef work(): assert 1 == 2\nt = threading.Thread(target=work)\nt.start()\nt.join()";
        assertThat(test(python("run", code)).samples()).containsExactly("1 run fail");
    }

    @Test
    void theOutputOfAWrongWayMustBeTrue() {
        String wrongWay = python("fails", "print(1)\nraise ValueError('no')");
        assertThat(test(wrongWay + "```output\n2\n```\n\n" + wrongWay + "```output\n1\nValueError: no\n```\n")
                        .samples())
                .containsExactly("1 run fail", "10 run pass");
    }

    @Test
    void aSolutionThatIsDefinedAfterAPromptIsJudged() {
        assertThat(test(TWICE + python("", ">>> def twice(n):\n...     return n + 1\n>>> twice(1)\n2"))
                        .samples())
                .containsExactly("4 cases fail");
    }

    @Test
    void aSyntaxErrorInAProblemsFileIsReportedAsItself() {
        Tree tree = Tree.withPattern(root)
                .file("meta/problems/0005_twice.toml", "id = \"0005\"\ntitle = \"Twice\n")
                .file("docs/a.md", python("problem=0005", "def twice(n): return 2 * n"));
        assertThat(Workshop.report(tree, "test").rows("diagnostics", "file", "line"))
                .containsExactly("meta/problems/0005_twice.toml 2");
    }

    @Test
    void anExampleOfThreeMegabytesIsJudged() {
        String page = "Input: nums = [" + "1,".repeat(1_500_000) + "1]\nOutput: 1500001\n\n";
        assertThat(test(page + python("", "def total(nums): return sum(nums)")).samples())
                .containsExactly("4 cases pass");
    }

    @Test
    void aLongWrongAnswerIsShownAroundItsFirstDifference() {
        String page = "Input: n = 500\nOutput: [" + "0,".repeat(499) + "7]\n\n";
        assertThat(test(page + python("", "def zeros(n): return [0] * (n - 1) + [8]"))
                        .findings())
                .singleElement()
                .asString()
                .contains("0,7]", "0,8]");
    }

    @Test
    void theHintForNotesThatAreLeftOutNamesACommandThatListsThem() {
        Tree tree = new Tree(root);
        IntStream.range(0, 40)
                .forEach(i -> tree.file(
                        i + ".md",
                        python("", "class Solution:\n    def f" + i + "(self, n): return n")
                                + python("", "def g(): return 1")));
        assertThat(tree.site("test").err()).contains("site test --all");
        Cli.Result all = tree.site("test", "--all");
        assertThat(all.err().split("unproved-sample", -1)).hasSize(41);
        assertThat(all.out()).contains("39.md:6:1: passed over: with no examples", "0 in doubt, 40 passed over");
    }

    @Test
    void anotherArrangementOfTheInputIsInDoubtUnlessThePageAsksForAnOrder() {
        String rest = "\n\nInput: s = \"aabb\"\nOutput: \"abab\"\n\n" + python("", "def spread(s): return 'baba'");
        assertThat(test("Rearrange s so that no neighbours are equal." + rest).rows("diagnostics", "code"))
                .containsExactly("sample-differs");
        assertThat(test("Swap the middle letters." + rest).rows("diagnostics", "code"))
                .containsExactly("sample-failed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sample-differs  | Input: n = 20\\nOutput: 0.00000095367 | def half(n): return 0.0
            sample-differs  | Answers within 1e-9 are accepted.\\nInput: n = 3\\nOutput: 0.3333333333 | def part(n): return 0.333334
            sample-failed   | Input 1: x = 3\\nOutput 1: 3\\n\\nInput (negative): x = -3\\nOutput (negative): 3 | def size(x): return x
            unproved-sample | Input: s = "abc"\\nOutput: "abc" | def encode(s): return s + "1"\\ndef decode(s): return s[:-1]
            sample-differs  | Input: a = [1], b = []\\nOutput: [2] | def fill(a: List[int], b: List[int]) -> None:\\n  b.append(2)
            sample-failed   | None. | class TestA:\\n  def test_a(self): pass\\n  class TestB:\\n    def test_b(self): assert False
            unproved-sample | None. | import concurrent.futures as f\\ndef g(): assert False\\nf.ThreadPoolExecutor().submit(g)
            unproved-sample | None. | try:\\n  assert 1 == 2\\nexcept AssertionError:\\n  print("no")
            sample-failed   | Input: a = [1,1]\\nOutput: 1 (a = [2,_]) | def keep(a): return 1
            unproved-sample | Input: head = [1]\\nOutput: [1] | def same(head: ListNode) -> ListNode: return [head.val]
            unproved-sample | Input: a = 11\\nOutput: 3 | def read(a): return int(a, 2)
            sample-failed   | Input: n = 1\\nOutput: 1 | def one(n): return 1\\ndef one_fast(n): return 0\\ndef bench(): one(9), one_fast(9)
            unproved-sample | Input: a = [1]\\nOutput: null | def mark(a: List[int]) -> None: a[0] = 2
            unproved-sample | None. | try:\\n  assert 1 == 2\\nfinally:\\n  sys.exit(0)
            unproved-sample | None. | assert (1 == 2, "always true")
            sample-failed   | None. | print(" *")\\n```\\n```output\\n*
            sample-failed   | None. | print(3)\\n```\\n\\n**Output**\\n\\n```output\\n4
            sample-differs  | Input: n = 1\\nOutput: 1 | def find(n): return n, True
            sample-failed   | None. | print(3)\\n```\\n\\n**Output:**\\n\\n```output\\n4
            """)
    void whatMayBeWrongGetsNoBadge(String code, String prose, String solution) {
        var report = test((prose + "\n\n" + python("", solution)).replace("\\n", "\n"));
        assertThat(report.rows("diagnostics", "code")).containsExactly(code);
        assertThat(report.rows("samples", "verdict")).doesNotContain("pass");
    }

    @Test
    void aFreeOrderIsNotTakenForEveryMethodOfADesign() {
        String page = """
                `fans()` returns the fans in any order.

                Input: ["Feed","fans","posts"], [[],[],[]]
                Output: [null,[1,2],[2,1]]

                """;
        String code = "class Feed:\n  def fans(self): return [1, 2]\n  def posts(self): return [1, 2]";
        assertThat(test(page + python("", code)).rows("diagnostics", "code")).containsExactly("sample-differs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "public int first(List<Integer> a) { return 0; }",
                "static class Fast { int first(int[] a) { return 0; } }"
            })
    void aVersionThatCannotBeCalledIsNotHiddenByARightOne(String other) {
        String code = "class Solution { public int first(int[] a) { return a[0]; }\n" + other + " }";
        assertThat(test("Input: a = [4]\nOutput: 4\n\n```java\n" + code + "\n```\n")
                        .samples())
                .containsExactly("4 cases skip");
    }

    @Test
    void anExampleThatNoFenceIsJudgedOnGetsANote() {
        String page =
                "# A\n\n" + TWICE + python("", "def twice(n): return 4") + "## Edge cases\n\nInput: n = 0\nOutput: 0\n";
        assertThat(test(page).findings())
                .singleElement()
                .asString()
                .startsWith("12 unproved-sample this example is not used");
    }

    @Test
    void anOutputWithoutItsTagAndAnInputWithoutAnOutputGetNotes() {
        String page = TWICE + "Also, Input: n = 0 gives 0.\n\n" + python("", "def twice(n): return 4")
                + "Output:\n\n```text\n5\n```\n";
        assertThat(test(page).rows("diagnostics", "line", "severity")).containsExactly("4 note", "12 note");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vec![1, 2]", "&[1, 2]", "[]int{1, 2}", "new int[]{1, 2}"})
    void aCommentedCallMayWriteItsListAsItsLanguageDoes(String list) {
        assertThat(CallComments.read(list, "// 3", 1).map(ExampleValues::of))
                .containsInstanceOf(ExampleValues.Read.class)
                .hasValueSatisfying(it -> assertThat(
                                ((ExampleValues.Read) it).input().get(0).value().json())
                        .isEqualTo("[1,2]"));
    }

    @Test
    void aCellDoesNotFailForAnEarlierOne() {
        var report = test("```js run\nconsole.assert(1 > 2);\n```\n```js run\nconsole.assert(2 > 1);\n```\n");
        assumeTrue(System.getenv("PATTERNDOCS_REQUIRE_TOOLCHAINS") != null
                || !report.rows("diagnostics", "code").contains("missing-runtime"));
        assertThat(report.samples()).containsExactly("1 run fail", "4 run skip");
    }

    @Test
    void aParameterMayAbbreviateItsInput() {
        assertThat(test("Input: exponent = 3, base = 2\nOutput: 8\n\n" + python("", "def power(b, e): return b ** e"))
                        .samples())
                .containsExactly("4 cases pass");
    }

    @Test
    void aFalseAssertionBesideASolutionDoesNotBlameItsExample() {
        assertThat(test(TWICE + python("", "def twice(n): return 2 * n\nassert twice(1) == 3"))
                        .findings())
                .containsExactly("6 sample-failed this sample fails: AssertionError");
    }

    @Test
    void aDirectiveInThePlaceOfTheLanguageGetsANote() {
        assertThat(test("```{code-block} python\ndef twice(n): return n\n```\n")
                        .rows("diagnostics", "severity", "code"))
                .containsExactly("note unchecked-sample");
    }

    @Test
    void aFunctionThatIsOnlyAValueIsCounted() {
        String page =
                "```js\nexport default { twice(x) { return 2 * x; } };\n```\n```cpp\nauto f = [](int a) { return a; };\n```\n";
        assertThat(test(page).rows("passed_over", "line")).containsExactly("1", "4");
    }

    @Test
    void anAnswerInAnotherTypeIsInDoubt() {
        assertThat(test(TWICE + python("", "def twice(n): return str(2 * n)")).rows("diagnostics", "code"))
                .containsExactly("sample-differs");
    }

    @Test
    void anArgumentThatIsLeftInfiniteDoesNotHideTheAnswer() {
        String code = "def first(nums):\n    nums.append(inf)\n    return nums[0]";
        assertThat(test("Input: nums = [3]\nOutput: 3\n\n" + python("", code)).samples())
                .containsExactly("4 cases pass");
    }

    @Test
    void anEmptyLinkedListInAListIsAnEmptyList() {
        String code = "def split(head: ListNode) -> List[ListNode]: return [head, None]";
        assertThat(test("Input: head = [3]\nOutput: [[3],[]]\n\n" + python("", code))
                        .samples())
                .containsExactly("4 cases pass");
    }

    @Test
    void aListThatMayStandForASecondTreeNeverFailsTheCode() {
        String code = "def same(root, other):\n    return root.left is None and getattr(other, 'val', 0) == root.val";
        assertThat(test("Input: root = [1], other = [1]\nOutput: true\n\n" + python("", code))
                        .samples())
                .containsExactly("4 cases skip");
    }
}
