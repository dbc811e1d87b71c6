package io.patterndocs.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pages, samples and phases agree on which problem a snippet is about. */
class SnippetProblemsTest {
    private static final String SOLUTION = """
            class Fast:
                def twoSum(self, nums):
                    return sum(nums)

            SOLUTIONS = {"default": {"class": Fast, "method": "twoSum"}}

            def solve():
                print(Fast().twoSum([int(word) for word in input().split()]))
            """;

    private Tree tree;

    @BeforeEach
    void project(@TempDir Path root) {
        tree = Tree.withPattern(root)
                .file("meta/problems/0001_two_sum.toml", "title = 'Two Sum'\n")
                .file("solutions/0001_two_sum.py", SOLUTION)
                .file("tests/0001_two_sum_1.in", "1 2\n")
                .file("tests/0001_two_sum_1.out", "3\n");
    }

    @Test
    void aTableThatHoldsTheClassItselfShowsItsCode() {
        tree.build();
        assertThat(tree.main("problems/0001_two_sum/index.html").text()).contains("class Fast:", "return sum(nums)");
    }

    @Test
    void aNumberThatOnlyOrdersSnippetsNamesNoProblemAnywhere() {
        tree.file("meta/patterns/demo/0001-base-template.md", "## Template\n\nHalve the range.\n")
                .build();
        assertThat(tree.main("problems/0001_two_sum/index.html").select("a[href*=patterns/demo]"))
                .isEmpty();
        Cli.Result phases = tree.site("check", "--pattern", "demo");
        assertThat(phases.out() + phases.err()).contains("no snippet is named after a problem");
        assertThat(tree.site("test", "demo", "--only", "solutions").err()).contains("nothing to test fits");
    }

    @Test
    void aSnippetThatDefinesTheSolutionsMethodIsAboutItEverywhere() {
        tree.file(
                        "meta/patterns/demo/0001-base-template.md",
                        "## Template\n\n```python\ndef twoSum(nums):\n    return -1\n```\n")
                .build();
        assertThat(tree.main("problems/0001_two_sum/index.html").select("a[href*=patterns/demo]"))
                .isNotEmpty();
        Cli.Result phases = tree.site("check", "--pattern", "demo");
        assertThat(phases.out() + phases.err()).doesNotContain("no snippet is named after a problem");
        assertThat(tree.site("test", "--only", "samples").status()).isOne();
    }
}
