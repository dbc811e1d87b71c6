package io.patterndocs.serve;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.patterndocs.browser.Chromium;
import io.patterndocs.browser.Visitor;
import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Chromium.class)
class PreviewIT {
    private static final String SNIPPET = "meta/patterns/running_total/1480-running-sum.md";
    private static final String GUIDE = "patterns/running_total/templates/";

    private Tree tree;

    @BeforeEach
    void init(@TempDir Path root) {
        PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
        tree = new Tree(root);
        tree.site("init");
    }

    @Test
    void anAuthorSeesAnEditThenAnErrorThenTheMendedPage(Visitor visitor) throws InterruptedException {
        try (Running server = new Running(tree, false)) {
            Page page = visitor.open(server.url() + GUIDE);
            page.evaluate("scrollTo({top: 400, behavior: 'instant'})");
            tree.file(SNIPPET, tree.read(SNIPPET) + "\nA xylophone remark.\n");
            assertThat(page.locator("main")).containsText("A xylophone remark.");
            page.waitForLoadState();
            Assertions.assertThat(page.evaluate("scrollY")).isEqualTo(400);

            String problem = tree.read("meta/problems/1480_running_sum.toml");
            tree.file("meta/problems/1480_running_sum.toml", "\n<b>oops</b>\n" + problem);
            assertThat(page.locator("#patterndocs-errors"))
                    .containsText(Pattern.compile("1480_running_sum.toml:2:1: error[\\s\\S]*<b>oops</b>"));
            assertThat(page.locator("main")).containsText("A xylophone remark.");

            tree.file("meta/problems/1480_running_sum.toml", problem);
            assertThat(page.locator("#patterndocs-errors")).hasCount(0);
            assertThat(page.locator("main")).containsText("A xylophone remark.");
            page.close();

            Page search = visitor.open(server.url() + "search/?q=xylophone");
            assertThat(search.locator("main mark").first()).hasText("xylophone");
            search.close();
        }
    }

    @Test
    void anEditedSampleIsRunAgain(Visitor visitor) throws InterruptedException {
        try (Running server = new Running(tree, true)) {
            Page page = visitor.open(server.url() + GUIDE);
            assertThat(page.getByText("passes 5 cases")).hasCount(2);
            String good = tree.read(SNIPPET);
            tree.file(SNIPPET, good.replace("total + value", "total - value"));
            assertThat(page.locator("#patterndocs-errors")).containsText(SNIPPET);
            assertThat(page.getByText("passes 5 cases")).hasCount(1);
            tree.file(SNIPPET, good);
            assertThat(page.getByText("passes 5 cases")).hasCount(2);
            page.close();
        }
    }
}
