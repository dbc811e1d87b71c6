package io.patterndocs.compose;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Text;
import io.patterndocs.source.Projects;
import io.patterndocs.source.Sources;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The includes of pymdownx.snippets and of the include-markdown plugin. */
class MkDocsIncludesTest {
    private Tree tree;

    @BeforeEach
    void project(@TempDir Path root) {
        tree = new Tree(root)
                .file(
                        "a.py",
                        "if x:\n  # --8<-- [start:core]\n  b\n  # --8<-- [start:in]\n  c\n  # --8<-- [end:in]\n  # --8<-- [end:core]\nd\n")
                .file("n.txt", "1\n2\n3\n4")
                .file("loop.txt", "x\n--8<-- \"loop.txt\"")
                .file(".env", "KEY=1")
                .file("parts/p.txt", "p")
                .file("docs/part.txt", "one\ntwo\n")
                .file("docs/marked.txt", "a<s>b<e>c<s>\n  d\n   e\n<e>f\n")
                .file("docs/nested.txt", "{% include 'part.txt' %}\n")
                .file("docs/head.md", "---\na: b\n---\n# H\n\n\n")
                .file("docs/g/2.txt", "two\n")
                .file("docs/g/10.txt", "ten!\n")
                .file("docs/g/sub/3.txt", "three\n")
                .file("docs/latin.txt", "caf\u00e9".getBytes(ISO_8859_1));
    }

