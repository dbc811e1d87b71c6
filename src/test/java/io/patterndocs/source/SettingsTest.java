package io.patterndocs.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Settings;
import io.patterndocs.source.internal.IgnorePatterns;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    Path root;

    private final Diagnostics diagnostics = new Diagnostics();

    private Settings settings() {
        return Projects.load(new Sources(root), Cache.inMemory(), diagnostics).settings();
    }

    @Test
    void siteTomlLiesOverTheReplacedToolsSettings() {
        new Tree(root)
                .file("site.toml", "[site]\ntitle = 'Own'\n[kernel_mapping]\na = 'New'\n")
                .file(
                        "mkdocs.yml",
                        "site_name: Old\nsite_url: https://example.org/x\nrepo_url: https://example.org/r.git\nedit_uri: edit/dev/pages/\ndocs_dir: pages\ntheme: material\nplugins:\n  - !!python/object/apply:os.getcwd []\nsite_description: !ENV SECRET\n")
                .file(
                        "tools/patterndocs/generate_pattern_docs.toml",
                        "[kernel_mapping]\na = 'Old'\nb = 'B'\n[paths]\nontology_dir = 'terms'\n");
        Settings settings = settings();
        assertThat(List.of(
                        settings.site().title(),
                        settings.site().description(),
                        settings.site().url(),
                        settings.site().editUrl(),
                        settings.folders().guides(),
                        settings.folders().ontology()))
                .containsExactly(
                        "Own",
                        "",
                        "https://example.org/x/",
                        "https://example.org/r/edit/dev/",
                        "pages/patterns",
                        "terms");
        assertThat(settings.compose().kernelMapping().values().stream().map(Ref::id))
                .containsExactly("New", "B");
        assertThat(diagnostics.sorted().stream().map(Diagnostic::message))
                .containsExactly("these MkDocs settings are not used: theme, plugins");
    }

    @Test
    void anUnknownKeyIsAWarningWithASuggestion() {
        Cli.Result result =
                new Tree(root).file("site.toml", "[site]\ntitel = 'A'\n").site("build");
        assertThat(result.status()).isZero();
        assertThat(result.err())
                .contains("site.toml:2:1: warning: unknown key \"titel\" [unknown-setting]", "did you mean \"title\"?");
    }

    @Test
    void theRootIsFoundFromBelow() {
        Tree tree = Tree.withPattern(root);
        assertThat(Cli.patterndocs(root.resolve("meta/patterns/demo")).status()).isZero();
        assertThat(tree.has("docs/patterns/demo.md")).isTrue();
        assertThat(tree.patterndocs("--root", "nowhere").status()).isEqualTo(2);
    }

    @Test
    void aFolderOfMarkdownAloneIsASite() {
        Tree tree =
                new Tree(root).file("README.md", "# Home\n\n[a](sub/a.md)\n").file("sub/a.md", "# A\n");
        tree.build("--strict");
        Map<String, String> first = tree.snapshot("site");
        tree.build("--strict");
        assertThat(tree.snapshot("site")).isEqualTo(first).containsKeys("index.html", "sub/a/index.html");
    }

    @ParameterizedTest
    @CsvSource({
        "drafts/, a/drafts/x.md, true",
        "/x.md, a/x.md, false",
        "*.tmp.md, a/b.tmp.md, true",
        "a/**, a/b/c.md, true",
        "a/*.md, a/b/c.md, false",
        "**/b, a/b/c.md, true",
        "x[0-9].md, x1.md, true",
        "a+b.md, aab.md, false"
    })
    void exclusionsReadLikeGitignore(String pattern, String path, boolean excluded) {
        assertThat(new IgnorePatterns(List.of(pattern)).matches(path)).isEqualTo(excluded);
        assertThat(new IgnorePatterns(List.of(pattern, "!" + path)).matches(path))
                .isFalse();
    }
}
