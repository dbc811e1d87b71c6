package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import io.patterndocs.model.Proofs;
import io.patterndocs.site.address.Addresses;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddressesTest {
    @TempDir
    Path root;

    @Test
    void pagesHaveMkDocsAddressesAndOtherFilesAreCopied() {
        Planned site = Planned.of(new Tree(root)
                .file("docs/index.md", "# Home\n")
                .file("docs/a/b.md", "# B\n")
                .file("docs/a/README.md", "# A\n")
                .file("docs/a/data.json", "[1]"));
        assertThat(site.texts("a/b/", "main h1")).containsExactly("B");
        assertThat(site.texts("a/", "main h1")).containsExactly("A");
        assertThat(site.text("a/data.json")).isEqualTo("[1]");
        assertThat(site.findings()).isEmpty();
    }

    @Test
    void indexWinsOverReadmeAndTheClashIsNamed() {
        Planned site = Planned.of(new Tree(root)
                .file("docs/a/index.md", "# Index\n")
                .file("docs/a/README.md", "# Readme\n")
                .file("docs/index.md", "[x](a/README.md)\n"));
        assertThat(site.texts("a/", "main h1")).containsExactly("Index");
        assertThat(site.findings()).containsExactly("docs/a/README.md address-clash");
        assertThat(site.diagnostics().get(0).message()).contains("docs/a/index.md");
        assertThat(site.hrefs("", "main p a")).containsExactly("a/");
    }

    @Test
    void aFileWhereTheSiteNeedsAFolderIsLeftOut() {
        Planned site = Planned.of(new Tree(root).file("docs/a.md", "# A\n").file("docs/a", "text"));
        assertThat(site.outputs()).containsKey("a/index.html").doesNotContainKey("a");
        assertThat(site.findings()).containsExactly("docs/a address-clash");
    }

    @Test
    void markdownAloneGetsAHomePageAndNoEmptySections() {
        Planned site = Planned.of(new Tree(root).file("docs/only.md", "# Only\n"));
        assertThat(site.outputs().keySet().stream().filter(path -> path.endsWith(".html")))
                .containsExactlyInAnyOrder("index.html", "only/index.html", "search/index.html", "404.html");
        assertThat(site.texts("", "main .cards a")).containsExactly("Only");
        assertThat(site.outputs().keySet()).noneMatch(path -> path.contains("katex") || path.contains("mermaid"));
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void anAuthoredPageTakesAGeneratedAddressAndProblemsStayReachable() {
        Planned site = Planned.of(Planned.learning(root).file("docs/problems/index.md", "# Mine\n"));
        assertThat(site.texts("problems/", "main h1")).containsExactly("Mine");
        assertThat(site.texts("problems/", ".sidebar a")).contains("3. Longest", "76. Minimum");
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void aGuideAtItsPatternsAddressWins() {
        Planned site = Planned.of(Tree.withPattern(root));
        assertThat(site.page("patterns/demo/").selectFirst("html").attr("data-page"))
                .isEqualTo("guide");
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void anyIdBecomesOneFolder() {
        assertThat(Addresses.pattern("../x:y").fromRoot(false)).isEqualTo("patterns/~2e.~2fx~3ay/");
        assertThat(Addresses.pattern("c# & 圖").fromRoot(false)).isEqualTo("patterns/c%23%20%26%20%E5%9C%96/");
    }

    @Test
    void theMissingPageLinksFromTheSitesOwnPath() {
        Tree tree = new Tree(root)
                .file("site.toml", "[site]\nurl = \"https://example.org/repo/\"\n")
                .file("docs/a.md", "# A\n");
        assertThat(Planned.of(tree).hrefs("404.html", "[href]"))
                .contains("/repo/assets/theme/site.css", "/repo/a/")
                .allMatch(href -> href.startsWith("/repo/") || href.startsWith("#"));
        assertThat(Planned.of(tree, Proofs.NONE, new Site.Options(false, true)).hrefs("404.html", "[href]"))
                .contains("/assets/theme/site.css", "/a/");
    }

    @Test
    void offlineLinksNameTheirFiles() {
        Tree tree = Planned.learning(root).file("docs/index.md", "[x](patterns/window/)\n");
        Planned site = Planned.of(tree, Proofs.NONE, new Site.Options(true, false));
        for (String address : List.of("", "problems/0003_longest/", "roadmaps/path/")) {
            assertThat(site.hrefs(address, "a[href]")).isNotEmpty().noneMatch(href -> href.matches(".*/([?#].*)?"));
        }
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void withoutDirectoryUrlsAPageIsAnHtmlFile() {
        Planned site = Planned.of(new Tree(root)
                .file("mkdocs.yml", "use_directory_urls: false\n")
                .file("docs/index.md", "# Home\n")
                .file("docs/a/b.md", "[c](c.md#c) [home](../index.md)\n")
                .file("docs/a/c.md", "# C\n"));
        assertThat(site.hrefs("a/b.html", "main p a")).containsExactly("c.html#c", "../index.html");
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void crawlersAndModelsAreToldOfEachPage() {
        Planned site = Planned.of(new Tree(root)
                .file("site.toml", "[site]\nurl = \"https://example.org/repo/\"\n")
                .file("docs/a b.md", "# A [1]\n\n[c](c.md#c) ![i](i.png) [r]\n\n[r]: c.md\n")
                .file("docs/c.md", "# C\n")
                .file("docs/i.png", "png"));
        assertThat(site.text("sitemap.xml"))
                .contains("<loc>https://example.org/repo/a%20b/</loc>")
                .doesNotContain("404");
        assertThat(site.hrefs("a b/", "link[rel=canonical]")).containsExactly("https://example.org/repo/a%20b/");
        assertThat(site.text("llms.txt")).contains("- [A \\[1\\]](https://example.org/repo/a%20b/index.md)");
        assertThat(site.text("a b/index.md")).contains("[c](../c/index.md#c) ![i](../i.png) [r]\n\n[r]: ../c/index.md");
    }
}
