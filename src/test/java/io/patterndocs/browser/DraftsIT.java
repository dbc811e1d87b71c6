package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The practice editor itself: when it loads, the keyboard, and the reader's drafts. */
@ExtendWith({Chromium.class, PracticeSite.Built.class})
class DraftsIT {

    @Test
    void loadsNothingAndRunsNothingUntilTheReaderAsks(Visitor visitor, PracticeSite site) {
        Page page = visitor.blank(new Browser.NewContextOptions());
        List<String> asked = new ArrayList<>();
        page.onRequest(request -> asked.add(request.url().replaceFirst(".*/", "")));

        page.navigate(site.url(PracticeSite.REVERSE) + "?code=planted&run=1#practice");
        assertThat(asked)
                .filteredOn(it -> it.matches(".*\\.(js|css)"))
                .containsExactlyInAnyOrder("site.js", "site.css");

        assertThat(Desk.open(page).code()).doesNotContain("planted");
        assertThat(asked).contains("ace.js").noneMatch(it -> it.matches("pyodide.*|.*\\.(cases|script)\\.js"));
        assertThat(page.locator(".practice-status")).isEmpty();
    }

    @Test
    void theKeyboardWritesRunsAndLeaves(Visitor visitor, PracticeSite site) {
        Page page = visitor.open(site.url(PracticeSite.REVERSE));
        Desk desk = Desk.open(page).choose("javascript");
        page.locator(".ace_scroller").press("Enter");

        page.keyboard().press("Tab");
        page.keyboard().type("return head;");
        page.keyboard().press("Control+Enter");
        assertThat(desk.awaitEnd()).isEqualTo("Wrong answer. Examples passed: 1 of 2.");

        page.keyboard().press("Escape");
        page.keyboard().press("Tab");
        assertThat(desk.button("run")).isFocused();
        page.keyboard().press("Shift+Tab");
        page.keyboard().press("Shift+Tab");
        assertThat(desk.button("reset")).isFocused();
    }

    @Test
    void keepsADraftForEachProblemAndLanguageUntilItIsReset(Visitor visitor, PracticeSite site) {
        Page page = visitor.open(site.url(PracticeSite.REVERSE));
        String starter = Desk.open(page).code();
        new Desk(page).write("# one").choose("javascript").write("// two");
        page.navigate(site.url("mirror/"));
        assertThat(Desk.open(page).code()).contains("function mirror");

        page.navigate(site.url(PracticeSite.REVERSE));
        assertThat(page.locator("[data-practice-open]")).hasText("Continue your draft");
        Desk desk = Desk.open(page);
        assertThat(desk.code()).isEqualTo("// two");
        assertThat(desk.choose("python").code()).isEqualTo("# one");

        desk.button("reset").click();
        page.reload();
        assertThat(Desk.open(page).code()).isEqualTo("// two");
        assertThat(desk.choose("python").code()).isEqualTo(starter);
    }

    @Test
    void draftsTravelWithTheProgress(Visitor visitor, PracticeSite site) throws IOException {
        Page page = visitor.open(site.url(PracticeSite.REVERSE));
        Desk.open(page).write("# <b>é</b>");
        page.locator("[data-progress-set=review]").click();
        page.navigate(site.url("problems/"));
        Path file = page.waitForDownload(
                        () -> page.locator("[data-progress-export]").click())
                .path();
        assertThat(Files.readString(file)).contains("\"version\": 1", "\"0001\": \"review\"", "\"drafts\"");

        Page other = visitor.open(site.url("problems/"));
        other.locator("[data-progress-file]").setInputFiles(file);
        assertThat(other.locator("[data-progress-message]")).hasText("Marks imported: 1. Drafts imported: 1 of 1.");
        other.navigate(site.url(PracticeSite.REVERSE));

        assertThat(Desk.open(other).code()).isEqualTo("# <b>é</b>");
    }

    @Test
    void saysThatStorageIsFullAndStillRuns(Visitor visitor, PracticeSite site) {
        Page page = visitor.open(site.url(PracticeSite.REVERSE));
        Desk desk = Desk.open(page).choose("javascript");
        page.evaluate("""
                for (let size = 1 << 22, i = 0; size >= 1; ) {
                  try { localStorage.setItem(i++, "x".repeat(size)); } catch { size >>= 1; }
                }""");

        assertThat(desk.write("const reverse = (head) => head").press("run")).startsWith("Wrong answer");
        assertThat(page.locator(".practice-warning")).containsText("not saving your draft");
    }

    @Test
    void saysThatTheEditorCannotBeLoadedAndTriesAgain(Visitor visitor, PracticeSite site) {
        Page page = visitor.open(site.url(PracticeSite.REVERSE));
        page.route("**/ace.js", Route::abort, new Page.RouteOptions().setTimes(1));

        page.locator("[data-practice-open]").click();

        assertThat(page.locator(".toast")).containsText("The editor could not be loaded");
        assertThat(Desk.open(page).code()).contains("def reverse");
        assertThat(visitor.takeComplaints()).allMatch(it -> it.contains("ace.js"));
    }
}
