package io.patterndocs.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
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

/** Wrong code gets no badge and right code is not refused. The table is {@code samples/badges.txt}. */
class BadgePromiseTest {
    @TempDir
    Path root;

    @TestFactory
    Stream<DynamicTest> eachSectionGetsItsVerdicts() throws IOException {
        List<String> sections;
        try (InputStream in = getClass().getResourceAsStream("/samples/badges.txt")) {
            sections = Stream.of(new String(in.readAllBytes(), UTF_8).split("\n## "))
                    .skip(1)
                    .toList();
        }
        Tree tree = ThreeProblems.in(root);
        IntStream.range(0, sections.size()).forEach(i -> tree.file(file(sections, i), "## " + sections.get(i)));
        Workshop.Report report = Workshop.report(tree, "test", "--only", "samples");
        return IntStream.range(0, sections.size())
                .mapToObj(i -> dynamicTest(
                        sections.get(i).lines().findFirst().orElseThrow(),
                        () -> check(report, file(sections, i) + " ", sections.get(i))));
    }

    private static String file(List<String> sections, int index) {
        String section = sections.get(index);
        int problem = section.contains("(design)") ? 2 : section.contains("(nodes)") ? 3 : 1;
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
