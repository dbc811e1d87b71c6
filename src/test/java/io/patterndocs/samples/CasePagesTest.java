package io.patterndocs.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.patterndocs.cli.Tree;
import io.patterndocs.runner.Workshop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The pages of {@code resources/cases} get the outcomes of its {@code expected.txt}. Each page stands for a kind of input. */
class CasePagesTest {
    private static final Path FOLDER = Path.of("src/test/resources/cases");

    @TestFactory
    Stream<DynamicTest> eachFenceHasItsOutcome(@TempDir Path root) throws IOException {
        List<List<String>> rows = Files.readAllLines(FOLDER.resolve("expected.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(" ")))
                .toList();
        for (List<String> row : rows) {
            Files.copy(FOLDER.resolve(row.get(0) + ".md"), root.resolve(row.get(0) + ".md"));
        }
        Workshop.Report report = Workshop.report(new Tree(root), "test");
        assumeTrue(
                System.getenv("PATTERNDOCS_REQUIRE_TOOLCHAINS") != null
                        || !report.rows("diagnostics", "code").contains("missing-runtime"),
                "a toolchain is not installed");
        return rows.stream()
                .map(row -> DynamicTest.dynamicTest(
                        row.get(0), () -> check(report, row.get(0) + ".md", row.subList(1, row.size()))));
    }

    private static void check(Workshop.Report report, String file, List<String> expected) throws IOException {
        List<String> lines = Files.readAllLines(FOLDER.resolve(file));
        List<Integer> fences = IntStream.rangeClosed(1, lines.size())
                .filter(line -> lines.get(line - 1).matches("```(?!text|output)\\w.*"))
                .boxed()
                .toList();
        assertThat(fences).hasSameSizeAs(expected);
        for (int i = 0; i < fences.size(); i++) {
            if (!expected.get(i).equals("-")) {
                assertThat(outcomes(report, file, fences.get(i)))
                        .as("%s:%d", file, fences.get(i))
                        .containsAnyOf(expected.get(i).split("\\|"));
            }
        }
    }

    /** The names that fit the fence's outcome. */
    private static List<String> outcomes(Workshop.Report report, String file, int line) {
        String fence = file + " " + line;
        List<String> verdicts = report.rows("samples", "file", "line", "level", "verdict").stream()
                .filter(it -> it.startsWith(fence + " ") && !it.endsWith("syntax pass"))
                .toList();
        List<String> findings = report.rows("diagnostics", "file", "severity", "code").stream()
                .filter(it -> it.startsWith(file + " "))
                .toList();
        if (verdicts.stream().anyMatch(it -> it.matches(".* (?:fail|error|timeout)"))) {
            return List.of(findings.stream().anyMatch(it -> it.contains(" error ")) ? "fail" : "warning");
        } else if (report.rows("diagnostics", "file", "line", "code").contains(fence + " sample-differs")) {
            return List.of("doubt");
        } else if (verdicts.stream().anyMatch(it -> it.endsWith(" pass"))) {
            return findings.isEmpty() ? List.of("pass") : List.of("pass", "pass-with-finding");
        } else if (!verdicts.isEmpty() && findings.stream().anyMatch(it -> it.endsWith(" unproved-sample"))) {
            return List.of("unproved");
        }
        return List.of(report.rows("passed_over", "file", "line").contains(fence) ? "counted" : "silent");
    }
}
