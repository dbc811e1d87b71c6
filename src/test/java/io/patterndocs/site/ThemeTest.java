package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeTest {
    @TempDir
    Path root;

    private Tree tree() {
        return new Tree(root).file("docs/index.md", "# A <b> & c\n\nText.\n");
    }

    @Test
    void aProjectOverridesTheThemeFileByFile() {
        Tree tree = tree().file("templates/unrelated.py", "print('${')");
        Map<String, String> before = Planned.of(tree).keys();
        Planned site = Planned.of(
                tree.file("templates/partials/footer.ftlh", "<footer>${page.title} <#include '/by.html'></footer>")
                        .file("templates/by.html", "by us")
                        .file("templates/assets/css/tokens.css", ":root { --accent: teal; }")
                        .file("templates/assets/logo.svg", "<svg/>"));
        assertThat(site.texts("", "footer")).containsExactly("A & c by us");
        assertThat(site.texts("", "main p")).containsExactly("Text.");
        assertThat(site.text("assets/theme/site.css")).contains("teal", ".sidebar");
        assertThat(site.outputs().keySet()).contains("assets/theme/logo.svg").noneMatch(path -> path.endsWith(".py"));
        assertThat(site.keys().get("index.html")).isNotEqualTo(before.get("index.html"));
        assertThat(site.findings()).isEmpty();
    }

    @Test
    void aTemplateThatDoesNotParseIsReportedEvenIfNoPageUsesIt() {
        Planned site = Planned.of(tree().file("templates/unused.ftlh", "fine\n  ${1 +}\n"));
        assertThat(site.findings()).containsExactly("templates/unused.ftlh:2:8 bad-template");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${page.titel}",
                "${page.getClass()}",
                "${'freemarker.template.utility.Execute'?new()}",
                "${page?api}",
                "<#include '../../docs/index.md'>",
                "<#include 'missing.ftlh'>",
                "${t('no_such_key')}"
            })
    void aTemplateThatFailsIsReportedAtItsLine(String source) {
        Planned site = Planned.of(tree().file("templates/partials/footer.ftlh", "fine\n" + source));
        assertThatThrownBy(() -> site.page("")).isInstanceOfSatisfying(Fault.class, fault -> {
            assertThat(fault.diagnostic().code()).isEqualTo(Code.BAD_TEMPLATE);
            assertThat(fault.diagnostic().place().toString()).startsWith("templates/partials/footer.ftlh:2:");
            assertThat(fault.diagnostic().message()).doesNotContain("\n", "io.patterndocs");
        });
    }

    @Test
    void aTemplateThatIncludesItselfIsAFault() {
        Planned site = Planned.of(tree().file("templates/partials/footer.ftlh", "<#include 'footer.ftlh'>"));
        assertThatThrownBy(() -> site.page("")).isInstanceOf(Fault.class).hasMessageContaining("without end");
    }

    @Test
    void librariesAreLoadedOnlyWhereTheyAreUsed() {
        Planned site = Planned.of(tree().file("docs/math.md", "$$\nx^2\n$$\n"));
        assertThat(site.text("math/index.html")).contains("katex.min.js").doesNotContain("mermaid");
        assertThat(site.text("index.html")).doesNotContain("katex");
        assertThat(site.outputs()).containsKey("assets/theme/katex/fonts/KaTeX_Main-Regular.woff2");
        assertThat(site.deadLinks()).isEmpty();
    }

    @Test
    void aMindMapFoldsItsHeadingsAndLists() {
        Planned site = Planned.of(tree().file("docs/m.md", """
                ---
                markmap: {}
                ---
                # Map
                ## One
                - parent
                  - child
                - [linked](index.md)
                  - child
                ### Deeper
                ## Two
                """));
        assertThat(site.texts("m/", "[data-tree] > details > summary")).containsExactly("One", "Two");
        assertThat(site.texts("m/", "[data-tree] details details > summary")).containsExactly("parent", "Deeper");
        assertThat(site.hrefs("m/", "main li > a")).containsExactly("../");
    }

    @Test
    void wideCharactersInADiagramTakeTwoColumns() {
        Planned site = Planned.of(tree().file("docs/d.md", "```\n│ 窗 ✅ a │\n```\n\n```\n窗\n```\n"));
        assertThat(site.texts("d/", "pre.diagram")).containsExactly("│ 窗 ✅ a │");
        assertThat(site.texts("d/", ".wide")).containsExactly("窗", "✅");
    }
}
