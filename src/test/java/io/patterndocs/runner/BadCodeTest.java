package io.patterndocs.runner;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Settings;
import io.patterndocs.source.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each misdeed is one verdict and the next case runs as usual, whether children are forked or spawned. */
class BadCodeTest {
    private static final String SCRIPT = """
            import builtins, os, subprocess, sys

            def JUDGE_FUNC(actual, expected, text):
                exec(text.partition("# judge: ")[2])
                return actual == "fine"

            def solve():
                exec(input(), globals())
                print("fine")
            """;

    @TempDir
    Path root;

    private List<Outcome> run(boolean forking, double seconds, String... inputs) {
        Project project = Workshop.project(new Tree(root).file("solutions/0001_x.py", SCRIPT));
        try (Runner runner = new Runner(
                project, new Settings.Runner("", Place.of("site.toml"), seconds, 256, 1), Cache.inMemory(), forking)) {
            Solver solver = new Solver(runner, Scripts.of(project).named("1"));
            return Stream.of(inputs)
                    .map(input -> solver.test(solver.reference(), new Case("x", 1, input, Optional.empty(), false))
                            .outcome())
                    .toList();
        }
    }

    private static List<String> told(List<Outcome> outcomes) {
        return outcomes.stream()
                .map(outcome -> (outcome.verdict().id() + " " + outcome.message()).strip())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void crashes(boolean forking) {
        List<String> told = told(run(
                forking,
                60,
                "x = [b'x' * 1000000 for _ in range(9999)]",
                "while True: print('x' * 999)",
                "while True: print('x' * 999, file=sys.stderr)",
                "sys.exit(3)",
                "os._exit(4)",
                "pass # judge: 1 / 0",
                "f = lambda: f(); f()",
                "os.abort()",
                "pass"));
        assertThat(told.get(0)).startsWith("error").contains("256 MiB");
        assertThat(told.subList(1, 6))
                .containsExactly(
                        "error the code printed more than 1 MiB",
                        "error the code printed more than 1 MiB",
                        "error sys.exit(3) was called",
                        "error the code ended the interpreter with status 4",
                        "error the judge crashed: ZeroDivisionError: division by zero");
        assertThat(told.get(6)).startsWith("error RecursionError");
        assertThat(told.get(7)).startsWith("error the code").contains("the interpreter");
        assertThat(told.get(8)).isEqualTo("pass");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void endlessLoops(boolean forking) {
        assertThat(told(run(forking, 2, "while True: pass", "pass # judge: while True: pass", "pass")))
                .containsExactly(
                        "timeout the code did not finish in 2 s", "timeout the judge did not finish in 2 s", "pass");
    }

    @Test
    void noCaseSeesAnothersState() {
        assertThat(told(run(
                        true,
                        60,
                        "builtins.left = os.environ['LEFT'] = 'x'",
                        "assert 'left' not in dir(builtins) and 'LEFT' not in os.environ")))
                .containsExactly("pass", "pass");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aLostWorkerIsReplaced() {
        assertThat(told(run(true, 60, "os.kill(os.getppid(), 9); os.kill(os.getpid(), 9)", "pass")))
                .containsExactly("error the Python worker ended", "pass");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @EnabledOnOs(OS.LINUX)
    void whatACaseStartedEndsWithIt(boolean forking) {
        String start =
                "open('pids', 'w').write(' '.join(str(subprocess.Popen(['sleep', '99'], start_new_session=s).pid) for s in (0, 1)))";
        String gone =
                "assert [os.path.exists('/proc/' + pid) for pid in open('pids').read().split()] == [False, False]";
        assertThat(told(run(forking, 60, start, gone))).containsExactly("pass", "pass");
    }

    @Test
    void aMissingPythonIsOneMessage() {
        Tree tree = Workshop.withAdd(root)
                .file("site.toml", "[runner]\npython = \"no-such-python\"\n")
                .file("solutions/0002_more.py", "")
                .file("docs/a.md", "```python\nx = 1\n```\n");
        var report = Workshop.report(tree, "test");
        assertThat(report.findings())
                .singleElement()
                .asString()
                .contains("missing-runtime", "Python 3.9", "no-such-python");
        assertThat(report.status()).isEqualTo(1);
        assertThat(tree.site("build", "--no-cache").status()).isZero();
    }
}
