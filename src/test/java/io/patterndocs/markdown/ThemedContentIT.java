package io.patterndocs.markdown;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import io.patterndocs.browser.Chromium;
import io.patterndocs.browser.Visitor;
import io.patterndocs.cli.Tree;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The Markdown features that only a browser can show. */
@ExtendWith(Chromium.class)
class ThemedContentIT {
    private static Page open(String markdown, Path root, Visitor visitor) {
        new Tree(root)
                .file("docs/p.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>")
                .file("docs/index.md", "# Home\n\n" + markdown)
                .build("--strict");
        return visitor.open(root.resolve("site/index.html").toUri().toString());
    }

    @Test
    void aReaderSeesOnlyTheImageForTheirTheme(@TempDir Path root, Visitor visitor) {
        Page page = open("![light](p.svg#only-light) ![dark](p.svg#only-dark)\n", root, visitor);
        for (ColorScheme system : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(system));
            for (String chosen : List.of("", "light", "dark")) {
                page.evaluate("theme => document.documentElement.dataset.theme = theme", chosen);
                assertThat(page.locator("main img:visible"))
                        .hasAttribute("alt", chosen.isEmpty() ? system.name().toLowerCase(Locale.ROOT) : chosen);
            }
        }
    }

    @Test
    void aMacroHoldsForLaterFormulasAndMayBeDefinedAgain(@TempDir Path root, Visitor visitor) {
        Page page = open("$\\newcommand{\\own}{a}\\own$ $\\own$ $\\newcommand{\\own}{b}\\own$\n", root, visitor);
        assertThat(page.locator("main .math:not(.failed) .katex")).hasCount(3);
    }
}
