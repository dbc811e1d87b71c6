package io.patterndocs.internal.languages;

import static io.patterndocs.internal.languages.Bench.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.patterndocs.runner.internal.process.Executables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineFailureTest {
    @TempDir
    Path root;

    @BeforeEach
    void needsAShell() {
        assumeFalse(Executables.WINDOWS);
    }

    @ParameterizedTest
    @CsvSource({
        "cpp, cxx, 'cc1plus: error: out of order', *out of order",
        "cpp, cxx, 'fence-0-0:1:1: error: out of order', *out of order",
        "cpp, cxx, 'fence-0-0:1:1: fatal error: cannot write: No space left on device', *No space left on device",
        "go, go, 'go: out of order', *out of order",
        "rust, rustc, 'error: linker `cc` not found', *linker `cc` not found",
        "js, node, out of order, *status 1"
    })
    void aToolThatAlwaysFailsIsOneFailureThatIsNotCached(String language, String setting, String says, String message)
            throws IOException {
        Path log = root.resolve("runs");
        String script = "echo >> '" + log + "'; echo '" + says + "' >&2; exit 1";
        Bench bench = new Bench(root, language, Bench.script(root, setting, script));
        for (int i = 0; i < 20; i++) {
            bench.expect("TOOLCHAIN@0 " + message, "// " + i, call("f", "1"));
        }
        bench.check(batches -> {
            assertThat(bench.submissions()).noneMatch(batches::isCached);
            assertThat(bench.submissions().stream().map(batches::results).distinct())
                    .hasSize(1);
        });
        assertThat(Files.readAllLines(log)).hasSizeLessThan(8);
    }

    @Test
    void aRunInWhichACallReturnsNeedsNoSelfTest() throws IOException {
        assumeFalse(Executables.locate("node", root).isEmpty(), "Node.js is not installed");
        Path log = root.resolve("runs");
        new Bench(root, "js", Bench.script(root, "node", "echo \"$1\" >> '" + log + "'; exec node \"$@\""))
                .expect("[1]", "const f = (n) => n;", call("f", "1"))
                .expect("THROWN*", "const f = (n) => { throw n; };", call("f", "1"))
                .check();
        assertThat(Files.readAllLines(log)).containsExactly("--version", "--no-warnings");
    }

    @Test
    void aTemporaryFolderThatCannotBeWritten() throws IOException, InterruptedException {
        Process process = start(root.resolve("missing"), "TOOLCHAIN@0 cannot write to the temporary folder*", "");
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
    }

    @Test
    void aRunThatIsStoppedLeavesNoFolder() throws IOException, InterruptedException {
        Path temporary = Files.createDirectory(root.resolve("temporary"));
        Process process = start(temporary, "", "new File(\"started\").createNewFile(); Thread.sleep(999999);");
        while (process.isAlive() && !Files.exists(root.resolve("started"))) {
            Thread.sleep(50);
        }
        assertThat(root.resolve("started")).exists();
        process.destroy();
        process.waitFor();
        try (Stream<Path> left = Files.list(temporary)) {
            assertThat(left.filter(it -> it.getFileName().toString().startsWith("patterndocs-")))
                    .isEmpty();
        }
    }

    private Process start(Path temporary, String pattern, String statements) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        OneCall.class.getName(),
                        root.toString(),
                        pattern,
                        statements)
                .redirectErrorStream(true)
                .start();
    }

    static final class OneCall {
        private OneCall() {}

        public static void main(String[] arguments) {
            new Bench(Path.of(arguments[0]), "java", "")
                    .expect(arguments[1], "void f(int n) throws Exception { " + arguments[2] + " }", call("f", "1"))
                    .check();
        }
    }
}
