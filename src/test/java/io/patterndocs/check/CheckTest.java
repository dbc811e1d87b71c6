package io.patterndocs.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
    private Tree tree;

    @BeforeEach
    void project(@TempDir Path root) {
        tree = Tree.withPattern(root);
        tree.guide();
    }

    @Test
    void eachBrokenReferenceIsFoundAtItsLine() {
        tree.file(
                        "ontology/topics.toml",
                        "[[topics]]\nid = 'array'\nparent = 'list'\n[[topics]]\nid = 'list'\nparent = 'array'\n[[topics]]\nid = 'array'\n")
                .file("solutions/0001_a.py", "class Solution:\n    def run(self): pass\n")
                .file("meta/problems/0001_a.toml", """
                        title = 'A'
                        topics = ['Array',
                          'aray']
                        api_kernels = ['Dem']
                        roadmaps = ['nowhere']
                        related_problems = [2]
                        files.generator = 'generators/none.py'
                        [[solutions]]
                        class = 'Solution'
                        method = 'walk'
                        based_on = ['0001#other']
                        """)
                .file("roadmaps/r.toml", "[[steps]]\nproblem = 1\nprerequisite = [1]\n");
        assertThat(tree.findings())
                .containsExactlyInAnyOrder(
                        "ontology/topics.toml:6 cycle",
                        "ontology/topics.toml:8 duplicate-id",
                        "roadmaps/r.toml:3 cycle",
                        "meta/problems/0001_a.toml:3 unknown-tag",
                        "meta/problems/0001_a.toml:4 unknown-kernel",
                        "meta/problems/0001_a.toml:5 unknown-roadmap",
                        "meta/problems/0001_a.toml:6 unknown-problem",
                        "meta/problems/0001_a.toml:7 missing-file",
                        "meta/problems/0001_a.toml:10 unknown-solution",
                        "meta/problems/0001_a.toml:11 unknown-solution");
        assertThat(tree.site("check").err()).contains("did you mean \"array\"?", "did you mean \"Demo\"?");
    }

    @Test
    void aFindingInAGuideNamesTheSnippet() {
        tree.file("meta/patterns/demo/a.md", "---\n\n## See [this](gone.md)\n");
        assertThat(tree.findings())
                .containsExactlyInAnyOrder(
                        "meta/patterns/demo/a.md:3 broken-link", "meta/patterns/demo/_header.md stale-guide");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1, 2]\n", "[1,2]", "[1,2]\n\n", "[1,2]\r\n", "\uFEFF1\n", "nums = 1\n", "1 2\n"})
    void aCaseOffTheFormatIsReported(String text) {
        assertThat(tree.file("tests/a_1.in", text)
                        .file("tests/a_1.out", "\"a b\\\" c\"\n[1,{\"k\":null}]\n")
                        .findings())
                .singleElement()
                .asString()
                .matches("tests/a_1.in:\\d case-format");
    }

    @Test
    void settingsThatNameNothingAndAGuideWithoutItsPatternAreReported() {
        tree.file(
                        "site.toml",
                        tree.read("site.toml")
                                + "[paths]\ntests = 'test'\nroadmaps = 'roadmaps'\n[kernel_mapping]\ndeom = 'Demo'\n")
                .file("ontology/topics.toml", "[[topics]]\nid = 'a'\nsumary = 'b'\n")
                .file("docs/patterns/old.md", tree.read("docs/patterns/demo.md"));
        assertThat(tree.findings())
                .containsExactlyInAnyOrder(
                        "site.toml:4 missing-file",
                        "site.toml:7 unknown-setting",
                        "ontology/topics.toml:3 unknown-setting",
                        "docs/patterns/old.md stale-guide");
    }

    @Test
    void anEmptyFolderIsNotTakenForASite(@TempDir Path empty) {
        assertThat(Cli.site(empty, "build").err()).contains("there are no pages, patterns or problems", "`site init`");
    }

    @Test
    void levelsDecideWhatFails() {
        tree.file("docs/index.md", "[a](gone.md)\n");
        assertThat(tree.site("check").status()).isZero();
        assertThat(tree.site("check", "--strict").status()).isOne();
        assertThat(tree.site("build", "--strict").status()).isOne();
        String settings = tree.read("site.toml") + "[check]\n";
        assertThat(tree.file("site.toml", settings + "broken-link = 'off'\n")
                        .site("check", "--strict")
                        .out())
                .isEqualTo("No faults found.\n");
        assertThat(tree.file("site.toml", settings + "broken-link = 'error'\n")
                        .site("build")
                        .status())
                .isOne();
        assertThat(tree.file("site.toml", settings + "bad-toml = 'off'\n").findings())
                .containsExactly("site.toml:4 bad-value");
    }

    @Test
    void textGroupsRepeatsAndJsonListsEveryOne() throws IOException {
        tree.file(
                "docs/index.md",
                IntStream.range(0, 200).mapToObj(i -> "[a](gone" + i + ".md)\n").collect(Collectors.joining()));
        assertThat(tree.site("check").err())
                .contains("and 195 more [broken-link]")
                .hasLineCount(8);
        Map<String, Object> json =
                JSON.std.mapFrom(tree.site("check", "--format", "json").out());
        assertThat(json).containsEntry("cases", List.of()).containsEntry("samples", List.of());
        assertThat((List<?>) json.get("diagnostics"))
                .hasSize(200)
                .first()
                .asString()
                .startsWith("{severity=warning, code=broken-link, file=docs/index.md, line=1, column=");
    }

    @Test
    void anAnnotationCannotBeBrokenOutOf() {
        tree.file("site.toml", tree.read("site.toml") + "\"a\\n::error::%\" = 1\n");
        assertThat(tree.site("check", "--format", "github").out())
                .startsWith(
                        "::warning file=site.toml,line=3,col=1,title=unknown-setting::unknown key \"a%0A::error::%25\"")
                .hasLineCount(1);
    }
}
