package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One choice of programming language for every set of tabs. */
@BrowserTests
class LanguageChoiceIT {
    private static final String CHOSEN = "[role=tab][aria-selected=true]";

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void picksJavaOnceForTheWholeSite(boolean fromDisk, Visitor visitor, Course course) {
        Page page = visitor.open(course.url("tabs/", fromDisk));

        tab(page, "Java").first().click();
        tab(page, "Fast").click();
        assertThat(page.locator(CHOSEN)).hasText(new String[] {"Java", "Java", "Fast"});
        page.navigate(course.url("basics/", fromDisk));

        assertThat(page.locator(CHOSEN)).hasText("Java");
    }

    @Test
    void matchesOtherSpellingsAndLeavesTabsThatLackTheLanguage(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("tabs/"));
        tab(page, "Java").first().click();

        tab(page, "C++").click();
        assertThat(page.locator(CHOSEN)).hasText(new String[] {"Java", "C++", "Slow"});
        tab(page, "Python3").click();

        assertThat(page.locator(CHOSEN)).hasText(new String[] {"Python", "Python3", "Slow"});
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 1400})
    void theClickedTabStaysWhereItIs(int height, Visitor visitor, Course course) {
        Page page = visitor.open(course.url("tabs/"));
        page.setViewportSize(1000, height);
        tab(page, "C++").scrollIntoViewIfNeeded();

        for (String language : new String[] {"Java", "Python3", "Java"}) {
            double top = tab(page, "C++").boundingBox().y;
            tab(page, language).last().click();
            assertThat(tab(page, "C++").boundingBox().y).as(language).isCloseTo(top, within(1.0));
        }
    }

    @Test
    void aLinkIntoATabWinsOverTheChoice(Visitor visitor, Course course) {
        Page page = visitor.open(course.url("tabs/"));
        tab(page, "Python3").click();

        page.navigate(course.url("basics/#java-loop"));

        assertThat(page.locator(CHOSEN)).hasText("Java");
    }

    private static Locator tab(Page page, String name) {
        return page.getByRole(
                AriaRole.TAB, new Page.GetByRoleOptions().setName(name).setExact(true));
    }
}