    /** The expanded text, and then each finding's level and message. */
    private String expand(String settings, String page) {
        tree.file("mkdocs.yml", "site_name: A\n" + settings);
        Diagnostics diagnostics = new Diagnostics();
        Includes includes =
                new Includes(Projects.load(new Sources(tree.root()), Cache.inMemory(), new Diagnostics()), diagnostics);
        return includes.expand(Text.of("docs/sub/page.md", 1, page.replace('⏎', '\n')), true).stream()
                        .map(Line::text)
                        .collect(Collectors.joining("⏎"))
                + diagnostics.sorted().stream()
                        .map(found -> " [" + found.severity().id() + ": " + found.message() + "]")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', emptyValue = "", textBlock = """
            {}                            § ```⏎--8<-- "a.py:core"⏎```        § ```⏎  b⏎  c⏎```
            {dedent_subsections: true}    § --8<-- "a.py:core"                § b⏎c
            {}                            § ```⏎--8<-- 'a.py'⏎```             § ```⏎if x:⏎  b⏎  c⏎d⏎```
            {}                            § --8<-- "docs/part.txt"⏎next       § one⏎two⏎⏎next
            {}                            § !!! a⏎    -8<- "n.txt:3"          § !!! a⏎    3⏎    4
            {}                            § --8<-- "n.txt::2"                 § 1⏎2
            {}                            § --8<-- "n.txt:1:1,3:3"            § 1⏎3
            {}                            § --8<-- "n.txt:-3:-2"              § 2⏎3
            {}                            § --8<--⏎n.txt:4⏎⏎; x⏎n.txt::1⏎--8<-- § 4⏎⏎1
            {}                            § ;--8<-- "n.txt"⏎--8<-- "; n.txt"  § --8<-- "n.txt"
            {}                            § a --8<-- "n.txt"                  § a --8<-- "n.txt"
            {}                            § <!-- --8<-- [end:a] -->⏎# ;--8<-- [end:a] § # --8<-- [end:a]
            {base_path: [nowhere, parts]} § --8<-- "p.txt"                    § p
            {base_path: [parts/p.txt]}    § --8<-- "p.txt"                    § p
            {base_path: !relative $docs_dir} § --8<-- "part.txt"              § one⏎two
            {auto_append: [parts/p.txt]}  § a                                 § a⏎⏎p
            {encoding: latin-1}           § --8<-- "docs/latin.txt"           § café
            {base_path: parts, restrict_base_path: false} § --8<-- "../n.txt:4" § 4
            {base_path: parts}            § a⏎--8<-- "../n.txt"  § a [warning: cannot include "../n.txt": it is outside base_path]
            {}                            § a⏎--8<-- "no.py"     § a [warning: cannot include "no.py": there is no file no.py]
            {check_paths: true}           § a⏎--8<-- "a.py:cor"  § a [error: a.py has no section "cor"]
            {}                            § a⏎--8<-- "n.txt:9"   § a [warning: n.txt has no lines 9]
            {restrict_base_path: false}   § a⏎--8<-- "../x"      § a [error: cannot include "../x": it is outside the project]
            {}                            § a⏎--8<-- ".env"      § a [error: cannot include .env: it is not one of the project's sources]
            {url_download: true}          § a⏎--8<-- "https://example.org/a" § a [warning: cannot include "https://example.org/a": a build downloads nothing]
            {}                            § --8<-- "loop.txt"    § x [warning: includes go round in a circle: docs/sub/page.md -> loop.txt -> loop.txt]
            """)
    void scissors(String options, String page, String expected) {
        assertThat(expand("markdown_extensions:\n- pymdownx.snippets: " + options, page))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
            {}                  § {% include "part.txt" %}⏎next                         § one⏎two⏎⏎next
            {}                  § {% include "part.txt" trailing-newlines=false %}⏎next § one⏎two⏎next
            {}                  § > ```⏎> {% include '../part.txt' %}⏎> ```             § > ```⏎> one⏎> two⏎> ```
            {}                  § `{% include "part.txt" %}`                            § `{% include "part.txt" %}`
            {}                  § - {% include "part.txt" %}                            § - one⏎  two
            {}                  § - {% include "part.txt" preserve-includer-indent=false %} § - one⏎two
            {}                  § {% include "marked.txt" start="<s>" end="<e>" %}.     § b⏎  d⏎   e⏎.
            {}                  § {%⏎include "marked.txt"⏎start="<s>\\n" end="\\n<e>" dedent=true⏎%} § d⏎ e
            {end: <s>}          § {% include "marked.txt" %}                            § a
            {}                  § {% include "nested.txt" %}                            § one⏎two
            {}                  § {% include "nested.txt" recursive=false %}            § {% include 'part.txt' %}
            {heading_offset: 2} § {% include-markdown "head.md" trailing-newlines=false %} § ### H
            {comments: true}    § {% include-markdown "g/2.txt" %}    § <!-- BEGIN INCLUDE g/2.txt -->⏎two⏎<!-- END INCLUDE -->
            {}                  § {% include "latin.txt" encoding="cp1252" %}           § café
            {}                  § {% include "g/**/*.txt" exclude="g/{10,9}.txt" %}     § two⏎three
            {exclude: [g/2*]}   § {% include "g/*" %}                                   § ten!
            {}                  § {% include "g/*" order="natural" %}                   § two⏎ten!
            {}                  § {% include "g/**" order="-name" %}                    § three⏎two⏎ten!
            {}                  § {% include "g/**" order="size" %}                     § three⏎ten!⏎two
            {opening_tag: "{!", closing_tag: "!}", directives: {include: paste}} § {! paste "g/2.txt" !} § two
            {}                  § a{% include "part.txt" start="z" %} § a [warning: "part.txt" does not contain "z"]
            {}                  § {% include "../../../*" %} § {% include "../../../*" %} [error: cannot include "../../../*": it is outside the project]
            {}                  § {% include "part.txt" dedent=1 %} § {% include "part.txt" dedent=1 %} [error: this include cannot be read: dedent must be true or false]
            """)
    void directives(String options, String page, String expected) {
        assertThat(expand("plugins:\n- include-markdown: " + options, page)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
            --8<-- "part.txt:2"          § two
            ----8<----⏎cut here          § ----8<----⏎cut here
            {% include "g/2.txt" %}      § two
            {% include footer.html %}    § {% include footer.html %}
            --8<-- "x"                   § --8<-- "x" [warning: cannot include "x": there is no file x]
            ```⏎{% include "x" %}⏎```    § ```⏎{% include "x" %}⏎``` [note: cannot include "x": there is no file docs/sub/x]
            """)
    void withoutSettingsWhatNamesNoFileStaysText(String page, String expected) {
        assertThat(expand("", page)).isEqualTo(expected);
    }

    @Test
    void filesThatIncludeEachOtherTwiceAreStopped() {
        for (int i = 0; i < 15; i++) {
            tree.file(i + ".txt", ("--8<-- \"" + (i + 1) + ".txt\"\n").repeat(4));
        }
        tree.file("15.txt", "x".repeat(1000));
        assertThat(expand("", "--8<-- \"0.txt\""))
                .endsWith("come to more than 4 MiB]")
                .containsOnlyOnce("[error");
    }

    @Test
    void aPastedFilesLinksAreMeantFromThePageAndAnIncludedPagesFromItself() {
        tree.file("docs/x.md", "# X\n")
                .file("docs/g/x.md", "# G\n")
                .file("docs/g/link.txt", "[x](x.md)\n")
                .file("docs/index.md", "--8<-- \"docs/g/link.txt\"\n")
                .file("docs/a.md", "{% include-markdown 'g/link.txt' %}\n")
                .file("docs/b.md", "{% include-markdown 'g/link.txt' rewrite-relative-urls=false %}\n")
                .build();
        assertThat(tree.main("index.html").select("p > a:contains(x)").attr("href"))
                .isEqualTo("x/");
        assertThat(tree.main("a/index.html").select("p > a:contains(x)").attr("href"))
                .isEqualTo("../g/x/");
        assertThat(tree.main("b/index.html").select("p > a:contains(x)").attr("href"))
                .isEqualTo("../x/");
    }

    @Test
    void includedCodeIsCheckedAndAFailureIsPlacedInItsFile() {
        Cli.Result result = tree.file(
                        "code/a.py", "x = 0\n# --8<-- [start:core]\ny = 1\nassert y == 2\n# --8<-- [end:core]\n")
                .file("docs/b.txt", "y = 1\nz = = 2\n")
                .file("docs/index.md", "# A\n\n!!! note\n    ```python run\n    --8<-- \"code/a.py:core\"\n    ```\n")
                .file("docs/b.md", "# B\n\n```python\n{% include 'b.txt' %}\n```\n")
                .site("test");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out() + result.err()).contains("code/a.py:4", "docs/b.txt:2");
    }
}
