package io.patterndocs.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfinementTest {
    private Tree outside;
    private Tree tree;

    @BeforeEach
    void project(@TempDir Path folder) {
        outside = new Tree(folder).file("secret/page.md", "hidden words\n");
        tree = Tree.withPattern(folder.resolve("project")).file("docs/index.md", "# Home\n");
    }

    private void refused(String... parts) {
        Map<String, String> before = outside.snapshot("");
        Cli.Result result = tree.site("build");
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains(parts).doesNotContain("hidden words", "Exception");
        assertThat(outside.snapshot("")).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "meta/patterns/demo/_config.toml; output.subdirectory = '../../../secret'",
                "meta/patterns/demo/_config.toml; output.filename = '/tmp/x.md'",
                "site.toml; paths.docs = '../secret'",
                "mkdocs.yml; docs_dir: /tmp",
                "docs/a.md; {% include-markdown \"../../secret/page.md\" %}",
                "roadmaps/a.toml; id = '../../../secret'",
                "ontology/topics.toml; topics = [{id = 'a/../../b'}]"
            })
    void aPathOutOfTheProjectIsRefusedAtItsLine(String file, String text) {
        tree.file(file, text);
        refused(file + ":1:", ": error: ");
    }

    @ParameterizedTest
    @CsvSource({
        "docs/a.md, secret/page.md",
        "docs/a.png, secret/page.md",
        "docs/folder, secret",
        "meta/patterns/demo/a.md, secret/page.md"
    })
    void aSymbolicLinkOutOfTheProjectIsRefused(String link, String target) throws IOException {
        Files.createSymbolicLink(tree.root().resolve(link), outside.root().resolve(target));
        refused(link + ": error", "[outside-project]");
    }

    @Test
    void aGuideIsNotWrittenThroughALink() throws IOException {
        Files.createSymbolicLink(
                tree.root().resolve("docs/patterns"), outside.root().resolve("secret"));
        assertThat(tree.patterndocs().err()).contains("[outside-project]");
        assertThat(outside.has("secret/demo.md")).isFalse();
    }

    @Test
    void aLinkInsideTheProjectWorksAndALoopIsRefused() throws IOException {
        Files.createSymbolicLink(
                tree.file("README.md", "# Read me\n").root().resolve("docs/about.md"), Path.of("../README.md"));
        tree.build();
        assertThat(tree.main("about/index.html").text()).contains("Read me");
        Files.createSymbolicLink(tree.root().resolve("docs/again"), Path.of("."));
        refused("docs/again: error", "[over-limit]");
    }

    @Test
    void aFileOverALimitIsRefusedByName() {
        tree.file("docs/big.md", "x".repeat(Sources.MAX_TEXT_BYTES + 1))
                .file("roadmaps/big.toml", "#".repeat((1 << 20) + 1))
                .file("meta/problems/1.toml", "a = " + "[".repeat(20_000))
                .file("docs/deep.md", "---\na: " + "[".repeat(200) + "]".repeat(200) + "\n---\n");
        refused("docs/big.md: error", "the limit is 1 MiB", "meta/problems/1.toml:1:", "docs/deep.md:2:");
    }

    @Test
    void metadataStaysTextAndAScriptAddressIsNotLinked() {
        String attack = "<img src=x onerror=a()>&\\\"</script>";
        tree.file("site.toml", "[site]\ntitle = \"" + attack + "\"\n")
                .file(
                        "meta/problems/0001_a.toml",
                        "title = \"" + attack + "\"\nurl = 'javascript:a()'\ntopics = [\"" + attack
                                + "\"]\n[notes]\nx = \"" + attack + "\"\n")
                .file(
                        "roadmaps/r.toml",
                        "name = \"" + attack
                                + "\"\n[[steps]]\nproblem = 1\n[[steps]]\nproblem = 2\nprerequisite = 1\ntitle = \""
                                + attack + "\"\n");
        assertThat(tree.build().err()).contains("[unsafe-url]");
        tree.snapshot("site").keySet().stream()
                .filter(path -> path.endsWith(".html"))
                .forEach(path ->
                        assertThat(tree.read("site/" + path)).as(path).doesNotContain("<img src=x", "javascript:a"));
        assertThat(tree.main("problems/0001_a/index.html").selectFirst("h1").text())
                .contains("<img src=x onerror=a()>&\"</script>");
    }
}
