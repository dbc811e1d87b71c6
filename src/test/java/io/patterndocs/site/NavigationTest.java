package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NavigationTest {
    private static final String TOP = ".sidebar > ul > li > a";

    @TempDir
    Path root;

    @Test
    void theTreeIsOrderedByFrontMatterThenByName() {
        Planned site = Planned.of(new Tree(root)
                .file("docs/10-ten.md", "# Ten\n")
                .file("docs/2-two.md", "# Two\n")
                .file("docs/more_notes/a.md", "text\n")
                .file("docs/zeta/index.md", "---\norder: 1\n---\n# Manual\n")
                .file("docs/zeta/b.md", "# B\n"));
        assertThat(site.texts("", TOP)).containsExactly("Home", "Manual", "Two", "Ten", "More notes");
        assertThat(site.texts("zeta/b/", ".breadcrumbs a")).containsExactly("Manual");
        assertThat(site.texts("zeta/b/", ".sidebar [aria-current]")).containsExactly("B");
        assertThat(site.hrefs("zeta/b/", ".pager a")).containsExactly("../../zeta/", "../../2-two/");
        assertThat(site.texts("more_notes/a/", "main h1")).containsExactly("A");
    }

    @Test
    void aPatternNeedsNoEntryAnywhere() {
        Planned site = Planned.of(Planned.learning(root));
        assertThat(site.texts("patterns/window/templates/", ".sidebar li > a"))
                .containsExactly("Home", "Patterns", "Window", "Intuition", "Guide", "Problems", "Roadmaps", "Map");
    }

    @Test
    void aWrittenNavigationIsKeptAndWhatItOmitsIsAdded() {
        Planned site = Planned.of(Planned.learning(root)
                .file("mkdocs.yml", "nav:\n  - Last: z.md\n  - Practice: problems/\n  - Web: https://example.org/\n")
                .file("docs/z.md", "# Z\n"));
        assertThat(site.texts("z/", TOP)).containsExactly("Last", "Practice", "Web", "Patterns", "Roadmaps", "Map");
        assertThat(site.texts("patterns/window/", ".sidebar li > a")).contains("Window", "Intuition", "Guide");
        assertThat(site.findings()).isEmpty();
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void entriesAndStylesheetsNameOnlyWhatIsPublished() {
        Planned site = Planned.of(new Tree(root)
                .file("mkdocs.yml", """
                        nav:
                          - heap.md
                          - haep.md
                          - ../secret.md
                          - X: javascript:alert(1)
                        extra_css:
                          - my.css
                          - ../secret.css
                        """)
                .file("secret.md", "# Secret\n")
                .file("secret.css", "a{}")
                .file("docs/my.css", "a{}")
                .file("docs/heap.md", "# Heap\n"));
        assertThat(site.diagnostics().stream()
                        .map(found -> found.place().line() + " " + found.code().id()))
                .containsExactly("3 broken-nav", "4 broken-nav", "5 broken-nav", "8 missing-file");
        assertThat(site.diagnostics().get(0).hint()).contains("heap.md");
        assertThat(site.text("heap/index.html")).contains("\"../my.css\"").doesNotContain("secret", "javascript:");
    }

    @Test
    void aLongSectionShowsTheNeighboursAndLeadsToTheRest() {
        Tree tree = new Tree(root);
        IntStream.rangeClosed(1, 100).forEach(i -> tree.file("docs/many/p" + i + ".md", "# P" + i + "\n"));
        Planned site = Planned.of(tree);
        assertThat(site.texts("many/p50/", ".sidebar li li a"))
                .hasSize(42)
                .startsWith("29 more…", "P30")
                .endsWith("P69", "31 more…");
        assertThat(site.hrefs("many/p50/", ".sidebar .more")).containsExactly("../../many/p29/", "../../many/p70/");
        assertThat(site.texts("", ".sidebar li a")).containsExactly("Home", "Many");
    }

    @Test
    void theOutlineGroupsAGuideByItsTitledSnippets() {
        Planned site = Planned.of(Tree.withPattern(root)
                .file("meta/patterns/demo/0078-subsets.md", "# 78. Subsets\n\n## Difficulty\n\n## Code\n")
                .file("meta/patterns/demo/_comparison.md", "## Compared\n"));
        assertThat(site.texts("patterns/demo/", ".outline > ul > li > a"))
                .containsExactly("Table of Contents", "1. Idea", "78. Subsets", "4. Compared");
        assertThat(site.texts("patterns/demo/", ".outline li li a")).containsExactly("2. Difficulty", "3. Code");
    }

    @Test
    void aGuideIsEditedInItsSnippets() {
        Planned site =
                Planned.of(Planned.learning(root).file("site.toml", "[site]\nrepo_url = \"https://github.com/o/r\"\n"));
        assertThat(site.hrefs("patterns/window/templates/", ".page-links details a"))
                .map(href -> href.replaceFirst("^https://github.com/o/r/edit/[^/]+/", ""))
                .containsExactly("meta/patterns/window/_header.md", "meta/patterns/window/0003-base.md");
    }
}
