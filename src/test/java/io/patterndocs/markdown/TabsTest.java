package io.patterndocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabsTest {
    /** The page's text, with each set as {@code {title: content | title: content}}. */
    private static String outline(Element element) {
        if (element.hasClass("tabs")) {
            return element.children().stream()
                    .map(tab -> tab.attr("data-title") + ": " + outline(tab))
                    .collect(Collectors.joining(" | ", "{", "}"));
        }
        return element.is("body, .tab, ul, li:has(.tabs)")
                ? element.children().not(".tab-title").stream()
                        .map(TabsTest::outline)
                        .collect(Collectors.joining(" "))
                : element.text();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
            ‹⏎#### Python3⏎a⏎#### C++⏎b⏎›⏎c                       § {Python3: a | C++: b} c
            ‹⏎intro⏎### **A**⏎a⏎### Note⏎### __B__⏎b⏎›            § intro {A: a Note | B: b}
            ‹⏎<!-- tab:A -->⏎a⏎<!-- tab: *B* 2 -->⏎#### b⏎›       § {A: a | B 2: b}
            ‹⏎#### A⏎‹⏎#### X⏎x⏎#### Y⏎y⏎›⏎#### B⏎b⏎›             § {A: {X: x | Y: y} | B: b}
            ‹⏎#### A⏎a⏎›⏎‹⏎#### B⏎b⏎›                             § {A: a} {B: b}
            ‹⏎#### A⏎a⏎##### Why⏎### Next⏎#### B⏎b⏎›              § {A: a Why} Next {B: b}
            ‹⏎#### A⏎a⏎### Next⏎#### Step⏎‹⏎#### B⏎b⏎›            § {A: a} Next Step {B: b}
            ‹⏎```go⏎a⏎```⏎›                                       § {Go: a}
            ‹⏎a⏎›⏎#### B                                          § a B
            a⏎::tabs-start⏎```py⏎b⏎```⏎```cpp⏎c⏎```⏎::tabs-end⏎d  § a {Python: b | C++: c} d
            ::tabs-start⏎```js⏎a⏎```⏎```output⏎b⏎```⏎::tabs-end   § {JavaScript: a b}
            ::tabs-start⏎```csharp⏎a⏎```⏎## B⏎```c⏎c⏎```          § {C#: a} B c
            ::: code-group⏎```js [__a__.js]⏎a⏎```⏎```⏎b⏎```⏎:::   § {__a__.js: a | Text: b}
            - a⏎⏎  :::code-group⏎  ```sh [npm]⏎  b⏎  ```⏎  :::    § a {npm: b}
            ```⏎::tabs-start⏎```⏎::tabs-end                       § ::tabs-start ::tabs-end
            """)
    void markersMakeTabs(String markdown, String expected) {
        String text = markdown.replace("‹", "<!-- tabs:start -->")
                .replace("›", "<!-- tabs:end -->")
                .replace('⏎', '\n');
        assertThat(outline(Jsoup.parse(Rendering.html(text)).body())).isEqualTo(expected);
    }

    @Test
    void aLabelKeepsItsAnchorButIsNoHeading() {
        Rendered page = Rendering.render("<!-- tabs:start -->\n#### Java\na\n<!-- tabs:end -->\n## Java\n");
        assertThat(page.headings()).extracting(Rendered.Heading::id).containsExactly("java-1");
        assertThat(Jsoup.parse(Rendering.html(page)).select(".tab#java")).hasSize(1);
    }

    @Test
    void aLabelInBracketsIsNoWordOfTheFence() {
        Rendered page = Rendering.render("::: code-group\n```python [how to run it] skip\n```\n:::\n");
        assertThat(page.fences().get(0).info().words()).containsOnlyKeys("skip");
    }
}
