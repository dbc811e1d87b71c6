package io.patterndocs.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.patterndocs.cli.Tree;
import io.patterndocs.runner.Workshop;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Wrong code gets no badge and right code is not refused. The tables are in {@code resources/samples}. */
class BadgePromiseTest {
    private static final List<String> MARKS = List.of("(design)", "(nodes)", "(in place)");

    @TempDir
    Path root;

    @TestFactory
    Stream<DynamicTest> pythonFences() throws IOException {
        return table("badges.txt");
    }

    @TestFactory
    Stream<DynamicTest> otherLanguagesThroughSolve() throws IOException {
        return table("bridge.txt");
    }

    private Stream<DynamicTest> table(String name) throws IOException {
        List<String> sections;
        try (InputStream in = getClass().getResourceAsStream("/samples/" + name)) {
            sections = Stream.of(new String(in.readAllBytes(), UTF_8).split("\n## "))
                    .skip(1)
                    .toList();
        }
        Tree tree = FourProblems.in(root);
        IntStream.range(0, sections.size()).forEach(i -> tree.file(file(sections, i), "## " + sections.get(i)));
        Workshop.Report report = Workshop.report(tree, "test", "--only", "samples");
        assumeTrue(
                System.getenv("PATTERNDOCS_REQUIRE_TOOLCHAINS") != null
                        || !report.rows("diagnostics", "code").contains("missing-runtime"),
                "a toolchain is not installed");
        return IntStream.range(0, sections.size())
                .mapToObj(i -> dynamicTest(
                        sections.get(i).lines().findFirst().orElseThrow(),
                        () -> check(report, file(sections, i) + " ", sections.get(i))));
    }

    private static String file(List<String> sections, int index) {
        String section = sections.get(index);
        int problem = 1
                + IntStream.range(0, MARKS.size())
                        .filter(i -> section.contains(MARKS.get(i)))
                        .map(i -> i + 1)
                        .sum();
        return "meta/patterns/demo/000" + problem + "-row" + index + ".md";
    }

    private static void check(Workshop.Report report, String file, String section) {
        List<String[]> expected = section.lines()
                .filter(line -> line.startsWith("=> "))
                .map(line -> line.substring(3).split(": ", 2))
                .toList();
        List<String> findings = report.rows("diagnostics", "file", "code", "message", "hint").stream()
                .filter(row -> row.startsWith(file))
                .toList();
        assertThat(report.rows("samples", "file", "level", "verdict"))
                .filteredOn(row -> row.startsWith(file))
                .as("%s", findings)
                .isEqualTo(expected.stream().map(it -> file + it[0]).toList());
        List<String> texts =
                expected.stream().filter(it -> it.length > 1).map(it -> it[1]).toList();
        assertThat(findings)
                .zipSatisfy(texts, (finding, text) -> assertThat(finding).contains(text));
    }
}
