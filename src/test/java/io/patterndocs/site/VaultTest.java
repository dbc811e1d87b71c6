package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An Obsidian vault as a site. */
class VaultTest {
    @TempDir
    Path root;

    private Tree vault() {
        return new Tree(root).file(".obsidian/app.json", "{}").file("README.md", "# Notes\n");
    }

    @Test
    void aLinkFindsItsFileByNameAndItsHeadingByText() {
        Tree tree = vault().file(
                        "deep/er/1. Two Sum.md", "## A\n\n### Code\n\n## B: the rest\n\n### Code\n\nText. ^x1\n")
                .file("files/p q.png", "")
                .file("a/Twin.md", "Near.\n")
                .file("Twin.md", "Far.\n")
                .file("a/n.md", """
                        [[1. two sum]] [[er/1. Two Sum.md#B the rest#Code|t]] [[1. Two Sum#^x1]] [t](1.%20Two%20Sum#B%20the%20rest)
                        [[Twin]] [[/Twin]] [[../../Twin]] [[#Own part]] ![[p q.png]] ![p](files/p%20q.png)

                        ## Own part
                        """);
        Planned site = Planned.of(tree);

        String page = "../../deep/er/1.%20Two%20Sum/";
        assertThat(site.hrefs("a/n/", "main p a"))
                .containsExactly(
                        page,
                        page + "#code-1",
                        page + "#%5Ex1",
                        page + "#b-the-rest",
                        "../Twin/",
                        "../../Twin/",
                        "../../Twin/",
                        "#own-part");
        assertThat(site.page("a/n/").select("main img").eachAttr("src"))
                .containsExactly("../../files/p%20q.png", "../../files/p%20q.png");
        assertThat(site.findings()).isEmpty();
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void aDeadLinkIsAFindingAtItsLineBelowAComment() {
        Tree tree = vault().file("a.md", "%%\nx\n%%\n[[Nowhere]]\n![[no.png]]\n[[README#Nothing]]\n");
        assertThat(tree.findings()).containsExactly("a.md:4 broken-link", "a.md:5 broken-link", "a.md:6 broken-anchor");
        assertThat(Planned.of(tree).hrefs("a/", "main p a").get(0)).isEmpty();
    }

    @Test
    void aCommentIsInNoFileOfTheSite() throws IOException {
        Tree tree = vault().file("a.md", """
                One %% secret %%two `%%kept%%` \\%% too.

                > a
                > %% secret
                > secret %%
                > b

                %% {% include "secret.md" %} %%
                %% ```python
                secret = 1
                ``` %%
                Shown %%secret%%

                ```mermaid
                %% kept
                ```

                %%
                # secret

                [[secret]]
                %%
                """);
        tree.build("--strict");

        assertThat(tree.main("a/index.html").text()).isEqualTo("a One two %%kept%% %% too. a b Shown %% kept");
        try (Stream<Path> files = Files.walk(root.resolve("site"))) {
            assertThat(files.filter(file ->
                            Files.isRegularFile(file) && !file.toString().contains("mermaid")))
                    .noneMatch(
                            file -> tree.read(root.relativize(file).toString()).contains("secret"));
        }
    }

    @Test
    void aCommentInASnippetOrAnIncludedFileGoesToo() {
        Tree tree = Tree.withPattern(root)
                .file(".obsidian/app.json", "{}")
                .file("meta/patterns/demo/a.md", "## A\n\n%%\n## secret\n%%\n")
                .file("part.md", "Part %% secret %%\n")
                .file("docs/index.md", "{% include '../part.md' %}\n");
        Planned site = Planned.of(tree);
        assertThat(site.text("index.md") + site.text("patterns/demo/index.md"))
                .contains("Part")
                .doesNotContain("secret");
    }

    @Test
    void codeInACommentIsNoSample() {
        Tree tree = vault().file("a.md", "%%\n```python run\nassert False\n```\n%%\n");
        assertThat(tree.site("test").status()).isZero();
        assertThat(tree.delete(".obsidian").site("test").status()).isOne();
    }

    @Test
    void aCommentThatIsNeverClosedHidesTheRestWithAWarning() {
        Tree tree = vault().file("a.md", "Text\n\n%% secret\n\nsecret\n");
        assertThat(tree.findings()).containsExactly("a.md:3 unclosed-comment");
        assertThat(Planned.of(tree).text("a/index.md")).doesNotContain("secret");
    }

    @Test
    void lineEndsAreBreaksUnlessTheVaultIsStrict() {
        Tree tree = vault().file("a.md", "a\nb\n");
        tree.build();
        assertThat(tree.main("a/index.html").select("br")).hasSize(1);
        tree.file(".obsidian/app.json", "{\"strictLineBreaks\": true}").build();
        assertThat(tree.main("a/index.html").select("br")).isEmpty();
    }

    @Test
    void aNoteIsNamedAfterItsFileUnlessItOpensWithItsOnlyTopHeading() {
        Tree tree = vault().file("134. Gas_Station.md", "Link\n\n# Description\n")
                .file("b.md", "# Own\n")
                .file("c/README.md", "# One\n\n# Two\n");
        Planned site = Planned.of(tree);
        assertThat(site.texts("134. Gas_Station/", "main h1")).containsExactly("134. Gas_Station", "Description");
        assertThat(site.texts("b/", "main h1")).containsExactly("Own");
        assertThat(site.page("c/").title()).isEqualTo("c · Notes");
    }

    @Test
    void aFolderInsideAVaultIsReadAsOne() {
        vault().file("public/a.md", "![p](public/files/p.png) [[b]]\n")
                .file("public/files/p.png", "")
                .file("public/b.md", "B\n");
        assertThat(new Tree(root.resolve("public")).findings()).isEmpty();
    }

    @Test
    void theSettingDecidesOverTheFolder() {
        Tree tree = vault().file("a.md", "[[README]]\n").file("site.toml", "[site]\nobsidian = false\n");
        assertThat(tree.findings()).containsExactly("a.md:1 foreign-markup");
        assertThat(tree.delete(".obsidian")
                        .file("site.toml", "[site]\nobsidian = true\n")
                        .findings())
                .isEmpty();
    }
}
