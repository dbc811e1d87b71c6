package io.patterndocs.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyTomlTest {
    private static final List<String> FILES = List.of(
            "site.toml",
            "meta/problems/0001_a.toml",
            "roadmaps/r.toml",
            "ontology/patterns.toml",
            "meta/patterns/demo/_config.toml");

    @Provide
    Arbitrary<String> toml() {
        Arbitrary<String> pair = Combinators.combine(
                        Arbitraries.of(
                                "id",
                                "title",
                                "url",
                                "nav",
                                "exclude",
                                "docs",
                                "language",
                                "order",
                                "problem",
                                "problems",
                                "prerequisite",
                                "parent",
                                "based_on",
                                "key",
                                "filename",
                                "subdirectory",
                                "problem_files",
                                "summary",
                                "solution",
                                "extra_css",
                                "api_kernel",
                                "difficulty"),
                        Arbitraries.of(
                                "1",
                                "'0001'",
                                "''",
                                "'#'",
                                "'.'",
                                "'a b'",
                                "'[a'",
                                "\"\\u0000\"",
                                "[]",
                                "[1, 'a']",
                                "[[1]]",
                                "{a = 1}",
                                "[{a = ['b']}]",
                                "true",
                                "nan",
                                "1979-05-27",
                                "'",
                                "-0.0"))
                .as((key, value) -> key + " = " + value);
        Arbitrary<String> table = Arbitraries.of(
                "[site]",
                "[paths]",
                "[problem]",
                "[roadmap]",
                "[output]",
                "[files]",
                "[notes]",
                "[[solutions]]",
                "[[steps]]",
                "[[stages]]",
                "[[groups]]",
                "[[patterns]]",
                "[strings.en]",
                "[check]");
        return Arbitraries.oneOf(pair, pair, table).list().ofMaxSize(5).map(lines -> String.join("\n", lines));
    }

    @Property(seed = "4", tries = 80)
    void anyTomlGivesPagesOrDiagnostics(@ForAll("toml") String toml) throws IOException {
        for (String file : FILES) {
            Tree tree = Tree.withPattern(
                            Files.createTempDirectory(Path.of("target").toAbsolutePath(), "any-toml"))
                    .file(file, toml);
            Cli.Result result = tree.site("check", "--format", "json");
            assertThat(result.err()).as(file).isEmpty();
            assertThat(result.out()).startsWith("{\"diagnostics\":");
            tree.delete("");
        }
    }
}
