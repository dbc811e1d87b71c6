package io.patterndocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import io.patterndocs.markdown.internal.JudgeFences;
import io.patterndocs.model.Text;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeFencesTest {
    private static final String JUDGE = "```python judge\nzyzzyva = 1\n```\n";

    @Test
    void aJudgeIsAFenceWithoutHtmlOrATab() {
        String page = "::: code-group\n```js\na\n```\n" + JUDGE + "```java\nb\n```\n:::\n";
        Rendered rendered = Markdown.render(Text.of("a.md", 1, page), false);
        assertThat(rendered.fences()).extracting(Rendered.Fence::line).containsExactly(2, 5, 8);
        assertThat(rendered.html(List.of(), List.of("[0]", "[1]", "[2]")))
                .containsSubsequence("\"js\">[0]", "\"java\">[2]")
                .containsOnlyOnce("class=\"tabs\"")
                .doesNotContain("[1]", "zyzzyva", "Python");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a¶¶```py judge¶x¶```¶¶b¶               | a¶¶b¶
            a¶```py judge¶x¶```¶b¶                 | a¶¶b¶
            > a¶> ```py judge¶> x¶> ```¶> b¶       | > a¶> ¶> b¶
            a¶¶```py judge¶x¶                      | a¶¶¶
            ````md¶```py judge¶x¶```¶````¶         | ````md¶```py judge¶x¶```¶````¶
            ```py title=judge¶x¶```¶               | ```py title=judge¶x¶```¶
            """)
    void aJudgeIsTakenOutOfMarkdown(String written, String published) {
        assertThat(JudgeFences.removedFrom(written.replace('¶', '\n'))).isEqualTo(published.replace('¶', '\n'));
    }

    @Test
    void noPublishedFileHasAJudge(@TempDir Path root) {
        Tree tree = Tree.withPattern(root)
                .file("docs/index.md", "# Home\n\n" + JUDGE + "\n[Here](index.md).\n")
                .file("meta/patterns/demo/0001-a.md", "## First\n\n" + JUDGE + "\nText.\n")
                .file("meta/problems/0001_a.toml", "title = 'A'\njudge = 'zyzzyva = 1'\n");
        assertThat(tree.guide()).contains("First\n\nText.").doesNotContain("zyzzyva");
        tree.build();
        assertThat(tree.snapshot("site").keySet().stream().filter(file -> file.matches(".*\\.(html|md|txt|js|json)")))
                .contains("index.md", "llms.txt")
                .allSatisfy(
                        file -> assertThat(tree.read("site/" + file)).as(file).doesNotContain("zyzzyva"));
    }
}
