package io.patterndocs.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** After any series of edits, additions and deletions, what is rebuilt equals what is built afresh. */
class IncrementalTest {
    private static final List<String> PAGES = List.of(
            "# A\n\n[b](b.md#b) [p](problems/)\n",
            "# B\n\n## B\n\nWords.\n",
            "---\ntitle: C\norder: 1\n---\n{% include-markdown \"../README.md\" %}\n");

    private static final Map<String, List<String>> VERSIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("docs/index.md", PAGES),
            Map.entry("docs/b.md", PAGES),
            Map.entry("docs/b_zh-TW.md", PAGES),
            Map.entry("docs/logo.svg", List.of("<svg/>", "<svg />")),
            Map.entry("docs/patterns/demo/intuition.md", PAGES.subList(0, 2)),
            Map.entry("README.md", List.of("One\n", "## Two\n")),
            Map.entry(
                    "site.toml",
                    List.of(
                            "site.title = 'A'",
                            "site.url = 'https://example.org/'\ncompose.nest_problems = true",
                            "site.nav = ['b.md']\nstrings.en.next = 'On'",
                            "broken =")),
            Map.entry(
                    "meta/patterns/demo/0001-a.md",
                    List.of("# A\n\n## Part\n", "## Code\n\n```python include=0001_a::Solution\n```\n")),
            Map.entry("meta/patterns/other/_header.md", List.of("# Other\n", Tree.HEADER)),
            Map.entry(
                    "meta/problems/0001_a.toml",
                    List.of(
                            "title = 'A'\ntopics = 'x'",
                            "title = 'B'\ndifficulty = 'hard'\nrelated_problems = 2\nfiles.notes = 'docs/b.md'")),
            Map.entry(
                    "meta/problems/0002_b.toml",
                    List.of("title = 'C'\napi_kernels = 'Demo'", "title = 'D'\npattern_role.variation_of = 1")),
            Map.entry("solutions/0001_a.py", List.of("class Solution:\n    a = 1\n", "class Solution:\n    a = 2\n")),
            Map.entry("ontology/topics.toml", List.of("topics = [{id = 'x'}]", "topics = [{id = 'x', name = 'Ex'}]")),
            Map.entry(
                    "roadmaps/r.toml",
                    List.of("steps = [1]", "name = 'R'\nsteps = [{problem = 2, prerequisite = 1}, 1]")),
            Map.entry("templates/pages/article.ftlh", List.of("<main>mine</main>", "<main>yours</main>"))));

    /** @param version an index into the file's versions, or past them to delete it */
    record Edit(String file, int version) {}

    @Provide
    Arbitrary<List<Edit>> edits() {
        return Combinators.combine(Arbitraries.of(VERSIONS.keySet()), Arbitraries.of(0, 1, 2, 3))
                .as(Edit::new)
                .list()
                .ofMinSize(6)
                .ofMaxSize(14);
    }

    @Property(seed = "5", tries = 8)
    void thePreviewAndTheCachedBuildMatchCleanOnes(@ForAll("edits") List<Edit> edits) throws IOException {
        Tree tree = Tree.withPattern(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "incremental"));
        VERSIONS.forEach((file, versions) -> tree.file(file, versions.get(0)));
        tree.delete("templates").build();
        Preview preview = preview(tree);
        assertThat(show(preview, "")).containsKey("index.html");
        for (Edit edit : edits) {
            List<String> versions = VERSIONS.get(edit.file());
            if (edit.version() < versions.size()) {
                tree.file(edit.file(), versions.get(edit.version()));
            } else {
                tree.delete(edit.file());
            }
            assertThat(preview.dependsOn(edit.file())).isTrue();
            assertThat(show(preview, edit.file())).isEqualTo(show(preview(tree), ""));
            Cli.Result cached = tree.site("build");
            assertThat(cached.err())
                    .doesNotContain("internal-error")
                    .isEqualTo(tree.delete("clean")
                            .site("build", "--no-cache", "--out", "clean")
                            .err());
            if (cached.status() == 0) {
                assertThat(tree.snapshot("site")).isEqualTo(tree.snapshot("clean"));
            }
        }
        tree.delete("");
    }

    private static Preview preview(Tree tree) {
        return new Preview(new Sources(tree.root()), false, Cache.inMemory(), Cache.inMemory());
    }

    private static Map<String, String> show(Preview preview, String changed) {
        Map<String, String> shown = new TreeMap<>();
        List<Diagnostic> findings = preview.rebuild(
                Set.of(changed),
                outputs -> outputs.forEach(output ->
                        shown.put(output.path(), Digest.of(output.content().get()))));
        shown.put("findings", findings.toString());
        return shown;
    }
}
