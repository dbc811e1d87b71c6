package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import org.junit.jupiter.api.Test;

@BrowserTests
class ThemeIT {
    @Test
    void followsTheSystemUntilAThemeIsChosen(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("basics/"));
        String light = ink(page);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        String dark = ink(page);
        assertThat(dark).isNotEqualTo(light);

        Locator button = page.locator("[data-theme-switch]");
        for (String[] step : new String[][] {{"light", light}, {"dark", dark}, {"system", dark}}) {
            button.click();
            page.reload();
            assertThat(button).hasAccessibleName("Theme: " + step[0]);
            assertThat(ink(page)).isEqualTo(step[1]);
        }
    }

    @Test
    void getsTheChosenThemeBeforeAnythingIsPainted(Visitor visitor, Course course) {
        Page page = visitor.open(course.url(""));
        page.locator("[data-theme-switch]").click();
        page.addInitScript("""
                new MutationObserver(() => {
                  if (document.body) window.firstTheme ??= document.documentElement.dataset.theme ?? 'none';
                }).observe(document, { childList: true, subtree: true })""");

        page.navigate(course.url("basics/"));

        assertThat(page.evaluate("window.firstTheme")).isEqualTo("dark");
    }

    @Test
    void seesFormulasAndDiagramsDrawnInTheTheme(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("figures/"));
        assertThat(page.locator(".math .katex")).hasCount(2);
        assertThat(page.locator(".katex-display")).hasCount(1);
        Locator box = page.locator(".mermaid svg .node rect").first();
        String light = (String) box.evaluate("box => getComputedStyle(box).fill");

        page.locator("[data-theme-switch]").click();

        assertThat(box).not().hasCSS("fill", light);
        assertThat(page.locator(".mermaid svg .node")).hasText(new String[] {"Expand", "Shrink"});
        assertThat(page.locator(".math.failed")).hasText("\\frac{1}{");
        assertThat(page.locator(".mermaid.failed")).hasText("this is no diagram");
    }

    private static String ink(Page page) {
        return (String) page.evaluate("getComputedStyle(document.body).color");
    }
}
