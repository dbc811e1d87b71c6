package io.patterndocs.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.publish.Output;
import io.patterndocs.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;

/** After any series of edits, additions and deletions, what is rebuilt equals what is built afresh. */
class IncrementalTest {
    private static final List<String> PAGES = List.of(
            "# A\n\n[b](b.md#b) [p](problems/)\n",
            "# B\n\n## B\n\nWords.\n",
            "---\ntitle: C\norder: 1\n---\n{% include-markdown \"../README.md\" %}\n",
            "# D\n\n![i](../art/i.svg)\n\n{% include-markdown \"../.github/part.md\" %}\n");

    private static final Map<String, List<String>> VERSIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("docs/index.md", PAGES),
            Map.entry("docs/b.md", PAGES),
            Map.entry("docs/b_zh-TW.md", PAGES),
            Map.entry("docs/c.md", List.of("tags: x\n\nText.\n", "---\ntags: [x, y]\n---\n<!-- material/tags -->\n")),
            Map.entry("docs/SUMMARY.md", List.of("- [One](c.md)\n- *.md\n", "- [Two](c.md)\n")),
            Map.entry(
                    "mkdocs.yml",
                    List.of("plugins: [literate-nav]", "plugins: {redirects: {redirect_maps: {old.md: c.md}}}")),
            Map.entry("docs/d.md", List.of("```\n--8<-- \"art/cut.txt:a\"\n```\n", "{% include '../art/*.txt' %}\n")),
            Map.entry("art/cut.txt", List.of("--8<-- [start:a]\none\n", "--8<-- [start:a]\ntwo\n")),
            Map.entry("docs/logo.svg", List.of("<svg/>", "<svg />")),
            Map.entry("docs/patterns/demo/intuition.md", PAGES.subList(0, 2)),
            Map.entry("docs/patterns/demo/intuition/index.md", PAGES.subList(0, 2)),
            Map.entry("art/i.svg", List.of("<svg/>", "<svg />")),
            Map.entry(".github/part.md", List.of("Three\n", "## Four\n")),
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

    private enum Action {
        WRITE,
        DELETE,
        RENAME
    }

    /** @param choice which of the file's versions to write, or which of its sibling names to rename it to */
    record Edit(Action action, String file, int choice) {
        /** Makes the edit and returns the paths that it changed. */
        Set<String> apply(Tree tree) {
            List<String> versions = VERSIONS.get(file);
            if (action == Action.WRITE || !tree.has(file)) {
                tree.file(file, versions.get(choice % versions.size()));
                return Set.of(file);
            }
            String text = tree.read(file);
            tree.delete(file);
            if (action == Action.DELETE) {
                return Set.of(file);
            }
            String renamed = file.replaceFirst("(\\.\\w+)$", "_" + choice + "$1");
            tree.file(renamed, text);
            return Set.of(file, renamed);
        }
    }

    @Provide
    Arbitrary<List<Edit>> edits() {
        Arbitrary<Action> actions = Arbitraries.frequency(
                Tuple.of(4, Action.WRITE), Tuple.of(1, Action.DELETE), Tuple.of(1, Action.RENAME));
        return Combinators.combine(actions, Arbitraries.of(VERSIONS.keySet()), Arbitraries.of(0, 1, 2, 3))
                .as(Edit::new)
                .list()
                .ofSize(16);
    }

    @Property(seed = "5", tries = 8, shrinking = ShrinkingMode.OFF)
    void thePreviewAndTheCachedBuildMatchCleanOnes(@ForAll("edits") List<Edit> edits) throws IOException {
        Tree tree = newTree();
        VERSIONS.forEach((file, versions) -> tree.file(file, versions.get(0)));
        tree.file("docs/b.md", PAGES.get(2)).file("docs/b_zh-TW.md", PAGES.get(3));
        tree.delete("templates").build();
        Preview preview = preview(tree);
        Map<String, String> shown = show(preview, Set.of(""));
        assertThat(shown).containsKey("index.html");
        for (Edit edit : edits) {
            Set<String> changed = edit.apply(tree);
            if (changed.stream().anyMatch(preview::dependsOn)) {
                shown = show(preview, changed);
            }
            assertThat(shown).as("the preview after %s", edit).isEqualTo(show(preview(tree), Set.of("")));
            assertThatTheBuildMatchesACleanOne(tree);
        }
        tree.delete("");
    }

    @Example
    void aPageThatTakesAnotherPagesRoleChangesThePagesThatLinkToIt() throws IOException {
        Tree tree = newTree();
        tree.file("docs/patterns/demo/intuition/index.md", "# One\n").build();
        tree.file("docs/patterns/demo/intuition.md", "# Two\n");
        assertThatTheBuildMatchesACleanOne(tree);
        tree.delete("");
    }

    @Example
    void anEditChangesTheKeysOfOnlyThePagesThatShowIt() throws IOException {
        Tree tree = newTree();
        for (int i = 1; i <= 5; i++) {
            tree.file("meta/problems/000" + i + "_p.toml", "title = 'P" + i + "'\n");
            tree.file("solutions/000" + i + "_p.py", "class Solution:\n    a = 1\n");
            tree.file("docs/" + i + "/a.md", "# A\n")
                    .file("docs/" + i + "/b.md", "# B\n")
                    .file("docs/" + i + "/c.md", "# C\n");
        }
        assertThat(pagesRemade(tree, "solutions/0003_p.py", "class Solution:\n    a = 2\n"))
                .containsExactly("problems/0003_p/index.html");
        assertThat(pagesRemade(tree, "meta/problems/0001_p.toml", "title = 'Q'\n"))
                .contains("problems/0001_p/index.html", "problems/index.html")
                .doesNotContain("problems/0004_p/index.html", "1/a/index.html");
        assertThat(pagesRemade(tree, "docs/2/b.md", "# Renamed\n"))
                .containsExactlyInAnyOrder("2/a/index.html", "2/b/index.html", "2/c/index.html");
        tree.delete("");
    }

