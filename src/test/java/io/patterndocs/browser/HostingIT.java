package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The site wherever it is put. Every other test already reads it under a sub-path. */
@BrowserTests
class HostingIT {
    @Test
    void mistypesAnAddressUnderASubPathAndFindsTheWayBack(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));
        String font = (String) page.evaluate("getComputedStyle(document.body).fontFamily");

        assertThat(page.navigate(course.url("a/missing/page")).status()).isEqualTo(404);
        assertThat(page.locator("body")).hasCSS("font-family", font);
        assertThat(visitor.takeComplaints()).singleElement().asString().contains("404", "a/missing/page");
        page.locator("a[href$='/problems/']").first().click();
        assertThat(page).hasURL(course.url("problems/"));
        page.goBack();
        visitor.takeComplaints();
        page.keyboard().press("/");
        page.keyboard().type("847\n");

        assertThat(page).hasURL(course.url("problems/0847_visit_all_nodes/"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "basics/", "problems/", "problems/0643_maximum_average/"})
    void downloadsAtMost30KilobytesOfStylesAndScripts(String address, Visitor visitor, Course course) {
        Page page = visitor.open(course.url(address));

        Object gzipped = page.evaluate("""
                async () => {
                  let size = 0;
                  for (const tag of document.querySelectorAll('script, style, link[rel=stylesheet]')) {
                    const address = tag.src || tag.href;
                    const { body } = address ? await fetch(address) : new Response(tag.textContent);
                    size += (await new Response(body.pipeThrough(new CompressionStream('gzip'))).blob()).size;
                  }
                  return size;
                }""");

        assertThat((int) gzipped).isBetween(1_000, 30_000);
    }

    @Test
    void readsSearchesAndFiltersFromAFolder(Visitor visitor, Course course) {
        Page page = visitor.open(course.file("index.html"));

        page.getByText("the basics").click();
        page.waitForURL("**/basics/index.html");
        page.keyboard().press("/");
        page.keyboard().type("maximmum average\n");
        page.waitForURL("**/problems/0643_maximum_average/index.html");
        page.locator("[data-progress-set=solved]").click();
        page.locator(".breadcrumbs a[href$='problems/index.html']").first().click();
        page.waitForURL("**/problems/index.html");
        page.locator("select[name=status]").selectOption("solved");
        page.reload();

        assertThat(page.locator("[data-explorer] tbody tr:visible")).containsText("Maximum Average");
    }

    @Test
    void opensTheSearchPageAndFiguresFromAFolder(Visitor visitor, Course course) {
        Page page = visitor.open(course.file("search/index.html") + "?q=figures");

        page.locator("[data-search-results] a").first().click();

        assertThat(page.locator(".math .katex")).hasCount(2);
        assertThat(page.locator(".mermaid svg")).isVisible();
    }

    @Test
    void readsAndNavigatesWithoutJavaScript(Visitor visitor, Course course) {
        Page page = visitor.blank(
                new Browser.NewContextOptions().setJavaScriptEnabled(false).setViewportSize(360, 700));
        page.navigate(course.url("basics/"));
        assertThat(page.locator(".tab:visible .tab-title")).hasText(new String[] {"Python", "Java", "Go"});
        assertThat(page.locator("button:visible")).hasCount(0);

        page.locator("[data-menu]").click();
        page.locator("[data-sidebar] a[href$='problems/']").click();
        assertThat(page.locator("[data-explorer] tbody tr:visible")).hasCount(4);
        assertThat(page.locator("button:visible, select:visible")).hasCount(0);
        page.getByText("Maximum Average").click();
        page.getByText("Show the 2 solutions").click();

        assertThat(page.locator("main pre:visible")).containsText(new String[] {"class Running", "class Naive"});
    }
}
