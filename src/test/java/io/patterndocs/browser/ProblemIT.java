package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Working on a problem: its hints, its folded solutions and the next step. */
@BrowserTests
class ProblemIT {
    private static final String PROBLEM = "problems/0643_maximum_average/";

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void takesOneHintAtATime(boolean fromDisk, Visitor visitor, Course course) {
        Page page = visitor.open(course.url(PROBLEM, fromDisk));
        Locator bars = page.locator(".hints summary:visible");
        assertThat(page.locator(".statement")).isVisible();
        assertThat(page.locator("main a[href*='kernels/']:visible")).hasCount(0);

        for (int shown = 1; shown <= 4; shown++) {
            assertThat(bars).hasCount(shown);
            assertThat(page.locator("#hint-complexity p")).isHidden();
            bars.last().press("Enter");
        }

        assertThat(page.locator("#hint-complexity p:visible")).hasText("O(n)");
        assertThat(page.locator("main pre:visible")).hasCount(0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void unfoldsTheSolutionsAndComparesThem(boolean fromDisk, Visitor visitor, Course course) {
        Page page = visitor.open(course.url(PROBLEM, fromDisk));
        assertThat(page.locator("main pre:visible")).hasCount(0);

        page.getByText("Show the 2 solutions").click();
        assertThat(page.getByRole(AriaRole.TABPANEL)).containsText("class Running");
        page.getByRole(AriaRole.TAB).nth(1).click();

        assertThat(page.getByRole(AriaRole.TABPANEL)).containsText("class Naive");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void followsLinksIntoASolutionAndAHint(boolean fromDisk, Visitor visitor, Course course) {
        Page page = visitor.open(course.url(PROBLEM, fromDisk) + "#method-naive");
        assertThat(page.locator("#method-naive pre")).isInViewport();

        page.evaluate("location.hash = 'hint-author-1'");

        assertThat(page.getByText("reusable")).isInViewport();
        assertThat(page.locator(".hints details[open]")).hasCount(1);
    }

    @Test
    void printsEveryHintAndSolution(Visitor visitor, Course course) {
        Page page = visitor.open(course.url(PROBLEM));

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));

        assertThat(page.locator(".hints summary:visible")).hasCount(4);
        page.evaluate("dispatchEvent(new Event('beforeprint'))");
        assertThat(page.getByText("reusable")).isVisible();
        assertThat(page.locator("main pre:visible")).containsText(new String[] {"class Running", "class Naive"});
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void startsARoadmapAndContinuesIt(boolean fromDisk, Visitor visitor, Course course) {
        Page page = visitor.open(course.url("", fromDisk));

        page.locator(".resume [data-step]:visible").click();
        page.locator("[data-progress-set=solved]").click();
        assertThat(page.locator(".next-steps [data-step]:visible").first()).hasText("Next: 3. Longest Substring");
        page.navigate(course.url("", fromDisk));

        assertThat(page.locator(".resume [data-step]:visible")).hasText("Continue with 3. Longest Substring");
        assertThat(page.locator(".resume [data-meter-text]:visible")).hasText("1 of 2 solved");
    }

    @Test
    void staysOnTheChosenRoadmapAndSkipsWhatIsSolved(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("roadmaps/second_look/"));
        page.locator("[data-progress='0084']").click();

        page.getByText("Continue with 643").click();

        assertThat(page.locator(".next-steps [data-step]:visible").first()).hasText("Next: 847. Visit All Nodes");
        page.navigate(course.url(""));
        assertThat(page.locator(".resume-title:visible")).hasText("Second Look");
    }
}
