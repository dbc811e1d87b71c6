package io.patterndocs.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.patterndocs.cli.Tree;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.runner.Workshop;
import io.patterndocs.runner.internal.toolchains.Language;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every language passes every row of the {@link ConformanceTable}. */
class ConformanceTest {
    private static final String SETTINGS = "[runner]\ntimeout_seconds = 4\noutput_mb = 1\n";

    @TempDir
    Path root;

    @TestFactory
    Stream<DynamicContainer> everyLanguage() {
        return Languages.ALL.stream()
                .map(language ->
                        DynamicContainer.dynamicContainer(language.id(), run(project(language.id()), language.id())));
    }

    /** A stress test sends its calls as a series, which every driver must answer. */
    @TestFactory
    Stream<DynamicTest> everyLanguageIsStressed() {
        return Languages.ALL.stream()
                .map(Language::id)
                .map(language -> DynamicTest.dynamicTest(language, () -> {
                    String page = rows(language).get(0).page();
                    String other = "```python\ndef twice(n): return 2 * n + (n == -1)\n```\n";
                    Tree tree = new Tree(root.resolve(language))
                            .file("a.md", page.replaceFirst("\n```", "\nConstraints: -9 <= n <= 9\n\n```") + other);
                    Workshop.Report report = Workshop.report(tree, "test", "--stress");
                    assumeTrue(!isMissing(report), "the toolchain of " + language + " is not installed");
                    assertThat(report.findings())
                            .singleElement()
                            .asString()
                            .contains("for n = -1,", "-2 from ", "-1 from Python");
                }));
    }

    private static boolean isMissing(Workshop.Report report) {
        return System.getenv("PATTERNDOCS_REQUIRE_TOOLCHAINS") == null
                && report.rows("diagnostics", "code").contains("missing-runtime");
    }

    /** The second run finds the precompiled header in the cache, and has every fence to compile again. */
    @TestFactory
    Stream<DynamicTest> clangWithItsOwnLibraryTwiceWithAnEditBetween() throws IOException {
        String clang = System.getenv("PATTERNDOCS_TEST_CLANG");
        assumeTrue(clang != null, "set PATTERNDOCS_TEST_CLANG to run this test");
        Tree tree = project("cpp")
                .file("site.toml", SETTINGS + "cxx = './cxx'\n")
                .file("cxx", "#!/bin/sh\nexec " + clang + " -stdlib=libc++ \"$@\"\n");
        assertThat(tree.root().resolve("cxx").toFile().setExecutable(true)).isTrue();
        List<DynamicTest> first = run(tree, "cpp");
        for (ConformanceTable.Row row : ConformanceTable.in("cpp")) {
            tree.file(path(row), row.page().replaceAll("([;}])\n```", "$1 // Edited.\n```"));
        }
        return Stream.concat(first.stream(), run(tree, "cpp").stream());
    }

    private Tree project(String language) {
        Tree tree = FourProblems.in(root.resolve(language))
                .file("site.toml", SETTINGS)
                .file("meta/problems/0005_twice.toml", """
                        id = "0005"
                        title = "Twice"
                        [[examples]]
                        input = "n = 2"
                        output = "4"
                        """)
                .file(
                        "solutions/0006_twice.py",
                        FourProblems.TOTAL.replace("total", "twice").replace("sum(", "2 * ("))
                .file("tests/0006_twice_1.in", "2\n")
                .file("tests/0006_twice_1.out", "4\n")
                .file("generators/0006_twice.py", "def generate(count, seed): yield '2000000000'\n");
        rows(language).forEach(row -> tree.file(path(row), row.page()));
        return tree;
    }

    private static List<DynamicTest> run(Tree tree, String language) {
        Workshop.Report report = Workshop.report(tree, "test", "--only", "samples");
        return rows(language).stream()
                .map(row -> DynamicTest.dynamicTest(row.name(), () -> {
                    assumeTrue(!isMissing(report), "the toolchain of " + language + " is not installed");
                    check(report, row, language);
                }))
                .toList();
    }

    private static void check(Workshop.Report report, ConformanceTable.Row row, String language) {
        String[] outcome = row.outcome().split(": ", 2);
        String[] verdict = outcome[0].split(" at ", 2);
        String fence = path(row) + " " + row.line() + " ";
        List<String> findings = report.rows("diagnostics", "file", "line", "message", "hint").stream()
                .filter(it -> it.startsWith(path(row) + " "))
                .toList();
        if (outcome[0].equals("passed over")) {
            assertThat(report.rows("passed_over", "file", "line", "reason")).contains(fence + outcome[1]);
            return;
        }
        String title = language + " " + row.name() + " " + findings;
        assertThat(report.rows("samples", "file", "line", "level", "verdict"))
                .filteredOn(it -> it.startsWith(fence))
                .as(title)
                .containsExactly(fence + verdict[0]);
        if (verdict[0].endsWith("pass")) {
            assertThat(findings).as(title).isEmpty();
        } else if (outcome.length > 1) {
            assertThat(findings).as(title).singleElement().asString().contains(outcome[1]);
        }
        if (verdict.length > 1) {
            assertThat(findings.get(0))
                    .as(title)
                    .startsWith(path(row) + " " + (row.line() + Integer.parseInt(verdict[1])) + " ");
        }
    }

    private static List<ConformanceTable.Row> rows(String language) {
        try {
            return ConformanceTable.in(language);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String path(ConformanceTable.Row row) {
        return "docs/" + row.name() + ".md";
    }
}
