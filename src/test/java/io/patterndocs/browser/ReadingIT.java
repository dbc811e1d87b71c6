package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

@BrowserTests
class ReadingIT {
    @Test
    void copiesABlockOfCode(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));
        page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        Locator button = page.locator(".tab .copy").first();

        button.press("Enter");

        assertThat(page.locator("[data-announce]")).hasText("Copied");
        assertThat(page.evaluate("navigator.clipboard.readText()"))
                .asString()
                .isEqualToNormalizingNewlines("for item in items:\n    print(item)");
    }

    @Test
    void copiesOnASiteWithoutHttps(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));
        page.context().grantPermissions(List.of("clipboard-read"));
        page.evaluate("() => { window.real = navigator.clipboard; delete Navigator.prototype.clipboard; }");

        page.locator(".copy").first().press("Enter");

        assertThat(page.locator("[data-announce]")).hasText("Copied");
        assertThat(page.evaluate("real.readText()")).asString().startsWith("def lower_bound(values, target):");
    }

    @Test
    void printsWhatIsFoldedAway(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));
        Locator hint = page.getByText("Count the comparisons.");

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        page.evaluate("dispatchEvent(new Event('beforeprint'))");
        assertThat(page.locator(".tab-title:visible")).hasText(new String[] {"Python", "Java", "Go"});
        assertThat(hint).isVisible();
        page.evaluate("dispatchEvent(new Event('afterprint'))");

        assertThat(page.locator("main details[open]")).hasCount(0);
    }

    @Test
    void changesTabsWithTheKeys(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));
        page.getByRole(AriaRole.TAB).first().focus();

        for (String[] step : new String[][] {
            {"ArrowRight", "Java"}, {"End", "Go"}, {"ArrowRight", "Python"}, {"ArrowLeft", "Go"}, {"Home", "Python"}
        }) {
            page.keyboard().press(step[0]);
            assertThat(page.locator("[role=tab][aria-selected=true]:focus")).hasText(step[1]);
            assertThat(page.getByRole(AriaRole.TABPANEL)).hasAccessibleName(step[1]);
        }
    }

    @Test
    void followsALinkIntoAHiddenTab(Visitor visitor, Course course) {
        Page page = visitor.open(course.url(""));

        page.getByText("the Java loop").click();

        assertThat(page.locator("#java-loop")).isInViewport();
    }

    @Test
    void seesTheOutlineFollowTheScroll(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));
        page.setViewportSize(1440, 400);
        Locator current = page.locator("[data-outline] [aria-current]");

        for (String heading : List.of("Loops", "Costs", "Boundaries")) {
            page.locator("#" + heading.toLowerCase(Locale.ROOT)).evaluate("heading => heading.scrollIntoView()");
            assertThat(current).hasText(heading);
        }
        page.keyboard().press("End");
        assertThat(current).containsText("Markup");
    }

    @Test
    void expandsAndCollapsesAMap(Visitor visitor, Course course) {
        for (String[] map : new String[][] {{"map/", "Maximum Average"}, {"mindmap/", "Fixed size"}}) {
            Page page = visitor.open(course.url(map[0]));
            Locator leaf = page.locator("[data-tree]").getByText(map[1]).first();

            page.locator("[data-tree-open]").click();
            assertThat(leaf).isVisible();
            page.locator("[data-tree-close]").click();
            assertThat(leaf).isHidden();
        }
    }

    @Test
    void switchesLanguageAndBack(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));

        page.locator("[data-language][hreflang=zh-TW]").click();
        assertThat(page.locator("html")).hasAttribute("lang", "zh-TW");
        assertThat(page.locator("h1")).hasText("基礎");
        assertThat(page.locator("[data-theme-switch]")).hasAccessibleName("佈景主題：跟隨系統");
        page.locator("[data-language][hreflang=en]").click();

        assertThat(page).hasURL(course.url("basics/"));
    }

    @Test
    void usesTheMenuOnAPhone(Visitor visitor, Course course) {
        Page page = visitor.blank(new Browser.NewContextOptions().setViewportSize(360, 700));
        page.navigate(course.url("basics/"));
        Locator menu = page.locator("[data-menu]");
        Locator link = page.locator("[data-sidebar] a[href$='figures/']");
        assertThat(link).isHidden();

        menu.press("Space");
        assertThat(menu).hasAttribute("aria-expanded", "true");
        assertThat(page.locator("[data-sidebar] :focus")).isVisible();
        page.keyboard().press("Escape");
        assertThat(link).isHidden();
        assertThat(menu).isFocused();
        menu.click();
        link.click();

        assertThat(page).hasURL(course.url("figures/"));
    }

    @Test
    void findsAndMarksAProblemWithTheKeyboardAlone(Visitor visitor, Course course) {
        Page page = visitor.open(course.url(""));

        tabTo(page, "a[href$='problems/']");
        page.keyboard().press("Enter");
        page.waitForURL(course.url("problems/"));
        skipToContent(page);
        tabTo(page, "[data-explorer-filters] [name=q]");
        page.keyboard().type("average");
        tabTo(page, "[data-explorer] tbody a");
        page.keyboard().press("Enter");
        page.waitForURL(course.url("problems/0643_maximum_average/"));
        skipToContent(page);
        tabTo(page, "[data-progress-set=review]");
        page.keyboard().press("Space");

        assertThat(page.locator("[data-progress-set=review]")).hasAttribute("aria-pressed", "true");
    }

    private static void skipToContent(Page page) {
        page.keyboard().press("Tab");
        assertThat(page.locator(":focus")).isInViewport();
        page.keyboard().press("Enter");
        page.keyboard().press("Tab");
        assertThat(page.locator("main :focus")).isVisible();
    }

    private static void tabTo(Page page, String selector) {
        for (int left = 60; left > 0 && page.locator(selector + ":focus").count() == 0; left--) {
            page.keyboard().press("Tab");
        }
        assertThat(page.locator(selector + ":focus")).isVisible();
    }
}
