package io.patterndocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import io.patterndocs.markdown.internal.Finding;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reader would see as raw source is reported. */
class FindingsTest {
    private static List<Finding> findings(String markdown) {
        return Rendering.render(markdown.replace('⏎', '\n')).findings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
            a {% if x %}                § 3 § a template tag
            <div>{% raw %}</div>        § 6 § a template tag
            {{< figure src="a" >}}      § 1 § a shortcode
            {{% note %}}                § 1 § a shortcode
            | a |⏎|-|⏎| {{ page.a }} |  § 3 § a template variable
            {!a.md!}                    § 1 § another tool's include
            --8<-- a.py                 § 2 § a --8<-- line
            <<< @/a.js                  § 1 § VitePress's code import
            > ::: tip⏎> a⏎> :::         § 3 § a ::: directive
            ::tabs-end                  § 1 § a ::: directive
            /// note | A                § 1 § a /// block
            .. note:: a                 § 1 § a reStructuredText directive
            import A from './a'         § 1 § an MDX import
            [TOC]                       § 1 § a marker for a table of contents
            see [[Two Sum]]             § 5 § a wiki link
            [[167-two-sum#a, b|c]]      § 1 § a wiki link
            [[两数之和]]                § 1 § a wiki link
            ![[6-1.png]]                § 1 § an embedded file
            > [!example]- A             § 3 § a callout
            a %% private %%             § 3 § a %% comment
            ![a|200](p.png)             § 4 § an image's size
            a ^37066d                   § 3 § a block's id
            ¬## Done :tada:¬            § 9 § an emoji code
            ++ctrl+c++                  § 1 § a ++key++
            Term⏎:   Meaning            § 1 § a definition list
            a {--b--}                   § 3 § CriticMarkup
            x^2^                        § 2 § a ^^caret^^ or ^superscript^
            `#!py len(a)`               § 1 § the language of inline code
            takes $O(n \\log n).        § 7 § a formula
            so $ a + b$                 § 4 § a formula
            ¬###Dart¬                   § 1 § a heading with no space after its hashes
            <div>⏎[a](b.md)⏎</div>      § 1 § Markdown inside a block of HTML
            <div>⏎# A⏎</div>            § 1 § Markdown inside a block of HTML
            a ** b**                    § 3 § bold with a space inside its marks
            """)
    void foreignMarkupIsNoted(String markdown, int column, String kind) {
        assertThat(findings(markdown)).singleElement().satisfies(found -> {
            assertThat(found.message()).isEqualTo(kind + " is shown as text");
            assertThat(found.column()).isEqualTo(column);
            assertThat(found.hint()).isNotEmpty();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`{% if %}` and ${{a}}$ and \\{{ a }}",
                "```⏎{{ a }} :tada:⏎```",
                "<pre>{{ a }}</pre>",
                "<!-- {% a %} -->",
                "{{1, 2}, {3}} and [[1, 2]] and dp[[Abc]]",
                "a[i:j:k], std::map::at and 12:30:45",
                "C++, i++ and ++j; a^b^c",
                "[a](https://a.org/:user:/b) https://a.org/:b:/",
                "$5 or $10, '$', $HOME/$USER and $(pwd)",
                "2 ** 3 or 4 ** 5",
                "[[\"abc\"]], [[1]], [[i]], [[null]], [[root, 1]], 5%% of a ^ b, a ^[i]",
                "<b>a</b><br>b<p>c <x-y/> <img src=a> `<int>` a < b > c",
                "<details open>⏎<summary>a</summary>⏎⏎b⏎⏎</details>",
                "<script>if (a<b && c>d) f<T>()</script>",
                "C:\\temp\\in\\a"
            })
    void ordinaryTextIsNot(String markdown) {
        assertThat(findings(markdown)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            a List<Template> b           § 7 § <Template>
            vector<int> and vector<int>  § 7 § <int>
            if i<n and j>0               § 5 § <n and j>
            <b>if</b> a<b and c>d        § 12 § <b and c>
            Set<S>                       § 4 § <S>
            <pre>Map<Key, Value></pre>   § 9 § <Key, Value>
            """)
    void textThatIsReadAsATagIsNoted(String markdown, int column, String tag) {
        assertThat(findings(markdown)).singleElement().satisfies(found -> {
            assertThat(found.message()).isEqualTo("\"" + tag + "\" is read as an HTML tag, and is not shown");
            assertThat(found.column()).isEqualTo(column);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            \\frac{a}{b                    § { has no }
            a}                             § } closes nothing
            \\left( a                      § \\left has no \\right
            \\begin{cases} a \\end{matrix} § \\begin{cases} has no \\end{cases}
            \\begin{eqnarray}\\end{eqnarray} § it has no environment eqnarray
            \\begin{align}a\\end{align}    § align works only in display math
            \\textitt{a}                   § it has no command \\textitt
            a \\* b                        § it has no command \\*
            \\text{a_b}                    § _ cannot stand in text; write \\_
            a_{1}^2_3                      § a second _ needs braces around the first
            {a^}                           § nothing follows ^
            a & b                          § & cannot stand here; write \\&
            """)
    void aFormulaThatKatexCannotReadIsAWarning(String tex, String fault) {
        assertThat(findings("a $" + tex + "$"))
                .extracting(Finding::message)
                .containsExactly("KaTeX cannot read this formula: " + fault);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$\\left\\{ x_{i_j}^{2} \\right. \\color{#f00} a \\% \\operatorname{a_b}$",
                "$$\\begin{aligned} a &= \\text{if $b_1$} \\\\ c \\end{aligned} % {⏎$$",
                "$\\newcommand{\\own}{a}$ and then $\\own^2$"
            })
    void aSoundFormulaIsNot(String markdown) {
        assertThat(findings(markdown)).isEmpty();
    }

    @Test
    void findingsArePlacedInTheirFilesAndGroupedAndSurviveTheCache(@TempDir Path root) {
        Tree tree = new Tree(root)
                .file("docs/index.md", "---\ntitle: A\n---\n# A\n\n{% include '../part.txt' %}\n\n:tada: and :smile:\n")
                .file("part.txt", "Text.\n\n$$\n\\frac{a\n$$\n");
        for (int run = 0; run < 2; run++) {
            assertThat(tree.findings())
                    .containsExactlyInAnyOrder("part.txt:3 bad-formula", "docs/index.md:8 foreign-markup");
        }
        assertThat(tree.site("check").err()).contains("write the emoji itself, or an image (this page has 2)");
    }
}
