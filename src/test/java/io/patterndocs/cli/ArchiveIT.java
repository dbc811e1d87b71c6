package io.patterndocs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged program, unpacked away from the checkout and run through its launchers. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String NAME = "patterndocs-" + System.getProperty("patterndocs.version");

    @TempDir
    static Path folder;

    private static Path bin;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        Path install = Files.createDirectory(folder.resolve("my tools"));
        run(
                install,
                "tar",
                "xzf",
                Path.of("target", NAME + ".tar.gz").toAbsolutePath().toString());
        bin = Files.createDirectory(folder.resolve("links"));
        for (String program : List.of("site", "patterndocs")) {
            Files.createSymbolicLink(bin.resolve(program), Path.of("../my tools", NAME, "bin", program));
        }
        assertThat(run(folder, "site", "--version")).contains(NAME.replaceFirst("-", " "));
    }

    private static Process start(Path in, String... command) throws IOException {
        return builder(in, command).start();
    }

    private static ProcessBuilder builder(Path in, String... command) {
        List<String> words = new ArrayList<>(List.of(command));
        words.set(0, command[0].equals("tar") ? "tar" : bin.resolve(command[0]).toString());
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(in.toFile()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "LC_ALL",
                        "C",
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "PATTERNDOCS_CACHE",
                        folder.resolve("cache").toString()));
        return builder;
    }

    private static String run(Path in, String... command) throws IOException, InterruptedException {
        return run(builder(in, command));
    }

    private static String run(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).doesNotContainIgnoringCase("warning");
        return output;
    }

    private static Tree newSite(String name) throws IOException, InterruptedException {
        run(folder, "site", "init", name);
        return new Tree(folder.resolve(name));
    }

    @Test
    void aNewSiteIsVerifiedBuiltAndServedWhateverTheLocale() throws IOException, InterruptedException {
        Tree tree = newSite("my guides é").file("docs/子集.md", "# 子集\n\n$x$\n");
        assertThat(run(tree.root(), "patterndocs", "--list"))
                .isEqualTo("Available patterns:\n  running_total -> RunningTotal\n");
        assertThat(run(tree.root(), "site", "build", "--verify", "--strict")).contains("Verified 3 samples");
        assertThat(tree.main("子集/index.html").text()).contains("子集");
        Process server = start(tree.root(), "site", "serve", "--port", "0");
        try (BufferedReader output = server.inputReader(UTF_8)) {
            String url = output.lines()
                    .filter(line -> line.startsWith("http://127.0.0.1:"))
                    .findFirst()
                    .orElseThrow();
            try (InputStream page = URI.create(url).toURL().openStream()) {
                assertThat(new String(page.readAllBytes(), UTF_8)).contains("My Guides É");
            }
        } finally {
            server.destroy();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_TOOL_OPTIONS, -XX:+UseG1GC",
        "JAVA_TOOL_OPTIONS, -Xmx128m",
        "JDK_JAVA_OPTIONS, -XX:+UseParallelGC -XX:MaxHeapSize=100m",
        "_JAVA_OPTIONS, -Xmx64m",
        "PATTERNDOCS_JAVA_OPTS, -XX:+UseG1GC -Xmx128m"
    })
    void theUsersCollectorAndHeapSizeReplaceOurs(String variable, String options)
            throws IOException, InterruptedException {
        ProcessBuilder builder = builder(folder, "site", "--version");
        builder.environment().put(variable, options);
        assertThat(run(builder)).contains(NAME.replaceFirst("-", " "));
    }

    @Test
    void bytecodeIsVerified() throws IOException {
        ProcessBuilder builder = builder(folder, "site", "--version");
        builder.environment().put("PATTERNDOCS_JAVA_OPTS", "-XX:+PrintFlagsFinal");
        assertThat(new String(builder.start().getInputStream().readAllBytes(), UTF_8))
                .containsPattern("BytecodeVerificationRemote += true");
    }

    @Test
    void aBuildThatIsKilledWhileItWritesIsMendedByTheNext() throws IOException, InterruptedException {
        Tree tree = newSite("killed");
        IntStream.range(0, 150).forEach(i -> tree.file("docs/" + i + ".md", "# Page " + i + "\n"));
        run(tree.root(), "site", "build", "--out", "clean");
        for (String moment : List.of("site/.patterndocs/staging/9", "site/.patterndocs/files", "site/1")) {
            Process build = start(tree.delete("site").root(), "site", "build");
            while (build.isAlive() && !tree.has(moment)) {
                Thread.onSpinWait();
            }
            build.destroyForcibly().waitFor();
            run(tree.root(), "site", "build");
            assertThat(tree.snapshot("site")).as(moment).isEqualTo(tree.snapshot("clean"));
        }
    }

    @Test
    void theZipHasTheLaunchersOneJarAndTheNotices() throws IOException {
        try (ZipFile zip = new ZipFile("target/" + NAME + ".zip")) {
            List<String> names = zip.stream()
                    .map(entry -> entry.getName().substring(NAME.length() + 1))
                    .toList();
            assertThat(names)
                    .contains("bin/site", "bin/site.cmd", "bin/patterndocs.cmd", "LICENSE", "NOTICE.md")
                    .filteredOn(name -> name.endsWith(".jar"))
                    .containsExactly("lib/patterndocs.jar");
        }
    }
}
