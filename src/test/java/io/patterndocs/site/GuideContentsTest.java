package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A guide's table of contents on the site. */
class GuideContentsTest {
    private static final String GUIDE = "patterns/demo/";

    @TempDir
    Path root;

    private static String sections(int count) {
        return IntStream.range(0, count).mapToObj(i -> "## Part " + i + "\n\n").collect(Collectors.joining());
    }

    private Tree tree(int sections) {
        return Tree.withPattern(root)
                .file("meta/patterns/demo/0078-subsets.md", "# 78. <Sub>sets & `more`\n\n" + sections(sections))
                .file("meta/patterns/demo/0090-again.md", sections(sections))
                .file("meta/problems/0090_again.toml", "id = '0090'\ntitle = 'Again'\n")
                .file("meta/patterns/demo/_comparison.md", sections(3));
    }

    @Test
    void isGroupedUnderItsProblems() {
        Planned site = Planned.of(tree(2));

        assertThat(site.texts(GUIDE, ".guide-contents details[open] summary"))
                .containsExactly("78. sets & more 2 sections", "90. Again 2 sections");
        assertThat(site.texts(GUIDE, ".guide-contents > ol li")).containsExactly("Idea", "Part 0", "Part 1", "Part 2");
        assertThat(site.texts(GUIDE, "details ol[start=4] a[href='#5-part-1']")).containsExactly("Part 1");
    }

    @Test
    void isFoldedWhenItIsLong() {
        Tree tree = tree(12);
        Planned site = Planned.of(tree);

        assertThat(site.texts(GUIDE, ".guide-contents details:not([open]) summary"))
                .containsExactly(
                        "78. sets & more 12 sections", "90. Again 12 sections", "Summary and reference 3 sections");
        assertThat(site.texts(GUIDE, ".guide-contents a")).hasSize(28);
        assertThat(site.deadLinks()).isEmpty();
        assertThat(tree.guide())
                .contains("1. [Idea](#1-idea)\n2. [Part 0](#2-part-0)\n")
                .doesNotContain("details");
    }

    @Test
    void staysFlatIfEachProblemIsOneEntry() {
        Planned site = Planned.of(tree(2).file("site.toml", "[compose]\nnest_problems = true\n")
                .delete("meta/patterns/demo/0090-again.md"));

        assertThat(site.texts(GUIDE, ".guide-contents")).isEmpty();
        assertThat(site.texts(GUIDE, "#table-of-contents + ol li")).hasSize(5);
    }
}
