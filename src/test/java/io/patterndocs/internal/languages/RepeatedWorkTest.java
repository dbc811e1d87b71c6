package io.patterndocs.internal.languages;

import static io.patterndocs.internal.languages.Bench.call;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Tree;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Grammar;
import io.patterndocs.internal.syntax.Outliner;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Workshop;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.Batches;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run shares between batches, and what it leaves for the next run. */
class RepeatedWorkTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({"79, 8, 1", "200, 1, 1", "200, 2, 2", "200, 8, 5", "401, 1, 2", "1, -3, 1"})
    void aBatchIsSplitOnlyForSpareCoresOrWhenItIsFull(int fences, int spareCores, int jobs) {
        Cache cache = Cache.inMemory();
        try (Runner runner = new Runner(Workshop.project(new Tree(root)), cache)) {
            Batches batches = new Batches(
                    new Toolchains(runner, cache).of(Languages.of("java").orElseThrow()), runner, cache);
            for (int i = 0; i < fences; i++) {
                batches.add(new Submission(List.of("int f() { return " + i + "; }"), List.of(call("f", ""))));
            }
            assertThat(batches.jobs(spareCores)).hasSize(jobs);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"site/node_modules", "node_modules"})
    void aMissingPackageIsRememberedUntilItIsInstalled(String packages) {
        String code = "function f(n) { return _.twice(n); }";
        Bench bench = new Bench(root.resolve("site"), "js", "").expect("NOT_INSTALLED@1 *", code, call("f", "2"));
        bench.check(batches ->
                assertThat(batches.isCached(bench.submissions().get(0))).isTrue());

        new Tree(root).file(packages + "/lodash/index.js", "exports.twice = (n) => 2 * n;");
        bench.forget().expect("[4]", code, call("f", "2")).check();
    }

    @Test
    void aSavedOutlineEqualsTheParsedOne() {
        Grammar grammar = Languages.of("python").orElseThrow().grammar();
        String code =
                "import os\nclass A:\n    def f(self, n: int = 1):\n        return g(n)\nA().f(2)  # 3\nassert A\n";
        Cache first = Cache.at(root.resolve("cache"));
        CodeOutline parsed = new Outliner(grammar, first).outline(code);
        first.save();

        Grammar unloadable = new Grammar("Python", text -> text, getClass(), "no such query");
        assertThat(new Outliner(unloadable, Cache.at(root.resolve("cache"))).outline(code))
                .isEqualTo(parsed);
    }

    @Test
    void pythonCallsThatShareAProcessDoNotAffectEachOther() {
        Call[] calls = {call("f", "1"), call("f", "2"), call("f", "3")};
        new Bench(root, "python", "output_mb = 1")
                .expect("[1] | [1] | [1]", "def f(n, seen=[]):\n    seen.append(n)\n    return len(seen)", calls)
                .expect(
                        "[1] | [1] | [1]",
                        "def f(n):\n    TreeNode.count = getattr(TreeNode, 'count', 0) + 1\n    return TreeNode.count",
                        calls)
                .expect(
                        "[0] | [0] | [0]",
                        "import os\ndef f(n):\n    os.environ[f'K{n}'] = ''\n    return int(f'K{n - 1}' in os.environ)",
                        calls)
                .expect(
                        "[28] | [28] | [28]",
                        "def f(n):\n    old, decimal.getcontext().prec = decimal.getcontext().prec, n\n    return old",
                        calls)
                .expect(
                        "[2] | [3] | [4]",
                        "old = math.isqrt\nmath.isqrt = lambda n: old(n) + 1\ndef f(n): return math.isqrt(n * n)",
                        calls)
                .expect("[0] | [0] | [0]", "def f(n):\n    sys.k = getattr(sys, 'k', -1) + 1\n    return sys.k", calls)
                .expect("[1] | [2] | [3]", "def f(n):\n    print('x' * 600_000)\n    return n", calls)
                .expect("[1] | THROWN@2 ZeroDivisionError*", "def f(n):\n    return 1 // (2 - n)", calls)
                .check();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from collections import Counter, defaultdict | true
            import math as m, heapq  # for pushing       | true
            import math; import bisect                   | true
            from Helpers import Adder                    | false
            import Helpers                               | false
            import math as m, threading                  | false
            import mathematics                           | false
            from . import helpers                        | false
            if True: import os                           | false
            """)
    void pythonIsCachedOnlyIfItImportsNothingThatCanChange(String code, boolean cached) {
        Cache cache = Cache.inMemory();
        try (Runner runner = new Runner(Workshop.project(new Tree(root)), cache)) {
            Toolchain python = new Toolchains(runner, cache).of(Languages.OF_SCRIPTS);
            assertThat(python.isCacheable(new Submission(List.of(code + "\n"), List.of(call("f", "")))))
                    .isEqualTo(cached);
        }
    }

    @Test
    void theCallsOfAPlainPythonFenceShareAProcess() {
        Bench bench = new Bench(root, "python", "")
                .expect(
                        "[*] | [*]",
                        "def f(): return random._os.getpid()",
                        call("f", ""),
                        call("f", "").withSeed(2));
        bench.check(batches -> assertThat(
                        Set.copyOf(batches.results(bench.submissions().get(0))))
                .hasSize(1));
    }
}