    @Example
    void anEditedParagraphChangesTheCoarseKeysOfItsOwnFilesOnly() throws IOException {
        Tree tree = newTree();
        tree.file("docs/a.md", "# A\n")
                .file("meta/problems/0001_a.toml", "title = 'A'\napi_kernels = 'Demo'\n")
                .file("meta/patterns/demo/0001-a.md", "## A\n");
        assertThat(changedKeys(tree, "docs/a.md", "# A\n\nMore.\n", Output::inputs))
                .containsExactlyInAnyOrder("a/index.html", "a/index.md");
        assertThat(changedKeys(tree, "meta/patterns/demo/_header.md", Tree.HEADER + "\nMore.\n", Output::inputs))
                .containsExactlyInAnyOrder("patterns/demo/index.html", "patterns/demo/index.md");
        tree.delete("");
    }

    @Example
    void anEditToWhatOnePageShowsOfAnotherReachesIt() throws IOException {
        Tree tree = newTree();
        tree.file(
                        "meta/problems/0001_a.toml",
                        "title = 'A'\napi_kernels = 'Demo'\nrelated_problems = 12\nstatement = '[b](../../README.md)'\n")
                .file("site.toml", "site.repo_url = 'https://example.org/r'\n")
                .file("meta/patterns/demo/0001-a.md", "## A\n")
                .file("docs/a.md", "# A\n")
                .file("docs/a_en.md", "# A\n")
                .build();
        for (List<String> edit : List.of(
                List.of("meta/patterns/demo/0001-a.md", "## Another anchor\n"),
                List.of("meta/patterns/demo/0001-a.md", "## Another anchor\n\nLC 12: Roman Numerals\n"),
                List.of("docs/a.md", "# A\n\n## 中文\n"),
                List.of("docs/a.md", "---\ndescription: New\n---\n# A\n\n## 中文\n"),
                List.of("README.md", "Now the link leads somewhere.\n"))) {
            Map<String, String> before = tree.snapshot("site");
            assertThatTheBuildMatchesACleanOne(tree.file(edit.get(0), edit.get(1)));
            assertThat(tree.snapshot("site")).isNotEqualTo(before);
        }
        tree.delete("");
    }

    @Example
    void thePreviewShowsAnEditToATemplateThatItHasParsed() throws IOException {
        Tree tree = newTree();
        tree.file("docs/a.md", "# A\n")
                .file("templates/pages/article.ftlh", "<#include '/mine.ftlh'>")
                .file("templates/mine.ftlh", "One");
        Preview preview = preview(tree);
        Map<String, String> before = show(preview, Set.of(""));
        tree.file("templates/mine.ftlh", "Two");
        Map<String, String> after = show(preview, Set.of("templates/mine.ftlh"));
        assertThat(after.get("a/index.html")).isNotNull().isNotEqualTo(before.get("a/index.html"));
        assertThat(after).isEqualTo(show(preview(tree), Set.of("")));
        tree.delete("");
    }

    @Example
    void anEditThatKeepsTheSizeAndTheModificationTimeIsSeen() throws IOException, InterruptedException {
        Tree tree = newTree();
        Path page = tree.file("docs/a.md", "# Old\n").root().resolve("docs/a.md");
        // A build trusts a file's status only once that is two seconds old.
        Thread.sleep(2100);
        tree.build();
        FileTime modified = Files.getLastModifiedTime(page);
        Files.setLastModifiedTime(Files.writeString(page, "# New\n"), modified);
        Thread.sleep(2100);
        assertThatTheBuildMatchesACleanOne(tree);
        assertThat(tree.read("site/a/index.html")).contains("New");
        tree.delete("");
    }

    private static Tree newTree() throws IOException {
        return Tree.withPattern(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "incremental"));
    }

    private static List<String> pagesRemade(Tree tree, String file, String text) {
        return changedKeys(tree, file, text, Output::key).stream()
                .filter(path -> path.endsWith(".html"))
                .toList();
    }

    private static List<String> changedKeys(
            Tree tree, String file, String text, Function<Output, Supplier<String>> key) {
        Map<String, String> before = keys(tree, key);
        Map<String, String> after = keys(tree.file(file, text), key);
        after.entrySet().removeAll(before.entrySet());
        return List.copyOf(after.keySet());
    }

    private static Map<String, String> keys(Tree tree, Function<Output, Supplier<String>> key) {
        Map<String, String> keys = new TreeMap<>();
        preview(tree)
                .rebuild(
                        Set.of(""),
                        outputs -> outputs.forEach(output ->
                                keys.put(output.path(), key.apply(output).get())));
        return keys;
    }

    private static void assertThatTheBuildMatchesACleanOne(Tree tree) {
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

    private static Preview preview(Tree tree) {
        return new Preview(new Sources(tree.root()), false, Cache.inMemory(), Cache.inMemory());
    }

    private static Map<String, String> show(Preview preview, Set<String> changed) {
        Map<String, String> shown = new TreeMap<>();
        List<Diagnostic> findings = preview.rebuild(
                changed,
                outputs -> outputs.forEach(output ->
                        shown.put(output.path(), Digest.of(output.content().get()))));
        shown.put("findings", findings.toString());
        return shown;
    }
}
