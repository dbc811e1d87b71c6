package io.patterndocs.publish;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import io.patterndocs.parallel.Background;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishTest {
    private Tree tree;

    @BeforeEach
    void project(@TempDir Path root) {
        tree = Tree.withPattern(root).file("docs/index.md", "# Home\n").file("docs/old/page.md", "# Old\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs", ".", "..", "docs/out", "meta", "ontology", "mine", "site.toml", ".git/x"})
    void aFolderThatOverlapsOrIsSomeoneElsesIsRefused(String out) {
        Map<String, String> before = tree.file("mine/notes.txt", "mine").snapshot("");
        Cli.Result result = tree.site("build", "--out", out);
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("[unsafe-output]", "choose a new or empty folder");
        assertThat(tree.snapshot("")).isEqualTo(before);
    }

    @Test
    void onlyWhatAnEarlierBuildWroteIsRemoved() {
        tree.file("site/.git/HEAD", "x").file("site/CNAME", "example.org").build();
        tree.file("site/added.txt", "mine").delete("docs/old").build();
        assertThat(tree.snapshot("site"))
                .containsKeys(".git/HEAD", "CNAME", "added.txt", "index.html")
                .doesNotContainKeys("old", "old/page/index.html");
    }

    @Test
    void aFileThatWasAddedIsNotOverwritten() {
        tree.build();
        Cli.Result result = tree.file("site/logo.svg", "mine")
                .file("docs/logo.svg", "theirs")
                .site("build");
        assertThat(result.err()).contains("site/logo.svg: error");
        assertThat(tree.read("site/logo.svg")).isEqualTo("mine");
    }

    @Test
    void aDamagedManifestOrALinkCannotLeadOutside() throws IOException {
        tree.build();
        tree.file(
                        "site/.patterndocs/files",
                        tree.read("site/.patterndocs/files") + "../site.toml\n" + tree.root() + "/docs/index.md\n")
                .build();
        assertThat(tree.has("site.toml") && tree.has("docs/index.md")).isTrue();
        Files.createSymbolicLink(
                tree.delete("site/old").root().resolve("site/old"), tree.root().resolve("docs/old"));
        assertThat(tree.site("build").err()).contains("symbolic link");
        assertThat(tree.snapshot("docs/old")).containsOnlyKeys("", "page.md");
    }

    @Test
    void aPageThatIsRewrittenOrRemovedIsNotFollowedThroughALink() throws IOException {
        tree.build();
        Path elsewhere = Files.move(tree.root().resolve("site/old"), tree.root().resolve("elsewhere"));
        Files.createSymbolicLink(tree.root().resolve("site/old"), elsewhere);
        Map<String, String> before = tree.snapshot("elsewhere");
        assertThat(tree.file("docs/old/page.md", "# Edited\n").site("build").err())
                .contains("symbolic link");
        assertThat(tree.delete("docs/old").site("build").err()).contains("symbolic link");
        assertThat(tree.snapshot("elsewhere")).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "meta/problems/1.toml; title = ",
                "docs/a.md; {% include-markdown \"no.md\" %}",
                "templates/pages/article.ftlh; <#if>",
                "templates/pages/article.ftlh; ${nothing.here}"
            })
    void aFailedBuildLeavesNoFolderOrTheLastSiteWhole(String file, String text) {
        assertThat(tree.file(file, text).site("build").err()).contains(file + ":1:");
        assertThat(tree.has("site")).isFalse();
        tree.delete(file).build();
        Map<String, String> before = tree.snapshot("site");
        assertThat(tree.file("docs/index.md", "# Changed\n")
                        .file(file, text)
                        .site("build")
                        .status())
                .isOne();
        assertThat(tree.snapshot("site")).isEqualTo(before);
    }

    @Test
    void theNextBuildMendsWhatAKillOrAnEditLeftInTheFolder() {
        tree.build("--out", "clean");
        tree.build();
        tree.file("site/.patterndocs/staging/7", "half")
                .file("site/index.html", "edited")
                .delete("site/old")
                .build();
        assertThat(tree.snapshot("site")).isEqualTo(tree.snapshot("clean"));
    }

    @Test
    void aFileMayBecomeAFolderAndBack() {
        tree.file("docs/x", "file").build();
        tree.delete("docs/x").file("docs/x/y", "inside").build();
        tree.delete("docs/x").file("docs/x", "again").build();
        assertThat(tree.read("site/x")).isEqualTo("again");
    }

    @Test
    void buildsAtOnceAllSucceed() {
        tree.build("--out", "clean");
        List<Background<Cli.Result>> builds = IntStream.range(0, 3)
                .mapToObj(i -> Background.start(tree::build))
                .toList();
        builds.forEach(Background::await);
        assertThat(tree.snapshot("site")).isEqualTo(tree.snapshot("clean"));
    }

    @Test
    void anUnchangedSiteIsNotWrittenAgain() {
        tree.build();
        assertThat(tree.build().out()).contains(": 0 of ");
        assertThat(tree.build("--no-cache").out()).contains(": 0 of ");
    }
}
