package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

@BrowserTests
class ExplorerIT {
    @Test
    void filtersByEachKindOfTag(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/"));
        String[][] filters = {
            {"difficulty", "hard", "0084 0847"},
            {"pattern", "sliding_window", "0003"},
            {"pattern", "sliding_window_unique", "0003 0643"},
            {"kernel", "Window", "0003 0643"},
            {"topic", "array", "0084 0643"},
            {"company", "acme", "0003 0084"},
            {"roadmap", "first_steps", "0003 0643"}
        };
        for (String[] filter : filters) {
            choose(page, filter[0], filter[1]);
            assertThat(shown(page)).as(filter[0]).isEqualTo(filter[2]);
            page.locator("[data-explorer-filters] [type=reset]").click();
        }
        assertThat(shown(page)).isEqualTo("0003 0084 0643 0847");
        assertThat(page).hasURL(course.url("problems/"));
    }

    @Test
    void combinesFiltersAndFindsThemAgainAfterAReload(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/"));

        choose(page, "difficulty", "hard");
        choose(page, "topic", "array");
        assertThat(page).hasURL(course.url("problems/?difficulty=hard&topic=array"));
        page.reload();

        assertThat(shown(page)).isEqualTo("0084");
        assertThat(page.locator("select[name=topic]")).hasValue("array");
        assertThat(page.locator("[data-explorer-count]")).hasText("1 of 4 problems");
    }

    @Test
    void typesPartOfATitleOrANumber(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/?q=nodes+VISIT"));
        assertThat(shown(page)).isEqualTo("0847");

        page.locator("[data-explorer-filters] [name=q]").fill("643");

        assertThat(shown(page)).isEqualTo("0643");
    }

    @Test
    void sortsByAColumnInBothDirections(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/"));
        Locator difficulty = page.locator("th[data-sort=difficulty]");

        difficulty.locator("button").click();
        assertThat(shown(page)).isEqualTo("0643 0003 0084 0847");
        difficulty.locator("button").press("Enter");
        page.reload();

        assertThat(shown(page)).isEqualTo("0084 0847 0003 0643");
        assertThat(difficulty).hasAttribute("aria-sort", "descending");
        choose(page, "sort", "topic");
        assertThat(shown(page)).isEqualTo("0084 0643 0847 0003");
    }

    @Test
    void filtersAndSortsByProgress(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/"));
        page.locator("[data-progress='0847']").click();
        page.locator("[data-progress='0643']").dblclick();

        page.navigate(course.url("problems/?sort=status"));
        assertThat(shown(page)).isEqualTo("0847 0643 0003 0084");
        choose(page, "status", "review");
        assertThat(shown(page)).isEqualTo("0643");
        choose(page, "status", "none");
        assertThat(shown(page)).isEqualTo("0003 0084");
    }

    @Test
    void keepsTheRowThatIsBeingMarked(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/?status=none"));

        page.locator("[data-progress='0003']").press("Enter");
        assertThat(page.locator("[data-progress='0003']")).isFocused();
        page.locator("[data-progress='0084']").press("Enter");

        assertThat(shown(page)).isEqualTo("0084 0643 0847");
    }

    @Test
    void followsAnOldLinkToATagThatIsGone(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/?topic=%3Cb%3Egone&sort=constructor&other=1"));

        assertThat(shown(page)).isEmpty();
        assertThat(page.locator("[data-explorer-empty]")).isVisible();
        assertThat(page.locator("select[name=topic] option:checked")).hasText("<b>gone");
    }

    private static void choose(Page page, String filter, String value) {
        page.locator("select[name=" + filter + "]").selectOption(value);
    }

    private static String shown(Page page) {
        return (String) page.locator("[data-explorer] tbody tr:visible")
                .evaluateAll("rows => rows.map(row => row.dataset.problem).join(' ')");
    }
}
