package io.patterndocs.internal.languages;

import static io.patterndocs.internal.languages.Bench.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.patterndocs.runner.internal.process.Executables;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrecompiledHeaderTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itServesTheNextRunAndIsMadeAgainIfItIsCut(boolean clang) throws IOException {
        assumeFalse(!clang && Executables.locate("g++", root).isEmpty(), "g++ is not installed");
        String compiler = clang ? Bench.tool("CLANG") + " -stdlib=libc++" : "g++";
        Path log = root.resolve("headers");
        String setting = Bench.script(root, "cxx", """
                for word; do case "$last" in c++-header) echo "$word" >> '%s';; esac; last=$word; done
                exec %s "$@"
                """.formatted(log, compiler));

        multiplyBy(2, setting);
        multiplyBy(3, setting);
        List<String> made = Files.readAllLines(log);
        assertThat(made).hasSize(1);

        Path compiled = Path.of(made.get(0) + ".gch");
        try (RandomAccessFile file = new RandomAccessFile(compiled.toFile(), "rw")) {
            file.setLength(file.length() / 2);
        }
        multiplyBy(4, setting);
        assertThat(Files.readAllLines(log)).hasSize(2);
        Files.delete(compiled);
    }

    private void multiplyBy(int factor, String setting) {
        new Bench(root, "cpp", setting)
                .expect("[" + factor + "]", "int f(int n) { return n * " + factor + "; }", call("f", "1"))
                .check();
    }
}
