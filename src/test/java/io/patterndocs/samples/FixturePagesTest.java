package io.patterndocs.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.jr.ob.JSON;
import io.patterndocs.cli.Tree;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.markdown.FenceInfo;
import io.patterndocs.runner.Workshop;
import io.patterndocs.runner.internal.toolchains.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests the pages in {@code resources/languages} in one run, so that they share their batches. A fence says what it
 * should get: {@code expect} is its level and verdict, {@code says} is part of its finding, and {@code at} is the line
 * of its code that the finding names. A fence with no {@code expect} must be left alone.
 */
class FixturePagesTest {
    @TestFactory
    List<DynamicTest> eachFenceGetsWhatItExpects(@TempDir Path root) throws IOException {
        List<Path> pages;
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/languages"))) {
            pages = files.sorted().toList();
        }
        Tree tree = new Tree(root).file("site.toml", "[runner]\ntimeout_seconds = 4\noutput_mb = 1\nmemory_mb = 64\n");
        for (Path page : pages) {
            tree.file("docs/" + page.getFileName(), Files.readString(page));
        }
        Workshop.Report report = new Workshop.Report(
                0, JSON.std.mapFrom(tree.site("test", "--format", "json").out()));
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            List<String> lines = Files.readAllLines(page);
            for (int i = 0; i < lines.size(); i++) {
                FenceInfo info = FenceInfo.parse(
                        lines.get(i).startsWith("```") ? lines.get(i).substring(3) : "");
                String file = "docs/" + page.getFileName();
                int line = i + 1;
                Languages.of(info.language())
                        .ifPresent(language -> tests.add(DynamicTest.dynamicTest(
                                file + ":" + line, () -> check(report, language, info.words(), file, line))));
            }
        }
        return tests;
    }

    private static void check(
            Workshop.Report report, Language language, Map<String, String> words, String file, int line) {
        List<String> missing = report.rows("diagnostics", "message").stream()
                .filter(it -> it.startsWith(language.title() + " samples are not checked"))
                .toList();
        assumeFalse(!missing.isEmpty() && System.getenv("PATTERNDOCS_REQUIRE_TOOLCHAINS") == null, missing::toString);
        String place = file + " " + line + " ";
        List<String> findings = report.rows("diagnostics", "file", "line", "message").stream()
                .filter(it ->
                        it.startsWith(file + " " + (line + Integer.parseInt(words.getOrDefault("at", "0"))) + " "))
                .toList();
        assertThat(report.rows("samples", "file", "line", "level", "verdict").stream()
                        .filter(it -> it.startsWith(place)))
                .as("%s", findings)
                .containsExactlyElementsOf(
                        words.containsKey("expect") ? List.of(place + words.get("expect")) : List.of());
        if (words.containsKey("says") && !words.containsKey("at")) {
            // An exception names its own line, where the language tells it.
            findings = report.rows("diagnostics", "file", "line", "message").stream()
                    .filter(it ->
                            it.matches("(?s)" + file + " (" + line + "|" + (line + 1) + "|" + (line + 2) + ") .*"))
                    .toList();
        }
        if (words.containsKey("says")) {
            assertThat(findings).singleElement().asString().contains(words.get("says"));
        }
    }
}
