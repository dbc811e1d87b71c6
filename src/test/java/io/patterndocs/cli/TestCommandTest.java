package io.patterndocs.cli;

import static io.patterndocs.runner.Workshop.report;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.runner.Workshop;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class TestCommandTest {
    @TempDir
    Path root;

    private Tree tree;

    @BeforeEach
    void twoProblemsAndTwoSamples() {
        tree = Workshop.withAdd(root)
                .file("solutions/0010_echo.py", "print(input())")
                .file("tests/0010_echo_1.in", "a")
                .file("tests/0010_echo_1.out", "a")
                .file("meta/patterns/demo/0001-add.md", "## Add\n\n```python\ndef add_up(a, b): return a + b\n```\n")
                .file("docs/page.md", "```python\nx = 1\n```\n");
    }

    private List<String> done(String... args) {
        var report = report(tree, args);
        return Stream.concat(
                        report.rows("cases", "problem").stream().distinct(), report.rows("samples", "file").stream())
                .toList();
    }

    @Test
    void passesAreOnlyCountedAndASolutionWithoutCasesIsListed() {
        assertThat(tree.file("solutions/0020_new.py", "").site("test", "--no-cache"))
                .isEqualTo(new Cli.Result(0, """
                1 solution with no cases:
                  0020_new
                Cases of 2 solutions: 5 passed
                Samples judged on cases: 1 passed
                Samples only parsed: 1 passed
                Solutions: 4 proved, 0 failed, 1 unproved
                """, ""));
    }

    @Test
    void jsonListsEveryCaseInOrder() {
        var report = report(tree, "test", "1");
        assertThat(report.json()).containsOnlyKeys("diagnostics", "cases", "samples", "passed_over");
        assertThat(report.rows("cases", "problem", "method", "case", "verdict"))
                .containsExactly(
                        "0001_add default 0001_add_1 pass",
                        "0001_add default 0001_add_2 pass",
                        "0001_add swapped 0001_add_1 pass",
                        "0001_add swapped 0001_add_2 pass");
        assertThat(report.rows("cases", "millis")).allMatch(millis -> Double.parseDouble(millis) > 0);
        assertThat(report.rows("samples", "file", "line", "level", "verdict"))
                .containsExactly("meta/patterns/demo/0001-add.md 3 cases pass");
    }

    @Test
    void filtersTakeNumbersAndPartsOfPaths() {
        assertThat(done("test", "10", "page")).containsExactly("0010_echo", "docs/page.md");
        assertThat(done("test", "dem")).containsExactly("meta/patterns/demo/0001-add.md");
        assertThat(done("test", "demo")).containsExactly("0001_add", "meta/patterns/demo/0001-add.md");
        assertThat(done("test", "demo", "--only", "solutions")).containsExactly("0001_add");
        assertThat(done("test", "add", "--only", "solutions")).containsExactly("0001_add");
        assertThat(report(tree, "test", "nothing").status()).isEqualTo(1);
    }

    @Test
    void shardsShareTheWorkWithoutOverlap() {
        assertThat(done("test", "--shard", "1/2")).containsExactly("0001_add", "docs/page.md");
        assertThat(done("test", "--shard", "2/2")).containsExactly("0010_echo", "meta/patterns/demo/0001-add.md");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--shard=0/2",
                "--shard=3/2",
                "--shard=x",
                "--timeout=0",
                "--timeout=NaN",
                "--only=x",
                "--format=x"
            })
    void wrongUsage(String option) {
        assertThat(tree.site("test", option).status()).isEqualTo(2);
    }

    @Test
    void failuresStayTextInJunitAndAnnotations() throws Exception {
        tree.file("solutions/0010_echo.py", "print('<&\"\\x00\\x1b\\n::error')")
                .file("docs/bad.md", "```python include=none\n```\n");
        byte[] xml = tree.site("test", "--no-cache", "--format", "junit").out().getBytes(UTF_8);
        Element suites = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement();
        assertThat(Stream.of("failures", "errors").map(suites::getAttribute)).containsExactly("1", "1");
        assertThat(suites.getElementsByTagName("failure").item(0).getTextContent())
                .contains("expected a, got <&\"");
        assertThat(tree.site("test", "10", "--only", "solutions", "--no-cache", "--format", "github")
                        .out()
                        .lines())
                .singleElement()
                .asString()
                .startsWith("::error file=solutions/0010_echo.py,line=1");
    }
}
