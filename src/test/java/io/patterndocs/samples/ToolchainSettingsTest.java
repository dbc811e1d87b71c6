package io.patterndocs.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.patterndocs.cli.Tree;
import io.patterndocs.runner.Workshop;
import io.patterndocs.runner.internal.process.Executables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Toolchains that are missing or hang, and what is left after a run. */
class ToolchainSettingsTest {
    private static final String EXAMPLE = "Input: n = 1\nOutput: 1\n\n";
    private static final String CPP = "```cpp\nclass Solution { public: int same(int n) { return n; } };\n```\n\n";

    @TempDir
    Path root;

    private Tree tree(String settings, String page) {
        return new Tree(root).file("site.toml", "[runner]\n" + settings + "\n").file("docs/a.md", page);
    }

    private static String java(String body) {
        return "```java\nclass Solution { public int same(int n) throws Exception { " + body + " } }\n```\n\n";
    }

    @Test
    void aMissingToolchainIsOneNote() {
        var report = Workshop.report(tree("cxx = \"none\"", EXAMPLE + CPP + CPP), "test");
        assertThat(report.samples()).containsExactly("4 cases skip", "8 cases skip");
        assertThat(report.rows("diagnostics", "severity", "code")).containsExactly("note missing-runtime");
        assertThat(report.status()).isZero();
    }

    @ParameterizedTest
    @EnabledOnOs({OS.LINUX, OS.MAC})
    @CsvSource({
        "go, go, go version go1.19.8 linux/amd64, is version 1.19.8, func same(n int) int { return n }",
        "go, go, go version go1.20 linux/amd64, is version 1.20, func same(n int) int { return n }",
        "rust, rustc, rustc 1.63.0, is version 1.63.0, fn same(n: i32) -> i32 { n }"
    })
    void aToolchainThatIsTooOldIsOneNoteWithItsVersion(
            String tag, String setting, String prints, String says, String code) {
        Tree tree = tree(setting + " = './tool'", EXAMPLE + "```" + tag + "\n" + code + "\n```\n")
                .file("tool", "#!/bin/sh\necho '" + prints + "'\n");
        assertThat(root.resolve("tool").toFile().setExecutable(true)).isTrue();
        var report = Workshop.report(tree, "test");
        assertThat(report.samples()).containsExactly("4 cases skip");
        assertThat(report.rows("diagnostics", "severity", "code", "message"))
                .singleElement()
                .asString()
                .startsWith("note missing-runtime")
                .contains(says);
    }

    @Test
    void itIsAnErrorIfAFenceRunsOrTheLanguageIsRequired() {
        assertThat(Workshop.report(tree("node = \"none\"", "```js run\nf()\n```\n"), "test")
                        .rows("diagnostics", "severity", "code"))
                .containsExactly("error missing-runtime");
        assertThat(Workshop.report(tree("cxx = \"none\"\nrequire = [\"cpp\", \"jaava\"]", "# A\n"), "test")
                        .rows("diagnostics", "severity", "line", "code"))
                .containsExactly("error 3 missing-runtime", "error 3 bad-value");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aCompilerThatHangsIsOneVerdictAndIsEnded() throws IOException {
        assumeTrue(!Executables.locate("g++", root).isEmpty(), "g++ is not installed");
        // It hangs on the fence, and builds the self-test.
        Tree tree = tree("cxx = \"./cxx\"\ntimeout_seconds = 2", EXAMPLE + CPP.replace("return n", "return hang"))
                .file("cxx", """
                #!/bin/sh
                grep -qs 'return hang' batch.cpp && echo $$ > "$0.pid" && exec sleep 600
                exec g++ "$@"
                """);
        assertThat(root.resolve("cxx").toFile().setExecutable(true)).isTrue();
        var report = Workshop.report(tree, "test");
        assertThat(report.samples()).containsExactly("4 cases timeout");
        assertThat(report.findings().get(0)).contains("the compiler did not finish");
        assertHasEnded(root.resolve("cxx.pid"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aProcessThatAFenceLeavesIsEnded() throws IOException {
        String start =
                "new ProcessBuilder(\"sh\", \"-c\", \"sleep 600 & echo $! > left.pid\").start().waitFor(); return n;";
        assertThat(Workshop.report(tree("", EXAMPLE + java(start)), "test").samples())
                .containsExactly("4 cases pass");
        assertHasEnded(root.resolve("left.pid"));
    }

    @Test
    void codeThatReadsAFileRunsAgain() {
        Tree tree = tree("", EXAMPLE + java("return new Scanner(java.nio.file.Path.of(\"data.txt\")).nextInt();"));
        assertThat(tree.file("data.txt", "1").site("test").status()).isZero();
        assertThat(tree.file("data.txt", "2").site("test").status()).isOne();
    }

    @Test
    void aProblemsOwnExamplesOutrankThePagesAndShardsShareTheFiles() {
        String page = EXAMPLE + java("return n + 1;").replace("```java", "```java problem=7");
        Tree tree = tree("", page)
                .file("docs/b.md", page)
                .file(
                        "meta/problems/0007_next.toml",
                        "id = \"0007\"\ntitle = \"Next\"\n[[examples]]\ninput = \"n = 1\"\noutput = \"2\"\n");
        assertThat(Workshop.report(tree, "test", "--shard", "2/2")
                        .rows("samples", "file", "language", "level", "verdict"))
                .containsExactly("docs/b.md java cases pass");
    }

    @Test
    void anIncludedDefinitionIsJudgedAndFailsAtItsOwnLine() {
        Tree tree = tree("", EXAMPLE + "```java include=code/All.java::Solution\n```\n")
                .file("code/All.java", """
                class Unfinished { int x = ; }

                /** The solution. */
                class Solution {
                    public int same(int n) { return n / 0; }
                }
                """);
        assertThat(Workshop.report(tree, "test").rows("diagnostics", "file", "line", "message"))
                .singleElement()
                .asString()
                .startsWith("code/All.java 5 same fails")
                .contains("ArithmeticException");
    }

    /** A process that has ended has no command line, even while it waits for its parent to collect it. */
    private static void assertHasEnded(Path pidFile) throws IOException {
        long pid = Long.parseLong(Files.readString(pidFile).strip());
        assertThat(ProcessHandle.of(pid).flatMap(process -> process.info().command()))
                .isEmpty();
    }
}
