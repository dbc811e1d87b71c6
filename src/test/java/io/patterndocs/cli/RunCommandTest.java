package io.patterndocs.cli;

import static io.patterndocs.runner.Workshop.report;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.runner.Workshop;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path root;

    private Tree tree;

    @BeforeEach
    void oneProblem() {
        tree = Workshop.withAdd(root).file("generators/0001_add.py", Workshop.GENERATOR);
    }

    private void breakSwapped(String expression) {
        tree.file(Workshop.SOLUTION, Workshop.ADD.replace("b + a", expression));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "0001", "0001_add", "0001_a", "add", "solutions/0001_add.py"})
    void aProblemHasManyNames(String name) {
        tree.file("solutions/1001_adder.py", "");
        assertThat(report(tree, "run", name).rows("cases", "method", "verdict"))
                .containsExactly("default pass", "default pass");
    }

    @Test
    void unknownAndAmbiguousNamesGetHelp() {
        tree.file("solutions/0002_sub.py", "");
        assertThat(tree.site("run", "000").err()).contains("0001_add, 0002_sub");
        assertThat(tree.site("run", "0001_adf").err()).contains("did you mean \"0001_add\"");
        assertThat(tree.site("run", "1", "-m", "swaped").err()).contains("did you mean \"swapped\"");
        assertThat(tree.site("run", "1", "--case", "7").err()).contains("its cases are 1, 2");
        Cli.Result idle = tree.site("run", "2");
        assertThat(idle.err()).contains("has no cases");
        assertThat(idle.status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-a -m default", "-g 1 --generate-only 1", "-g -1", "--save-failed", "--case 1 -a", "-t nowhere"
            })
    void contradictionsAreWrongUsage(String options) {
        assertThat(tree.site(("run 1 " + options).split(" ")).status()).isEqualTo(2);
    }

    @Test
    void aFailureShowsItsInputAndADiff() {
        tree.file("tests/0001_add_2.out", "8\n9\n");
        Cli.Result result = tree.site("run", "1");
        assertThat(result.out())
                .containsPattern("input: +5\n +3\n")
                .containsPattern("\n +8\n +-9\n")
                .contains("1 passed, 1 failed");
        assertThat(result.err()).startsWith("solutions/0001_add.py:12:1: error");
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void withoutAJudgeMethodsAreComparedAndAFailureCanBeReproducedAndSaved() {
        breakSwapped("b + a % 10");
        Cli.Result result = tree.site("run", "1", "-a", "-g", "2", "--save-failed");
        assertThat(result.out()).contains("with seed ", "6 passed, 2 failed");
        String command = result.out()
                .lines()
                .filter(line -> line.startsWith("To reproduce: site "))
                .findFirst()
                .orElseThrow();
        String input = tree.read("tests/0001_add_failed_1.in");
        Cli.Result again = tree.site((command.substring("To reproduce: site ".length()) + " --save-failed").split(" "));
        assertThat(again.out())
                .contains("0 passed, 2 failed")
                .contains(input.lines().toList())
                .doesNotContain("Saved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"yield 1 / 0 | ZeroDivisionError", "yield [1] | not a string", "while True: pass | did not finish"
            })
    void aBadGeneratorIsOneErrorAndTheCasesStillRun(String body, String cause) {
        tree.file("generators/0001_add.py", "def generate(count, seed):\n    " + body + "\n");
        var report = report(tree, "run", "1", "-g", "3", "--timeout", "2");
        assertThat(report.findings()).singleElement().asString().contains("bad-solution", cause);
        assertThat(report.verdicts()).containsExactly("pass", "pass");
    }

    @Test
    void oneCaseGivesRawOutput() {
        breakSwapped("print('trace', file=sys.stderr) or b + a");
        assertThat(tree.site("run", "1", "--case", "2", "-m", "swapped"))
                .isEqualTo(new Cli.Result(0, "8\n", "trace\n"));
    }

    @Test
    void recordWritesOnlyWhatIsMissing(@TempDir Path elsewhere) {
        Tree cases = new Tree(elsewhere)
                .file("0001_add_1.in", "1\n1")
                .file("0001_add_1.out", "5")
                .file("0001_add_2.in", "3\n4")
                .file("0001_add_3.in", "x");
        assertThat(report(tree, "run", "1", "--record", "-t", elsewhere.toString())
                        .verdicts())
                .containsExactly("fail", "pass", "skip");
        assertThat(cases.read("0001_add_1.out")).isEqualTo("5");
        assertThat(cases.read("0001_add_2.out")).isEqualTo("7\n");
        assertThat(cases.has("0001_add_3.out")).isFalse();
    }

    @Test
    void memoryIsThatOfTheSolving() {
        breakSwapped("len([bytes(a << 20), abs(a)]) and b + a");
        String out = tree.site("run", "1", "-b", "--memory-per-case", "--memory-trace", "--trace-compare")
                .out();
        assertThat(out)
                .containsPattern("default +2/2 .* ms .* KiB +O\\(1\\)")
                .containsPattern("0001_add_2 +5.0 MiB\n +0001_add_1 +2.0 MiB")
                .containsPattern("one scale\n.*\n +default .* ▁+\n +swapped +5.0 MiB +0001_add_2 +▁+█");
    }

    @Test
    void anEstimateOfExponentialCodeFinishes() {
        tree.file(Workshop.SOLUTION, Workshop.ADD.replace("a + b", "sum(0 for _ in range(2 ** a)) + a + b"))
                .file("generators/0001_add.py", "def generate_for_complexity(n):\n    return f'{n}\\n1'\n");
        Cli.Result result = tree.site("run", "1", "--estimate");
        assertThat(result.out()).containsPattern("default +O\\(1\\) .* n = 4 to \\d\\d?,");
        assertThat(result.status()).isZero();
    }
}
