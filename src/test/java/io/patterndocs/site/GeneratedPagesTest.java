package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Proofs;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedPagesTest {
    private static final String LONGEST = "problems/0003_longest/";

    @TempDir
    Path root;

    @Test
    void noLinkThatTheGeneratorMakesIsBroken() {
        Planned site = Planned.of(Planned.learning(root));
        assertThat(site.outputs())
                .containsKeys("map/index.html", "kernels/Window/index.html", "tags/topics/string/index.html");
        assertThat(site.deadLinks()).isEmpty();
        assertThat(site.findings()).isEmpty();
    }

    @Test
    void aProblemShowsItsSolutionAndAllThatUsesIt() {
        Planned site = Planned.of(Planned.learning(root));
        assertThat(site.texts(LONGEST, "main h1, .complexity")).containsExactly("3. Longest", "O(n)");
        assertThat(site.texts(LONGEST, "main pre").get(0)).contains("return 1 < 2");
        assertThat(site.hrefs(LONGEST, "main a"))
                .contains(
                        "../../patterns/window/templates/#2-base-case",
                        "../../roadmaps/path/",
                        "../../kernels/Window/");
        assertThat(site.texts(LONGEST, "h2:contains(Variations) + ul a")).containsExactly("76. Minimum");
        assertThat(site.texts("problems/0076_minimum/", "#hint-changes a")).containsExactly("3. Longest");
    }

    @Test
    void whatHasNoPageIsText() {
        Planned site = Planned.of(Planned.learning(root));
        assertThat(site.texts(LONGEST, "main li > span")).contains("999. No file", "unheard_of");
        assertThat(site.texts("roadmaps/path/", "li[data-problem=0999] > span")).containsExactly("999. No file");
    }

    @Test
    void aSnippetNumberedOnlyForItsOrderTeachesNoProblem() {
        Planned site = Planned.of(Planned.learning(root)
                .file("meta/patterns/window/0076-pitfalls.md", "## Pitfalls\n")
                .file("meta/patterns/window/0500-extra.md", "## Extra (LeetCode 500)\n"));
        assertThat(site.page("patterns/window/").select("li[data-problem]").eachAttr("data-problem"))
                .containsExactly("0003", "0500");
    }

    @Test
    void theExplorerOffersOnlyFiltersThatHaveValues() {
        Document page = Planned.of(Planned.learning(root)).page("problems/");
        assertThat(page.select("select").eachAttr("name"))
                .containsExactlyInAnyOrder("sort", "difficulty", "pattern", "kernel", "topic", "roadmap", "status");
        assertThat(page.selectFirst("tr[data-problem=0003]").dataset())
                .containsEntry("pattern", "window window_unique")
                .containsEntry("roadmap", "path")
                .containsEntry("rank", "2");
    }

    @Test
    void aRoadmapDrawsItsPrerequisitesAndTheMapNestsItsTerms() {
        Planned site = Planned.of(Planned.learning(root));
        assertThat(site.hrefs("roadmaps/path/", "svg a"))
                .containsExactly("../../" + LONGEST, "../../problems/0076_minimum/");
        assertThat(site.page("roadmaps/path/").select("svg .edge")).hasSize(2);
        assertThat(site.texts("map/", "details details .leaves a")).containsExactly("3. Longest");
    }

    @Test
    void aRoadmapBorrowsWhatItsFileLacksFromTheOntology() {
        Planned site = Planned.of(
                Planned.learning(root)
                        .file(
                                "roadmaps/bare.toml",
                                "id = \"bare\"\n[[groups]]\nname = \"One\"\nproblems = [\"0003\"]\n")
                        .file(
                                "ontology/roadmaps.toml",
                                "[[roadmaps]]\nid = \"bare\"\nname = \"Named\"\nsummary = \"Told.\"\nurl = \"https://example.org/x\"\n"));
        assertThat(site.texts("roadmaps/bare/", "main h1, .lead")).containsExactly("Named", "Told.");
        assertThat(site.hrefs("roadmaps/bare/", "main a")).contains("https://example.org/x");
        assertThat(site.outputs()).doesNotContainKey("tags/roadmaps/bare/index.html");
    }

    @Test
    void metadataStaysTextEverywhere() {
        String text = "</script></title><img id=x src=x>\" id=\"x";
        String value = "'" + text + "'\n";
        Planned site = Planned.of(Planned.learning(root)
                .file("site.toml", "[site]\ntitle = " + value + "description = " + value)
                .file("ontology/topics.toml", "[[topics]]\nid = 't'\nname = " + value + "summary = " + value)
                .file(
                        "meta/problems/0076_minimum.toml",
                        "id = 76\ntitle = " + value + "difficulty = " + value + "topics = 't'\ncompanies = " + value
                                + "url = 'javascript:alert(1)'\n[notes]\nkey_insight = " + value)
                .file("roadmaps/path.toml", "name = " + value + "[[steps]]\nproblem = 76\nnote = " + value));
        assertThat(site.texts("problems/0076_minimum/", "main h1")).containsExactly("76. " + text);
        for (String path : site.outputs().keySet()) {
            if (path.endsWith(".html")) {
                assertThat(site.page(path).select("#x, [href^=javascript]"))
                        .as(path)
                        .isEmpty();
            }
        }
    }

    @Test
    void notesKeepTheirLinesAndLists() {
        Planned site = Planned.of(Planned.learning(root).file("meta/problems/0076_minimum.toml", """
                id = 76
                title = "Minimum"
                [notes]
                key_insight = '''
                First *line*.
                Second line:
                - one
                - two
                '''
                """));
        Document page = site.page("problems/0076_minimum/");
        assertThat(page.selectFirst(".remark p").wholeText()).isEqualTo("First *line*.\nSecond line:");
        assertThat(page.select(".remark li").eachText()).containsExactly("one", "two");
    }

    @Test
    void proofsBecomeBadges() {
        Tree tree = Planned.learning(root);
        Proofs proofs = new Proofs(
                Map.of(
                        new Place("meta/patterns/window/0003-base.md", 3, 1),
                        new Proofs.Proof(Proofs.Claim.PASSES_CASES, 5)),
                Map.of("solutions/0003_longest.py", Map.of("default", new Proofs.Proof(Proofs.Claim.PASSES_CASES, 1))));
        Planned site = Planned.of(tree, proofs, new Site.Options(false, false));
        assertThat(site.texts("patterns/window/templates/", ".code .proof")).containsExactly("passes 5 cases");
        assertThat(site.texts(LONGEST, ".proof")).containsExactly("passes 1 case");
        assertThat(Planned.of(tree).texts(LONGEST, ".proof")).isEmpty();
    }

    @Test
    void editingASnippetsTextRemakesOnlyItsGuide() {
        Tree tree = Planned.learning(root);
        Map<String, String> before = Planned.of(tree).keys();
        Map<String, String> after = Planned.of(tree.file("meta/patterns/window/0003-base.md", "## Base case\n\nNew.\n"))
                .keys();
        assertThat(after.keySet().stream()
                        .filter(path -> !path.startsWith("assets/search/")
                                && !after.get(path).equals(before.get(path))))
                .containsExactly("patterns/window/templates/index.html", "patterns/window/templates/index.md");
    }
}
