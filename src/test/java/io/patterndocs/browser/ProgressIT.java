package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@BrowserTests
class ProgressIT {
    private static final String KEY = "`patterndocs:${document.documentElement.dataset.site}:progress`";

    @Test
    void marksAProblemAndSeesItEverywhereAfterAReload(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/0643_maximum_average/"));

        page.locator("[data-progress-set=solved]").click();
        page.reload();

        assertThat(page.locator("[data-progress-set=solved]")).hasAttribute("aria-pressed", "true");
        assertThat(page.locator("[data-progress-set=review]")).hasAttribute("aria-pressed", "false");
        page.navigate(course.url("roadmaps/first_steps/"));
        assertThat(page.locator("[data-meter-text]").first()).hasText("1 of 2 solved");
        assertThat(page.locator("svg [data-problem='0643']")).hasAttribute("data-status", "solved");
        page.navigate(course.url("problems/"));
        assertThat(marks(page)).isEqualTo("0643=solved");
        assertThat(page.locator("[data-progress='0643']")).hasAccessibleName("643. Maximum Average: Solved");
    }

    @Test
    void stepsThroughSolvedReviewAndNone(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/"));

        for (String expected : List.of("0003=solved", "0003=review", "")) {
            page.locator("[data-progress='0003']").click();
            assertThat(marks(page)).isEqualTo(expected);
        }
    }

    @Test
    void worksInTwoTabsAtOnce(Visitor visitor, Course course) {
        Page first = visitor.open(course.url("problems/"));
        Page second = first.context().newPage();
        second.navigate(course.url("problems/"));

        first.locator("[data-progress='0003']").click();
        assertThat(second.locator("[data-progress='0003']")).hasAttribute("data-status", "solved");
        second.locator("[data-progress='0847']").click();

        assertThat(first.locator("tr[data-status=solved]")).hasCount(2);
    }

    @Test
    void keepsTwoSitesOnOneHostApart(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/"));
        page.locator("[data-progress='0003']").click();

        page.navigate(course.otherSite("problems/"));

        assertThat(page.locator("[data-progress='0003']")).hasAccessibleName("3. Longest Substring: Not started");
    }

    @Test
    void carriesProgressToAnotherBrowser(Visitor visitor, Course course) throws IOException {
        Page old = visitor.open(course.url("problems/"));
        old.locator("[data-progress='0003']").dblclick();
        String file = export(old);
        assertThat(JSON.std.mapFrom(file))
                .isEqualTo(
                        Map.of("format", "patterndocs-progress", "version", 1, "problems", Map.of("0003", "review")));

        Page fresh = visitor.open(course.url("problems/"));
        fresh.locator("[data-progress='0003']").click();
        fresh.locator("[data-progress='0847']").click();
        assertThat(importFile(fresh, file)).isEqualTo("Marks imported: 1.");
        fresh.reload();

        assertThat(marks(fresh)).isEqualTo("0003=review 0847=solved");
    }

    @Test
    void importsABadFileAndLosesNothing(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("problems/"));
        page.locator("[data-progress='0003']").click();
        Object before = stored(page, "");

        for (String file : List.of(
                "",
                "{",
                "null",
                "{\"0847\": \"solved\"}",
                record(1, "[]"),
                record(1, "null"),
                record(1, "{\"0847\": \"solved\", \"0084\": \"done\"}"),
                record(2, "{\"0847\": \"solved\"}"))) {
            assertThat(importFile(page, file)).as(file).endsWith("Nothing was changed.");
            assertThat(stored(page, "")).isEqualTo(before);
        }
        assertThat(marks(page)).isEqualTo("0003=solved");
    }

    /** The key and the text are spelt out, so that a change to either format fails here. */
    @Test
    void findsTheProgressThatTheFirstReleaseSaved(Visitor visitor, Course course) {
        String key = "patterndocs:https://notes.example/course/:progress";
        String saved = """
                {
                  "format": "patterndocs-progress",
                  "version": 1,
                  "problems": {
                    "0003": "review",
                    "0643": "solved"
                  }
                }
                """;
        Page page = visitor.open(course.url("basics/"));
        page.evaluate("([key, saved]) => localStorage.setItem(key, saved)", List.of(key, saved));

        page.navigate(course.url(""));
        page.getByText("Continue with 3. Longest Substring").click();

        assertThat(page.locator("[data-progress-set=review]")).hasAttribute("aria-pressed", "true");
        assertThat(page.evaluate("key => localStorage.getItem(key)", key)).isEqualTo(saved);
    }

    @Test
    void keepsWhatALaterVersionStored(Visitor visitor, Course course) throws IOException {
        String later = record(2, "[{\"id\": \"0003\"}]");
        Page page = openWith(visitor, course, later);

        page.locator("[data-progress='0847']").click();

        assertThat(page.locator(".toast")).containsText("newer version");
        assertThat(importFile(page, record(1, "{}"))).contains("newer version");
        assertThat(stored(page, "")).isEqualTo(later);
        assertThat(export(page)).isEqualTo(later);
    }

    @Test
    void startsAfreshBesideADamagedRecord(Visitor visitor, Course course) {
        Page page = openWith(visitor, course, "{\"format\": \"patt");

        page.locator("[data-progress='0847']").click();
        page.reload();

        assertThat(marks(page)).isEqualTo("0847=solved");
        assertThat(stored(page, ":damaged")).isEqualTo("{\"format\": \"patt");
    }

    @Test
    void isWarnedWhenTheBrowserRefusesStorage(Visitor visitor, Course course) throws IOException {
        Page page = visitor.blank(new Browser.NewContextOptions());
        page.addInitScript("Object.defineProperty(window, 'localStorage', { get() { throw new Error('denied'); } })");
        page.navigate(course.url("problems/"));

        page.locator("[data-theme-switch]").click();
        page.locator("[data-progress='0003']").click();
        page.locator("[data-progress='0847']").press("Enter");

        assertThat(page.locator(".toast")).containsText("not saving");
        assertThat(page.locator("html")).hasAttribute("data-theme", "dark");
        assertThat(export(page)).contains("0003", "0847");
    }

    private static String record(int version, String problems) {
        return "{\"format\": \"patterndocs-progress\", \"version\": " + version + ", \"problems\": " + problems + "}";
    }

    private static Page openWith(Visitor visitor, Course course, String stored) {
        Page page = visitor.open(course.url("problems/"));
        page.evaluate("text => localStorage.setItem(" + KEY + ", text)", stored);
        page.reload();
        return page;
    }

    private static Object stored(Page page, String suffix) {
        return page.evaluate("suffix => localStorage.getItem(" + KEY + " + suffix)", suffix);
    }

    private static String marks(Page page) {
        return (String) page.locator("tr[data-status]")
                .evaluateAll("rows => rows.map(row => row.dataset.problem + '=' + row.dataset.status).join(' ')");
    }

    private static String export(Page page) throws IOException {
        return Files.readString(page.waitForDownload(page.locator("[data-progress-export]")::click)
                .path());
    }

    private static String importFile(Page page, String content) {
        Locator message = page.locator("[data-progress-message]");
        message.evaluate("message => message.replaceChildren()");
        page.waitForFileChooser(page.locator("[data-progress-import]")::click)
                .setFiles(new FilePayload("progress.json", "application/json", content.getBytes(UTF_8)));
        assertThat(message).not().isEmpty();
        return message.textContent();
    }
}
