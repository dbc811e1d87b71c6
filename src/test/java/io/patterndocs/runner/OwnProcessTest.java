package io.patterndocs.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Main;
import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These start the program in a JVM of its own. */
@Timeout(180)
class OwnProcessTest {
    @TempDir
    Path root;

    @TempDir
    Path temporary;

    private ProcessBuilder siteTest(String... options) {
        return site(List.of("test", "--no-cache", "--timeout", "170"), options);
    }

    private ProcessBuilder site(List<String> arguments, String... options) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(options));
        command.addAll(List.of(
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(Main.class.getName(), "site"));
        command.addAll(arguments);
        return new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void noProcessOrFileOutlivesAStoppedCommand(boolean killed) throws Exception {
        Tree tree = Workshop.withAdd(root).file(Workshop.SOLUTION, """
                import subprocess, time
                subprocess.Popen(["sleep", "170"])
                open("started", "w").close()
                time.sleep(170)
                """);
        Process jvm = siteTest().start();
        while (!tree.has("started")) {
            assertThat(jvm.isAlive()).isTrue();
            Thread.sleep(20);
        }
        List<ProcessHandle> descendants = jvm.descendants().toList();
        assertThat(descendants).hasSizeGreaterThanOrEqualTo(3);
        assertThat(killed ? jvm.toHandle().destroyForcibly() : jvm.toHandle().destroy())
                .isTrue();
        assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8)).isEmpty();
        // A zombie, which waits only for the system to reap it, has no command.
        while (descendants.stream()
                .anyMatch(
                        process -> process.isAlive() && process.info().command().isPresent())) {
            Thread.sleep(20);
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void textIsUtf8InAnyLocale() throws Exception {
        new Tree(root)
                .file("solutions/0001_x.py", "print(input().upper() + '滑')")
                .file("tests/0001_x_1.in", "é")
                .file("tests/0001_x_1.out", "É滑");
        ProcessBuilder builder = siteTest();
        builder.environment().put("LC_ALL", "C");
        assertThat(new String(builder.start().getInputStream().readAllBytes(), UTF_8))
                .contains("Cases of 1 solution: 1 passed");
    }

    @Test
    void aRuntimeWithoutACompilerSaysSoOnce() throws Exception {
        String program = "```java run\nclass A { public static void main(String[] a) {} }\n```\n\n";
        new Tree(root).file("docs/a.md", program + program);
        Process jvm = siteTest("--limit-modules", "java.se").start();
        assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8))
                .containsOnlyOnce("has no compiler")
                .doesNotContain("Exception");
        assertThat(jvm.waitFor()).isEqualTo(1);
    }

    @Test
    void onATerminalOneCaseStopsAtItsBreakpoint() throws Exception {
        Workshop.withAdd(root)
                .file(Workshop.SOLUTION, Workshop.ADD.replace("return a + b", "breakpoint()\n        return a + b"));
        ProcessBuilder builder = site(List.of("run", "1", "--case", "2"), "-Dpatterndocs.terminal=true");
        builder.environment().put("TERM", "xterm");
        Process jvm = builder.start();
        try (var keys = jvm.getOutputStream()) {
            keys.write("p a * 100 + b\nc\n".getBytes(UTF_8));
        }
        assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8)).containsSubsequence("503", "(Pdb) 8");
        assertThat(jvm.waitFor()).isZero();
        assertThat(temporary).isEmptyDirectory();
    }
}
