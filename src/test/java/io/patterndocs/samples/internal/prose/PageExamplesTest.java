package io.patterndocs.samples.internal.prose;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.internal.checker.Wording;
import io.patterndocs.internal.examples.Example;
import io.patterndocs.internal.examples.ExampleValues;
import io.patterndocs.internal.examples.ExampleValuesTest;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Markdown;
import io.patterndocs.model.FrontMatter;
import io.patterndocs.model.Page;
import io.patterndocs.model.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the pages, a pilcrow is a line end. */
class PageExamplesTest {
    private static Article article(String markdown) {
        Text text = Text.of("a.md", 1, markdown.replace('¶', '\n') + "\n");
        return new Article(
                new Page("a.md", FrontMatter.NONE, text, Optional.empty()), Markdown.render(text, false), "");
    }

    private static List<String> examples(String markdown) {
        return PageExamples.of(article(markdown)).examples().stream()
                .map(it -> it.line() + " " + ExampleValuesTest.shown(it))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '^', textBlock = """
            1 s="40712" : 14          § **Input:** s = "4**07**12"¶**Output:** 14
            1 [1,2] : "a"             § *Input*: \\[1, _2_\\]¶__Output:__ *"a"*
            1 "a&b" : "a&amp;b"       § Input: "a&amp;b"¶Output: `"a&amp;b"`
            1 s="a*" p="b*c*" : 1     § Input: s = "a*", `p = "b*c*"`¶Output: 1
            3 "<b>x</b>&lt;" : 12     § Text.¶¶    Input: "<b>x</b>&lt;"¶    Output: 12
            2 "a<b" : 1               § <pre>¶<b>Input:</b> "a&lt;<u>b</u>"¶¶<b>Output:</b> 1¶</pre>
            3 n=1 : 2                 § <div><!-- Input: 5¶-->¶<p>Input:&nbsp;n = 1</p><p>Output: 2</p></div>
            2 1 : 2                   § Text¶Input: 1<br>Output: 2<br>Text
            2 1 : [[1],[2]]           § - Text¶- Input: 1¶- Output:¶  - [1]¶  - [2]
            2 1 : 2                   § > [!NOTE]¶> Input: 1¶> Output: 2
            3 1 : 2                   § === "Example"¶¶    Input: 1¶    Output: 2
            3 [1] : 2                 § | Case | **Input** | Output |¶|-|-|-|¶| one | `[1]` | 2 |
            1 [1] : 2                 § | Input | [1] |¶|-|-|¶| Output | 2 |
            1 [1] : 2                 § ## Input¶```json¶[1]¶```¶## Output¶```js¶2¶```
            1 [1] : [2]               § Input: $[1]$¶Output: [2]¶¶[2]: https://example.com
            2 1 : [2]                 § ```¶Input: 1¶Output: [2]¶```¶```¶[3]¶```
            2 n=2 k=9 : [0,1]         § ```html¶Given n = 2, k = 9,¶return [0,1].¶```
            1 n=2 : 4                 § For example, given n = 2, return 4 (2 + 2).
            1 [1] : 2                 § 输入：[1]¶输出：2
            """)
    void anExampleIsWhatTheReaderSees(String example, String page) {
        assertThat(examples(page)).containsExactly(example);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s = \"a*b\", p = \"c*d\"",
                "'__init__'",
                "'[a](b)'",
                "\"<a>\"",
                "\"$x$\"",
                "2*3*4",
                "\"a\\\\b\"",
                "\"a~~b~~\""
            })
    void aValueThatMarkdownChangedIsUnreadable(String input) {
        assertThat(examples("Input: " + input + "¶Output: 1"))
                .singleElement()
                .asString()
                .contains("code span");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '^', textBlock = """
            [1] § Input: n = 2¶Ouput: 4
            [3] § Text.¶¶Inptu: n = 2¶Output: 4
            [1] § Input: 2¶## Another problem¶Output: 4
            [1] § Input: 2¶```python¶pass¶```¶Output: 4
            []  § It reads the input: a list.¶¶## Result¶¶Output:¶```¶4¶```
            []  § Given n = 0, return 1.
            []  § ```¶Given n = 2, return its half.¶```
            []  § ```python¶# Input: 1¶# Output: 2¶```
            """)
    void aLabelWithoutAnExampleIsStray(String lines, String page) {
        assertThat(examples(page)).isEmpty();
        assertThat(PageExamples.of(article(page)).strayLabels()).hasToString(lines);
    }

    @Test
    void aPageAndItsWordingCanBeCached(@TempDir Path folder) {
        PageExamples page = PageExamples.of(article("Answers within 0.01 are accepted.¶¶Input: 1¶Output: 2"));
        Wording wording = Wording.of(page.prose(1, 5));
        Cache cache = Cache.at(folder.resolve("cache"));
        cache.put("page", page);
        cache.put("wording", wording);
        cache.save();
        assertThat(Cache.at(folder.resolve("cache")).find(PageExamples.class, "page"))
                .contains(page);
        assertThat(Cache.at(folder.resolve("cache")).find(Wording.class, "wording"))
                .contains(wording);
    }

    @Test
    void aFenceOfAnyTagMayHoldAnExample() {
        Article article =
                article("```java¶Input: 1¶Output: 2¶```¶Input: 3¶Output:¶```js¶[4]¶```¶Output:¶```js¶f(4)¶```");
        PageExamples page = PageExamples.of(article);
        assertThat(page.examples()).extracting(Example::output).containsExactly("2", "[4]");
        assertThat(page.prose(1, 14)).doesNotContain("f(4)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "¶¶Input: 1¶Output: 2"})
    void theProseHasNoCode(String examples) {
        PageExamples page = PageExamples.of(article("One.¶Two.¶```js¶code¶```¶Three.¶Four." + examples));
        assertThat(page.prose(2, 7)).isEqualToNormalizingWhitespace("Two. Three.");
    }

    @ParameterizedTest
    @Timeout(20)
    @CsvSource(delimiter = '§', quoteCharacter = '^', textBlock = """
            [  § 12345, § 1]
            [  § [1],¶  § [1]]
            "  § ab\\"  § "
            1  § ->1    § ->1
            1  § 234    § 5
            """)
    void aLargeExampleTakesTimeInProportion(String start, String item, String end) {
        String value = start + item.repeat(500_000 / item.length()) + end;
        PageExamples page = PageExamples.of(article("```¶Input: " + value + "¶Output: " + value + "¶```"));
        assertThat(ExampleValues.of(page.examples().get(0))).isInstanceOf(ExampleValues.Read.class);
        assertThat(Wording.of(page.prose(1, Integer.MAX_VALUE)).order()).isEqualTo(Wording.Order.UNSAID);
    }
}
