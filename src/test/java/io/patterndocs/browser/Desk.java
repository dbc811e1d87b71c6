package io.patterndocs.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.util.List;

/** A page whose practice editor is open. */
record Desk(Page page) {

    static Desk open(Page page) {
        page.locator("[data-practice-open]").click();
        page.locator(".ace_editor").waitFor();
        return new Desk(page);
    }

    Desk choose(String language) {
        page.locator(".practice select").selectOption(language);
        return this;
    }

    Desk write(String code) {
        page.evaluate("code => { ace.edit(document.querySelector('.ace_editor')).setValue(code); }", code);
        return this;
    }

    String code() {
        return (String) page.evaluate("ace.edit(document.querySelector('.ace_editor')).getValue()");
    }

    Locator button(String action) {
        return page.locator(".practice [data-action=" + action + "]");
    }

    /** Presses a button that starts a run, and gives the line that sums the run up. */
    String press(String action) {
        button(action).click();
        return awaitEnd();
    }

    String awaitEnd() {
        button("stop").waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));
        return page.locator(".practice-status").textContent();
    }

    /** One field, such as "result", of each row of the results. */
    List<String> fields(String name) {
        return page.locator("[data-field=" + name + "]").allTextContents();
    }

    String reason() {
        return page.locator(".practice-reason").first().textContent();
    }
}
