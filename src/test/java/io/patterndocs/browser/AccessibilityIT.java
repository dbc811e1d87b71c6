package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of page passes axe-core, light and dark, and fits a phone. */
@BrowserTests
class AccessibilityIT {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "basics/",
                "basics_zh-TW/",
                "figures/",
                "mindmap/",
                "patterns/",
                "patterns/sliding_window/",
                "patterns/sliding_window/templates/",
                "problems/",
                "problems/0643_maximum_average/",
                "roadmaps/",
                "roadmaps/first_steps/",
                "kernels/Window/",
                "tags/topics/array/",
                "map/",
                "search/?q=window",
                "404.html"
            })
    void readsAPage(String address, Visitor visitor, Course course) {
        Page page = visitor.open(course.url(address));
        assertThat(page.locator(".mermaid:not([data-drawn], .failed)")).hasCount(0);
        assertThat(page.locator("[data-search-page]:not(:has(.result-title))")).hasCount(0);
        assertThat(page.locator(".map:not(:has(.map-node))")).hasCount(0);
        page.evaluate("document.querySelectorAll('main details').forEach(details => details.open = true)");

        check(page);
    }

    @Test
    void readsResultsInTheDialog(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));
        page.keyboard().press("/");
        page.locator("[data-search-input]").fill("window");
        page.locator("[data-search-results] a").first().focus();

        check(page);
    }

    @ParameterizedTest
    @ValueSource(strings = {"problems/", "roadmaps/first_steps/"})
    void readsAListWithProgress(String address, Visitor visitor, Course course) {
        Page page = visitor.open(course.url(address));
        page.locator("[data-progress='0003']").click();
        page.locator("[data-progress='0643']").dblclick();

        check(page);
    }

    @ParameterizedTest
    @CsvSource({"problems/0643_maximum_average/, .hints summary", "map/, [data-map=full_screen]"})
    void takesAHintOrFillsTheScreenFromAFolder(String address, String control, Visitor visitor, Course course) {
        Page page = visitor.open(course.url(address, true));
        page.locator(control).first().click();
        assertThat(visitor.takeComplaints()).isEmpty();

        assertThat(violations(page)).isEmpty();
        // axe-core fetches the stylesheet itself, which a page on file:// may not do.
        assertThat(visitor.takeComplaints()).allMatch(text -> text.contains("site.css") || text.contains("preload"));
    }

    @Test
    void opensThePhoneMenu(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));
        page.setViewportSize(360, 700);
        page.locator("[data-menu]").click();

        assertThat(violations(page)).isEmpty();
    }

    static void check(Page page) {
        assertThat(violations(page)).as("light").isEmpty();
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        assertThat(page.locator(".mermaid[data-drawn=neutral]")).hasCount(0);
        assertThat(violations(page)).as("dark").isEmpty();
        page.setViewportSize(360, 700);
        assertThat(violations(page)).as("on a phone").isEmpty();
        assertThat(page.evaluate("""
                        [document.documentElement, ...document.querySelectorAll('dialog, .results')]
                          .every(box => box.scrollWidth <= box.clientWidth)""")).as("fits 360 px").isEqualTo(true);
    }

    private static List<String> violations(Page page) {
        page.evaluate("""
                async () => {
                  await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
                  // The editor's cursor blinks without end.
                  document.getAnimations()
                    .filter(animation => animation.effect.getComputedTiming().endTime < Infinity)
                    .forEach(animation => animation.finish());
                }""");
        return new AxeBuilder(page)
                .setLegacyMode(true).analyze().getViolations().stream()
                        .flatMap(rule -> rule.getNodes().stream()
                                .map(node -> rule.getId() + ": " + node.getHtml() + "\n" + node.getFailureSummary()))
                        .toList();
    }
}
