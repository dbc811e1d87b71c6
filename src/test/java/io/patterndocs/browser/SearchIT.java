package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@BrowserTests
class SearchIT {
    private static final String RESULTS = "[data-search-results] a";

    @Test
    void findsWhatIsMeant(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("search/"));
        String[][] wanted = {
            {"sliding window", "patterns/sliding_window"},
            {"slid win", "patterns/sliding_window"},
            {"sliding windows", "patterns/sliding_window"},
            {"how to use a sliding window", "patterns/sliding_window"},
            {"slidng window", "patterns/sliding_window"},
            {"lsiding", "patterns/sliding_window"},
            {"aliding", "patterns/sliding_window"},
            {"liding", "patterns/sliding_window"},
            {"slidinng", "patterns/sliding_window"},
            {"rectnag", "problems/0084_largest_rectangle/"},
            {"haep", "basics/#costs"},
            {"847", "problems/0847_visit_all_nodes/"},
            {"0847", "problems/0847_visit_all_nodes/"},
            {"LeetCode #847", "problems/0847_visit_all_nodes/"},
            {"84", "problems/0084_largest_rectangle/"},
            {"lower_bound", "basics/#boundaries"},
            {"lowerBound", "basics/#boundaries"},
            {"bisect", "basics/#boundaries"},
            {"grand sum", "basics/#java-loop"},
            {"heap push", "basics/#costs"},
            {"basics costs", "basics/#costs"},
            {"reusable", "problems/0643_maximum_average/#hint-author-1"},
            {"CAFE", "basics/"},
            {"滑動視窗", "basics_zh-TW/#%E5%8D%80%E9%96%93%E6%8A%80%E5%B7%A7"},
            {"窗", "basics_zh-TW/"}
        };
        for (String[] row : wanted) {
            assertThat(search(page, row[0]).first().getAttribute("href"))
                    .as(row[0])
                    .startsWith(course.url(row[1]));
        }
    }

    @Test
    void tellsLanguagesWithSignsApart(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("search/"));

        for (String[] row : new String[][] {{"C++", "In C++"}, {"c#", "In C#"}, {"C", "In C"}}) {
            Locator first = search(page, row[0]).first();
            assertThat(first.locator("mark")).hasText(row[1].substring("In ".length()));
        }
    }

    @Test
    void searchesALargeSiteByLoadingAFewPieces(Visitor visitor, Course course) throws IOException {
        Page page = visitor.open(course.otherSite("search/"));
        for (int n : List.of(0, 3, 4, 611, 1199)) {
            String word = Course.rareWord(n);
            for (String query : List.of(word, word.substring(1))) {
                assertThat(search(page, query)).hasAttribute("href", course.otherSite("long/#part-" + n));
            }
        }
        assertThat(search(page, "滑動視窗").first()).hasAttribute("lang", "zh-TW");

        int loaded = (int)
                page.evaluate(
                        "performance.getEntriesByType('resource').filter(entry => entry.name.includes('assets/search/')).length");
        try (Stream<Path> pieces = Files.list(course.folder().resolve("other/assets/search"))) {
            assertThat(pieces).hasSizeGreaterThan(3 * loaded);
        }
    }

    @Test
    void seesTheWordsMarkedInTheSectionThatHasThem(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("search/?q=lower_bound"));

        Locator first = page.locator(RESULTS).first();
        assertThat(first.locator(".result-title")).hasText("Boundaries");
        assertThat(first.locator(".result-path")).containsText("Basics");
        assertThat(first.locator("mark")).hasText(new String[] {"lower_bound"});
        assertThat(search(page, "滑動視窗").first().locator("mark")).hasText(new String[] {"滑動視窗"});
        assertThat(search(page, "slidng").first().locator(".result-title mark")).hasText("Sliding");
    }

    @Test
    void opensTheDialogTypesAndPressesEnter(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/0003_longest_substring/"));

        page.keyboard().press("/");
        page.keyboard().type("boundaries");
        page.keyboard().press("Enter");

        assertThat(page).hasURL(course.url("basics/#boundaries"));
    }

    @Test
    void walksTheResultsWithTheArrowsAndLeavesWithEscape(Visitor visitor, Course course) {
        Page page = visitor.open(course.url(""));
        Locator start = page.locator("main a", new Page.LocatorOptions().setHasText("the basics"));
        start.focus();

        page.keyboard().press("Control+k");
        page.keyboard().type("window");
        assertThat(page.locator(RESULTS).nth(2)).isVisible();
        assertThat(page.locator("[aria-busy]")).hasCount(0);
        for (String key : List.of("ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp")) {
            page.keyboard().press(key);
        }
        assertThat(page.locator(RESULTS).nth(1)).isFocused();
        page.keyboard().press("s");
        assertThat(page.locator("[data-search-input]")).hasValue("windows");
        page.keyboard().press("Escape");

        assertThat(page.locator("dialog")).isHidden();
        assertThat(start).isFocused();
    }

    @Test
    void followsAResultOnTheSamePageIntoAHiddenTab(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));

        page.locator("[data-search-open]").click();
        page.keyboard().type("java loop");
        page.locator(RESULTS + "[href$='#java-loop']").click();

        assertThat(page.locator("dialog")).isHidden();
        assertThat(page.locator("#java-loop")).isInViewport();
    }

    @Test
    void typesASlashInAFieldWithoutOpeningTheSearch(Visitor visitor, Course course) {
        Locator field = visitor.open(course.url("problems/")).locator("[data-explorer-filters] [name=q]");

        field.pressSequentially("0/1");

        assertThat(field).hasValue("0/1");
    }

    @Test
    void asksForMoreResults(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("search/?q=a"));
        assertThat(page.locator(RESULTS)).hasCount(6);

        page.getByText("More results").click();

        assertThat(page.locator(RESULTS).nth(6)).isFocused();
    }

    @Test
    void sharesASearchByItsAddress(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("search/"));
        search(page, "visit nodes");

        assertThat(page).hasURL(course.url("search/?q=visit+nodes"));
        page.reload();
        assertThat(page.locator(RESULTS).first()).containsText("Visit All Nodes");
    }

    @Test
    void searchesForMarkupAndSeesItAsText(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("search/?q=%3Cqqq%3Ezzzz%3C/qqq%3E"));
        assertThat(page.locator("[data-search-status]")).containsText("No results for “<qqq>zzzz</qqq>”");

        Locator result = search(page, "gadget");

        assertThat(result).containsText("<script>alert(\"gadget\")</script>");
        assertThat(result).containsText("<img src=x onerror=alert(1)>");
        assertThat(result.locator("img, script")).hasCount(0);
        assertThat(search(page, "__proto__ constructor ((( [")).hasCount(0);
    }

    @Test
    void loadsNothingOfTheSearchUntilItIsOpened(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));

        assertThat(page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name).join()"))
                .asString()
                .contains("site.js")
                .doesNotContain("search", "katex", "mermaid");
    }

    @Test
    void isToldWhenTheIndexCannotBeLoadedAndTriesAgain(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("search/"));
        page.route("**/assets/search/t*", route -> route.abort());

        search(page, "boundaries");
        assertThat(page.locator("[data-search-status]")).containsText("could not be loaded");
        assertThat(visitor.takeComplaints()).allMatch(complaint -> complaint.contains("ERR_FAILED"));
        page.unrouteAll();
        page.keyboard().press("Enter");

        assertThat(page.locator(RESULTS).first()).containsText("Boundaries");
    }

    /** {@code WordsTest} holds the generator to the same table, where a name's parts are followed by the whole. */
    @Test
    void queriesAreCutAsTheIndexWas(Visitor visitor, Course course) throws IOException {
        Page page = visitor.open(course.url("search/"));
        search(page, "basics");
        try (InputStream table = getClass().getResourceAsStream("/search/words.csv")) {
            for (String line : new String(table.readAllBytes(), UTF_8).lines().toList()) {
                String[] cells = line.split("\\|");
                Object words = page.evaluate("""
                        text => PdWords.names(text).map(parts => parts.map(part => part.word))
                          .flatMap(w => w.length > 1 && !PdWords.isIdeographic(w[0]) ? [...w, w.join('')] : w).join(' ')
                        """, cells[0]);
                assertThat(words).isEqualTo(cells[1].strip());
            }
        }
    }

    private static Locator search(Page page, String query) {
        // The button comes with the search's code.
        assertThat(page.locator("button.more")).isAttached();
        page.locator("[data-search-input]").fill(query);
        assertThat(page.locator("[aria-busy]")).hasCount(0);
        return page.locator(RESULTS);
    }
}
