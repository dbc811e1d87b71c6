package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ReducedMotion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The site's map and mind maps, as drawings. */
@BrowserTests
class MapIT {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void foldsABranchMarksAProblemAndFollowsItsLink(boolean fromDisk, Visitor visitor, Course course) {
        Page page = open(visitor, course.url("map/", fromDisk), 1440);
        Locator problem = label(page, "Maximum Average");

        label(page, "Sliding window unique").locator(".map-toggle").click();
        assertThat(problem).hasCount(0);
        label(page, "Sliding window unique").locator(".map-toggle").click();
        problem.locator(".status").click();
        assertThat(label(page, "Sliding window unique").locator(".map-solved")).hasText("1/2");
        problem.locator("a").click();

        assertThat(page).hasURL(course.url("problems/0643_maximum_average/", fromDisk));
        assertThat(page.locator("[data-progress-set=solved]")).hasAttribute("aria-pressed", "true");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void seesProgressOnAMindMap(boolean fromDisk, Visitor visitor, Course course) {
        Page page = open(visitor, course.url("mindmap/", fromDisk), 1440);

        label(page, "Visiting every node").locator(".status").click();

        assertThat(label(page, "Graphs").locator(".map-solved")).hasText("1/1");
        assertThat(page.locator("[data-tree] a[data-problem]")).hasAttribute("data-status", "solved");
    }

    @Test
    void pansZoomsAndFillsTheScreen(Visitor visitor, Course course) {
        Page page = open(visitor, course.url("mindmap/"), 1440);
        Locator root = page.locator(".map-node[data-depth='0']");
        BoundingBox start = root.boundingBox();

        root.hover();
        page.mouse().down();
        page.mouse().move(start.x + start.width / 2 + 50, start.y + start.height / 2);
        page.mouse().up();
        page.locator(".map-viewport").press("ArrowLeft");
        assertThat(root.boundingBox().x).isCloseTo(start.x + 50 + 80, within(2.0));
        page.locator("[data-map=zoom_in]").click();
        assertThat(root.boundingBox().width).isCloseTo(start.width * 1.25, within(1.0));
        page.locator("[data-map=full_screen]").click();
        assertThat(page.locator(".map")).hasCSS("position", "fixed");
        page.keyboard().press("Escape");

        assertThat(page.locator("[data-map=full_screen]")).hasAttribute("aria-pressed", "false");
    }

    @ParameterizedTest
    @ValueSource(ints = {360, 1440})
    void noLabelOverlapsAnotherOrLeavesTheFrame(int width, Visitor visitor, Course course) {
        Page page = open(visitor, course.url("map/"), width);
        page.locator("[data-map=expand]").click();

        assertThat(page.evaluate("""
                () => {
                  const frame = document.querySelector('.map-viewport').getBoundingClientRect();
                  const boxes = [...document.querySelectorAll('.map-node')].map(node => node.getBoundingClientRect());
                  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
                  const inside = a => a.left >= frame.left && a.right <= frame.right && a.top >= frame.top && a.bottom <= frame.bottom;
                  return boxes.length > 5 && boxes.every(a => inside(a) && boxes.every(b => a === b || !meet(a, b)));
                }""")).isEqualTo(true);
    }

    @Test
    void aMindMapOf5000NodesDrawsOnlyWhatIsOpen(Visitor visitor, Course course) {
        Page page = open(visitor, course.otherSite("wide/"), 1440);
        assertThat(page.locator(".map-node")).hasCount(1 + 10);
        assertThat(page.locator("[data-tree] details[open]")).hasCount(0);

        label(page, "Branch 9").click();
        label(page, "476–500").click();

        assertThat(label(page, "Leaf 4987")).isInViewport();
        assertThat(page.locator(".map-node")).hasCount(1 + 10 + 20 + 25);
        page.locator("[data-map=expand]").click();
        page.locator("[data-map=expand]").click();
        assertThat(page.locator(".map-node").count()).isBetween(400, 1000);
    }

    @Test
    void readsTheListWithoutJavaScript(Visitor visitor, Course course) {
        Page page = visitor.blank(new Browser.NewContextOptions().setJavaScriptEnabled(false));
        page.navigate(course.url("mindmap/"));

        page.locator("main summary").getByText("Graphs").click();

        assertThat(page.locator("main").getByText("Layers")).isVisible();
    }

    private static Page open(Visitor visitor, String url, int width) {
        Page page = visitor.blank(
                new Browser.NewContextOptions().setViewportSize(width, 900).setReducedMotion(ReducedMotion.REDUCE));
        page.navigate(url);
        page.locator(".map-node").first().waitFor();
        return page;
    }

    private static Locator label(Page page, String text) {
        return page.locator(".map-node").filter(new Locator.FilterOptions().setHasText(text));
    }
}
