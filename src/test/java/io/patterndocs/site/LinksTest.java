package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Severity;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksTest {
    private static final String REPO = "[site]\nrepo_url = \"https://github.com/o/r\"\n";

    @TempDir
    Path root;

    private Tree tree() {
        return Planned.learning(root)
                .file("site.toml", REPO)
                .file("LICENSE", "text")
                .file("docs/heap/README.md", "# Heap\n\n## 滑動視窗\n\n## lower_bound\n")
                .file("docs/caf\u00e9 menu.md", "# Menu\n")
                .file("docs/img/a+b.png", "png");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [x](heap/README.md)                       | ../heap/
            [x](heap/)                                | ../heap/
            [x](heap)                                 | ../heap/
            [x](heap/index.html)                      | ../heap/
            [x](./heap/README.md?a=1#lower_bound)     | ../heap/?a=1#lower_bound
            [x](heap/#%E6%BB%91%E5%8B%95%E8%A6%96%E7%AA%97) | ../heap/#%E6%BB%91%E5%8B%95%E8%A6%96%E7%AA%97
            [x](../heap/)                             | ../heap/
            [x](/heap/)                               | ../heap/
            [x](/docs/heap/README.md)                 | ../heap/
            [x](caf%C3%A9%20menu.md)                  | ../caf%C3%A9%20menu/
            [x](cafe%CC%81%20menu.md)                 | ../caf%C3%A9%20menu/
            [x](img/a+b.png)                          | ../img/a%2Bb.png
            <a href="../heap/">x</a>                  | ../heap/
            <a href="heap/README.md">x</a>            | ../heap/
            [x](problems/0076_minimum/)               | ../problems/0076_minimum/
            [x](../roadmaps/)                         | ../roadmaps/
            [x](../solutions/0003_longest.py#L2)      | ../problems/0003_longest/
            [x](../LICENSE)                           | https://github.com/o/r/blob/HEAD/LICENSE
            [x](mailto:a@example.org)                 | mailto:a@example.org
            [x](#top)                                 | #top
            """)
    void aLinkLeadsWhereItsAuthorMeans(String markdown, String href) {
        Planned site = Planned.of(tree().file("docs/a.md", "Text " + markdown + "\n"));
        assertThat(site.hrefs("a/", "main p a")).containsExactly(href);
        assertThat(site.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [x](heap/READM.md)          | broken-link   | did you mean "README.md"?
            ![x](a+b.png)               | broken-link   | did you mean "img/a+b.png"?
            [x](../../outside.md)       | broken-link   | ''
            <img src="gone.png">        | broken-link   | ''
            [x](heap/#lower-bound)      | broken-anchor | did you mean "#lower_bound"?
            [x](#nowhere)               | broken-anchor | ''
            [x](Heap/README.md)         | link-case     | did you mean "heap/README.md"?
            [x](../license)             | link-case     | did you mean "../LICENSE"?
            """)
    void aFaultyLinkIsReportedAtItsLineAndSparesTheOthers(String markdown, String code, String hint) {
        Planned site = Planned.of(tree().file("docs/a.md", "---\ntitle: A\n---\nText " + markdown + " [ok](heap/)\n"));
        assertThat(site.diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.code().id()).isEqualTo(code);
            assertThat(found.place().toString()).startsWith("docs/a.md:4:");
            assertThat(found.hint()).isEqualTo(hint);
        });
        assertThat(site.hrefs("a/", "main p a")).endsWith("../heap/");
    }

    @Test
    void bracketsInProseAreNotLinks() {
        Planned site = Planned.of(new Tree(root).file("docs/index.md", "dp[i][j] and List[int] and `[a](b.md)`\n"));
        assertThat(site.findings()).isEmpty();
        assertThat(site.texts("", "main p")).containsExactly("dp[i][j] and List[int] and [a](b.md)");
    }

    @Test
    void aSnippetsLinksAreReadFromItsFolderThenTheGuides() {
        Planned site = Planned.of(tree().file("meta/patterns/window/trace.png", "png")
                .file(
                        "meta/patterns/window/_notes.md",
                        "## Notes\n\n[a](0003-base.md) [b](intuition.md) ![c](trace.png)\n[d](gone.md)\n"));
        String guide = "patterns/window/templates/";
        assertThat(site.hrefs(guide, "main p a[href]")).containsExactly("#2-base-case", "../intuition/");
        assertThat(site.text("assets/media/meta/patterns/window/trace.png")).isEqualTo("png");
        assertThat(site.findings()).containsExactly("meta/patterns/window/_notes.md:4:1 broken-link");
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void anImageIsCopiedWhateverItsQueryEndsIn() {
        Planned site = Planned.of(
                new Tree(root).file("art/i.png", "png").file("docs/index.md", "![a](../art/i.png?from=a.md)\n"));
        assertThat(site.text("assets/media/art/i.png")).isEqualTo("png");
    }

    @Test
    void onlyMediaIsCopiedFromOutsideAndNothingThatIsExcluded() {
        Planned site = Planned.of(new Tree(root)
                .file("site.toml", "[site]\nexclude = [\"draft.png\"]\n")
                .file("notes.txt", "private")
                .file("docs/draft.png", "png")
                .file("docs/index.md", "![a](../notes.txt)\n![b](draft.png)\n"));
        assertThat(site.outputs().keySet()).noneMatch(path -> path.contains("notes") || path.contains("draft"));
        assertThat(site.diagnostics())
                .extracting(Diagnostic::severity)
                .containsExactly(Severity.NOTE, Severity.WARNING);
    }

    @Test
    void aPageThatNothingLinksToIsReported() {
        Planned site = Planned.of(new Tree(root)
                .file("mkdocs.yml", "nav:\n  - index.md\n")
                .file("docs/index.md", "[a](linked.md)\n")
                .file("docs/linked.md", "# Linked\n")
                .file("docs/linked_zh-TW.md", "# 連結\n")
                .file("docs/alone.md", "# Alone\n\n[me](alone.md)\n"));
        assertThat(site.findings()).containsExactly("docs/alone.md orphan-page");
    }
}
