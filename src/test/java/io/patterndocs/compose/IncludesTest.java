package io.patterndocs.compose;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IncludesTest {
    private static final String SCRIPT = """
            TEXT = '''
            class Fake:
            '''

            @decorated
            class Solution:
                def first(self, a,
            b):
                    return '''
            not code
            '''

                def second(self):
                    return 2

            # The next one.
            def helper():
                pass
            """;

    private Tree tree;

    @BeforeEach
    void project(@TempDir Path root) {
        tree = Tree.withPattern(root).file("solutions/0078_subsets.py", SCRIPT);
    }

    private Tree snippet(String text) {
        return tree.file("meta/patterns/demo/a.md", text);
    }

    @Test
    void aFenceTakesItsBodyFromTheSolution() {
        assertThat(snippet("```python include=0078_subsets::Solution\nstale\n```\n")
                        .guide())
                .contains("```python include=0078_subsets::Solution\n"
                        + SCRIPT.substring(SCRIPT.indexOf('@'), SCRIPT.indexOf("\n# The")) + "```\n");
    }

    @Test
    void aMethodIsDedentedAndFollowsItsContainer() {
        assertThat(snippet("> - ```python include=78::Solution.second\n>   ```\n")
                        .guide())
                .contains(">   def second(self):\n>       return 2\n>   ```\n");
    }

    @ParameterizedTest
    @CsvSource({
        "a.go::Box, 3, 4",
        "a.go::NewBox, 6, 6",
        "a.go::Box.Size, 7, 9",
        "a.go::size, 10, 10",
        "a.rs::Box, 1, 3",
        "a.rs::Box::new, 5, 5",
        "a.rs::Box::size, 6, 9",
        "a.rs::size, 11, 11"
    })
    void aDefinitionInGoOrRustComesWithItsCommentAndAttributes(String target, int first, int last) {
        String code = target.startsWith("a.go") ? """
                package a

                // Box is a box.
                type Box struct{ n int }

                func NewBox() *Box { return &Box{} }
                func (b *Box) Size() int {
                    return b.n
                }
                func size() int { return 0 }
                """ : """
                /// A box.
                #[derive(Debug)]
                struct Box(i32);
                impl Box {
                fn new() -> Self { Box(0) }
                #[inline]
                fn size(&self) -> i32 {
                    self.0
                }
                }
                fn size() -> i32 { 0 }
                """;
        tree.file(target.substring(0, 4), code);
        assertThat(snippet("```text include=" + target + "\n```\n").guide())
                .contains(
                        target + "\n" + String.join("\n", code.lines().toList().subList(first - 1, last)) + "\n```\n");
    }

    @Test
    void aWholeFileThatHoldsAFenceGetsALongerOne() {
        tree.file("notes/a.txt", "```\nx\n```\n");
        assertThat(snippet("```text include=notes/a.txt\n```\n").guide())
                .contains("````text include=notes/a.txt\n```\nx\n```\n````\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0078_subset::Solution; did you mean \"0078_subsets\"?",
                "0078_subsets::Solutoin; did you mean \"Solution\"?",
                "0078_subsets::Fake; defines no class",
                "nothing/here.py; there is no file",
                "../../../../outside.py; [outside-project]",
                "/etc/hostname; [outside-project]",
                ".git/config; error"
            })
    void aBadFenceIsAnErrorAtItsLine(String target, String message) {
        Cli.Result result = snippet("## A\n\n```python include=" + target + "\n```\n")
                .file(".git/config", "secret")
                .patterndocs();
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("meta/patterns/demo/a.md:3:11: error", message);
    }

    @Test
    void anIncludedPageHasItsLinksRebasedAndItsFaultsAtItsOwnLines() {
        tree.file("README.md", "# Readme\n\n[about](docs/about.md)\n[gone](docs/gone.md)\n")
                .file("docs/about.md", "# About\n")
                .file("docs/index.md", "{%\n  include-markdown \"../README.md\"\n%}\n")
                .guide();
        tree.build();
        assertThat(tree.main("index.html")
                        .select("a:containsOwn(about)")
                        .first()
                        .attr("href"))
                .isEqualTo("about/");
        assertThat(tree.findings()).containsExactly("README.md:4 broken-link");
    }

    @Test
    void optionsPickAPartAndLowerItsHeadings() {
        tree.file("part.md", "before\n<!--a-->\n# Title\n<!--b-->\nafter\n");
        assertThat(snippet(
                                "{% include-markdown '../../../part.md' start='<!--a-->' end='<!--b-->' heading-offset=1 %}\n")
                        .guide())
                .contains("## 2. Title")
                .doesNotContain("before", "after");
    }

    @Test
    void aDirectiveInCodeIsText() {
        String text = "`{% include-markdown \"x.md\" %}`\n\n```\n{% include-markdown \"x.md\" %}\n```\n";
        assertThat(snippet(text).guide()).contains(text);
    }

    @Test
    void aMissingFileIsAnErrorAtItsLine() {
        Cli.Result result = tree.file("docs/index.md", "# Home\n\n{% include-markdown \"gone.md\" %}\n")
                .site("build");
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("docs/index.md:3:1: error", "[bad-include]");
        assertThat(tree.has("site")).isFalse();
    }

    @Test
    void cyclesDepthAndGrowthAreRefused() {
        tree.file("docs/index.md", "{% include-markdown \"../p/0.md\" %}\n")
                .file("p/0.md", "{% include-markdown \"../docs/index.md\" %}\n");
        assertThat(tree.site("build").err()).contains("p/0.md:1:1: error: includes go round in a circle");
        for (int i = 0; i < 20; i++) {
            tree.file("p/" + i + ".md", "{% include-markdown \"" + (i + 1) + ".md\" %}\n");
        }
        assertThat(tree.site("build").err()).contains("includes nest more than 16 deep");
        for (int i = 0; i < 10; i++) {
            tree.file("p/" + i + ".md", ("{% include-markdown \"" + (i + 1) + ".md\" %}\n").repeat(9));
        }
        assertThat(tree.file("p/10.md", "x".repeat(5000)).site("build").err()).contains("come to more than 4 MiB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div markdown>\n```python include=78::helper\n```\n</div>\n",
                "Text.[^1]\n\n[^1]: Note.\n\n    ```python include=78::helper\n    ```\n"
            })
    void aFenceIsFilledInsideHtmlAndFootnotes(String page) {
        tree.file("docs/index.md", page).build("--strict");
        assertThat(tree.main("index.html").select("pre").text()).isEqualTo("def helper():\n    pass");
    }

    @Test
    void twoIncludesMayShareALine() {
        tree.file("meta/x.md", "X\n");
        assertThat(snippet("a {% include-markdown '../../x.md' %} b {% include-markdown '../../x.md' %} c\n")
                        .guide())
                .contains("\na X b X c\n");
    }
}
