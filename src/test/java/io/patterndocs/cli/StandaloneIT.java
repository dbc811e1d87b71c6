package io.patterndocs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive of {@code mvn -Pstandalone verify}, on a machine with no Java. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "patterndocs.standalone", matches = "true")
class StandaloneIT {
    private static final String VERSION = System.getProperty("patterndocs.version");

    @TempDir
    Path folder;

    @Test
    void theArchiveMakesVerifiesAndServesASiteWhereverItIsMoved() throws IOException, InterruptedException {
        unpack("my tools");
        assertThat(run(site("my tools", "--version"))).isEqualTo("patterndocs " + VERSION + "\n");
        run(site("my tools", "init", "guides"));
        Files.move(folder.resolve("my tools"), folder.resolve("moved"));
        Tree tree = new Tree(folder.resolve("guides")).file("docs/java.md", """
                # Java

                ```java run
                class Main {
                    public static void main(String[] args) {
                        System.out.println(java.math.BigInteger.TWO.pow(70));
                    }
                }
                ```

                ```output
                1180591620717411303424
                ```
                """);

        assertThat(run(site("moved", "build", "--verify", "--strict", "--root", "guides")))
                .startsWith("Verified 4 samples");
        assertThat(tree.main("java/index.html").text()).contains("BigInteger");

        Process server =
                site("moved", "serve", "--port", "0", "--root", "guides").start();
        try (BufferedReader output = server.inputReader(UTF_8)) {
            String url = output.lines()
                    .filter(line -> line.startsWith("http://127.0.0.1:"))
                    .findFirst()
                    .orElseThrow();
            try (InputStream page = URI.create(url + "java/").toURL().openStream()) {
                assertThat(new String(page.readAllBytes(), UTF_8)).contains("BigInteger");
            }
        } finally {
            server.destroy();
        }

        ProcessBuilder logging = site("moved", "--version");
        logging.environment().put("PATTERNDOCS_JAVA_OPTS", "-Xlog:class+load");
        assertThat(run(logging)).contains("io.patterndocs.cli.Main source: shared objects file");
    }

    private void unpack(String home) throws IOException, InterruptedException {
        String into = Files.createDirectory(folder.resolve(home)).toString();
        try (DirectoryStream<Path> archives =
                Files.newDirectoryStream(Path.of("target"), "patterndocs-" + VERSION + "-*.tar.gz")) {
            run(new ProcessBuilder(
                    "tar", "xzf", archives.iterator().next().toString(), "-C", into, "--strip-components=1"));
        }
        // The new site has Python samples, so Python is the one program on PATH.
        String python = run(new ProcessBuilder("python3", "-c", "import sys; print(sys.executable)"))
                .strip();
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("path")).resolve("python3"), Path.of(python));
    }

    private ProcessBuilder site(String home, String... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder(folder.resolve(home + "/bin/site").toString()).directory(folder.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().clear();
        builder.environment().put("PATH", folder.resolve("path").toString());
        builder.environment().put("PATTERNDOCS_CACHE", folder.resolve("cache").toString());
        return builder.redirectErrorStream(true);
    }

    private static String run(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
