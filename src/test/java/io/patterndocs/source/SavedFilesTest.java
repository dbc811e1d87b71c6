package io.patterndocs.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file was saved, the site is the same. */
class SavedFilesTest {
    private static final Map<String, String> FILES = Map.of(
            "site.toml", "[site]\ntitle = \"Café 指南\"\n",
            "mkdocs.yml", "site_description: Déjà\nnav:\n    - Home: index.md\n",
            "docs/index.md", "---\ntitle: Début\n---\n\n# Home\n\nText  \nwith a break.\n",
            "meta/patterns/demo/_config.toml", "problem_files = [\"0078-b.md\"]\n",
            "meta/patterns/demo/0078-b.md", "## 子集\n\n```python\nx = 1\n```\n",
            "meta/problems/0078_subsets.toml",
                    "id = \"0078\"\ntitle = \"Subsets é\"\n[notes]\nkey_insight = \"\"\"\none\ntwo\n\"\"\"\n",
            "solutions/0078_subsets.py", "class Solution:\n    pass\n",
            "roadmaps/path.toml", "name = \"Path\"\n[[steps]]\nproblem = 78\n");

    @TempDir
    Path root;

    private static byte[] save(String way, String text) {
        return switch (way) {
            case "bom" -> ("\uFEFF" + text).getBytes(UTF_8);
            case "crlf" -> text.replace("\n", "\r\n").getBytes(UTF_8);
            case "cr" -> text.replace('\n', '\r').getBytes(UTF_8);
            case "notepad" -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE);
            case "utf-16be" -> text.getBytes(StandardCharsets.UTF_16);
            case "unmarked utf-16" -> text.getBytes(StandardCharsets.UTF_16LE);
            case "no final newline" -> text.stripTrailing().getBytes(UTF_8);
            case "leading blank lines" -> ("\n\n" + text).getBytes(UTF_8);
            default ->
                text.replace("    - ", "\t- ").replace(" = \"", "\t=\t\"").getBytes(UTF_8);
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bom",
                "crlf",
                "cr",
                "notepad",
                "utf-16be",
                "unmarked utf-16",
                "no final newline",
                "leading blank lines",
                "tabs"
            })
    void aResavedProjectBuildsTheSameSiteAndIsNotStale(String way) {
        Tree tree = Tree.withPattern(root);
        FILES.forEach(tree::file);
        String guide = tree.guide();
        tree.build("--out", "clean");
        FILES.forEach((path, text) -> tree.file(path, save(way, text)));
        tree.build("--strict");
        assertThat(tree.snapshot("site")).isEqualTo(tree.snapshot("clean"));
        assertThat(tree.file("docs/patterns/demo.md", save(way.equals("leading blank lines") ? "bom" : way, guide))
                        .patterndocs("--check")
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, café", "Big5, 子集", "GBK, 子集"})
    void aLegacyCodePageIsRefusedAtItsFirstBadByte(String charset, String word) {
        Cli.Result result = new Tree(root)
                .file("docs/index.md", ("# Home\n\n" + word + " x\n").getBytes(Charset.forName(charset)))
                .site("build");
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("docs/index.md:3:", "legacy code page", "save the file as UTF-8");
    }

    @Test
    void namesWithSpacesAccentsChineseAndCapitalsWorkInLinks() {
        Tree tree = new Tree(root)
                .file(
                        "docs/index.md",
                        "[a](my%20page.md) [b](café.md) [c](cafe\u0301.md) [d](子集.md) [e](LOUD.MD) ![f](<re\u0301sume\u0301 1.PNG>)\n")
                .file("docs/my page.md", "# A\n")
                .file("docs/cafe\u0301.md", "# B\n")
                .file("docs/子集.md", "# D\n")
                .file("docs/LOUD.MD", "# E\n")
                .file("docs/résumé 1.PNG", "x");
        tree.build("--strict");
        assertThat(tree.snapshot("site"))
                .containsKeys(
                        "my page/index.html", "café/index.html", "子集/index.html", "LOUD/index.html", "résumé 1.PNG");
    }

    @Test
    void litterIsIgnored() {
        Tree tree = Tree.withPattern(root);
        tree.file("docs/index.md", "# Home\n").build("--out", "clean");
        for (String folder : List.of("docs", "meta/patterns/demo", "meta/problems", "roadmaps")) {
            List.of(
                            "._a.md",
                            ".#a.md",
                            "#a.md#",
                            "a.md~",
                            "a.toml.bak",
                            ".a.toml.swp",
                            "Thumbs.db",
                            ".DS_Store",
                            "~$a.md",
                            "__MACOSX/a.md")
                    .forEach(name -> tree.file(folder + "/" + name, new byte[] {0, -1}));
        }
        tree.build("--strict");
        assertThat(tree.snapshot("site")).isEqualTo(tree.snapshot("clean"));
    }

    @Test
    void theLocaleMakesNoDifference() {
        Tree tree = Tree.withPattern(root)
                .file("docs/INDEX TITLE.md", "# TITLE I\n")
                .file("meta/problems/1.toml", "title = \"I\"\ndifficulty = \"MEDIUM\"\n");
        tree.build("--out", "clean", "--no-cache");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            tree.build("--no-cache");
        } finally {
            Locale.setDefault(before);
        }
        assertThat(tree.snapshot("site")).isEqualTo(tree.snapshot("clean"));
    }

    @Test
    void aPageMayOpenWithARule() {
        Tree tree = new Tree(root).file("docs/index.md", "---\n\nNote: a: b\n\n---\n\nAfter.\n");
        tree.build();
        assertThat(tree.main("index.html").text()).contains("Note: a: b", "After.");
    }

    @Test
    void badFrontMatterIsReportedAtItsLine() {
        assertThat(new Tree(root)
                        .file("docs/index.md", "---\norder: 1\ntitle: A: B\n---\n")
                        .findings())
                .containsExactly("docs/index.md:3 bad-front-matter");
    }
}
