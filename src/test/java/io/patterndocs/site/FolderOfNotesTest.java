package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Notes that were not written for this program, with no settings. */
class FolderOfNotesTest {
    @TempDir
    Path root;

    @Test
    void pagesOutsideDocsAreCountedByBuildAndTestUntilASettingChooses() {
        Tree tree = new Tree(root)
                .file("docs/README.md", "# Cover\n")
                .file("README.md", "# Repository\n")
                .file("notes/a.md", "# A\n")
                .file("notes/more/b.md", "# B\n");
        for (String command : List.of("build", "build", "test")) {
            assertThat(tree.site(command).err())
                    .contains("2 pages in notes/ are neither built nor tested", "docs = \"notes\"");
        }
        assertThat(tree.file("c.md", "# C\n").site("check").err()).contains("3 pages outside docs/ are");
        assertThat(tree.file("site.toml", "[paths]\ndocs = \"docs\"\n").findings())
                .isEmpty();
    }

    @Test
    void anHtmlHeadingThatOpensAPageIsItsTitle() {
        Tree tree = new Tree(root)
                .file("0001-a/README.md", "<!-- c -->\n<H2><a href=\"../b.md\">1. Two Sum</a></H2><h3>Easy</h3>\n")
                .file("b.md", "## Section\n")
                .file("c.md", "Text.\n\n<h2>Section</h2>\n");
        Planned site = Planned.of(tree);
        assertThat(site.texts("0001-a/", "main :is(h1, h2, h3)")).containsExactly("1. Two Sum", "Easy");
        assertThat(site.hrefs("0001-a/", "main h1 a")).containsExactly("../b/");
        assertThat(site.page("0001-a/").title()).startsWith("1. Two Sum");
        assertThat(site.texts("b/", "main h1")).containsExactly("B");
        assertThat(site.texts("c/", "main h1")).containsExactly("C");
    }

    @Test
    void anEmptyPageKeepsItsAddressAndStaysOutOfTheSidebarUntilItHasText() {
        Tree tree = new Tree(root)
                .file("a/README.md", "# A\n")
                .file("a/NOTES.md", "\u200b")
                .file("a/later.md", "<!-- to do -->\n")
                .file("a/picture.md", "![](p.png)\n")
                .file("a/p.png", "");
        tree.build("--strict");
        assertThat(tree.has("site/a/NOTES/index.html")).isTrue();
        assertThat(tree.read("site/a/index.html")).contains("Picture").doesNotContain("NOTES", "Later");

        tree.file("a/NOTES.md", "Hm.\n").build();
        assertThat(tree.read("site/a/index.html")).contains("NOTES");
    }

    @ParameterizedTest
    @CsvSource({
        "这个问题可以用 two pointers 来解决, zh",
        "這個問題可以用雙指標來解決, zh-TW",
        "この問題は二つのポインタで解けます, ja",
        "이 문제는 두 포인터로 풉니다, ko",
        "This problem is known as 两数之和 in Chinese, en"
    })
    void theSiteHasItsFoldersNameAndItsPagesLanguage(String text, String language) {
        Tree tree = new Tree(root.resolve("algo notes"))
                .file("a.md", text + "\n\n```java\n" + "int total;\n".repeat(30) + "```\n");
        Planned site = Planned.of(tree);
        assertThat(site.page("").title()).isEqualTo("algo notes");
        assertThat(site.page("").select("html").attr("lang")).isEqualTo(language);

        site = Planned.of(tree.file("README.md", "# Named\n").file("site.toml", "[site]\nlanguage = \"en\"\n"));
        assertThat(site.page("").title()).isEqualTo("Named");
        assertThat(site.page("").select("html").attr("lang")).isEqualTo("en");
    }

    @Test
    void anObjectsAddressIsRebasedAndCheckedLikeAnImages() {
        Tree tree = new Tree(root)
                .file(
                        "a.md",
                        "<object data=\"p.svg\"></object>\n\n<object data=\"no.svg\"></object> <i data=\"x\"></i>\n")
                .file("p.svg", "");
        Planned site = Planned.of(tree);
        assertThat(site.page("a/").select("main [data]").eachAttr("data")).containsExactly("../p.svg", "no.svg", "x");
        assertThat(site.findings()).containsExactly("a.md:3:15 broken-link");
    }
}
