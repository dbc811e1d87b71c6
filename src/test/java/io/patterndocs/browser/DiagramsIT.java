package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.patterndocs.cli.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The diagrams of a site whose authors are not trusted. */
@ExtendWith(Chromium.class)
class DiagramsIT {
    private static final String RESTYLING = """
            %%{init: {"fontFamily": "x;a{b} :not(&){letter-spacing:7px !important} c{d}"}}%%
            flowchart LR
                A --> B
            """;

    @TempDir
    Path root;

    private Path build(String markdown) {
        new Tree(root)
                .file("site.toml", "[site]\nsanitize_html = true\n")
                .file("docs/index.md", "# Home\n\n" + markdown)
                .build("--strict");
        return root.resolve("site");
    }

    private static String fence(String source) {
        return "```mermaid\n" + source + "```\n\n";
    }

    @Test
    void aDiagramIsAnImageInTheThemeEvenFromDisk(Visitor visitor) {
        Path site = build(fence("flowchart LR\naccTitle: Two steps\nA[One<br>line] --> B\n") + fence("no diagram\n"));
        Page page = visitor.open(site.resolve("index.html").toUri().toString());

        Locator image = page.locator(".mermaid[data-drawn=neutral] img");
        assertThat(image).hasAttribute("alt", "Two steps");
        assertThat(image.boundingBox().width).isBetween(150.0, 400.0);
        assertThat(page.locator(".mermaid.failed")).hasText("no diagram");

        page.locator("[data-theme-switch]").click();
        assertThat(page.locator(".mermaid[data-drawn=dark] img")).isVisible();
    }

    @Test
    void aDiagramsStylesStayOutOfThePageAlsoInRawHtml(Visitor visitor) {
        Path site = build(fence(RESTYLING) + "<pre class=mermaid>\n" + RESTYLING + "</pre>\n");
        Page page = visitor.open(site.resolve("index.html").toUri().toString());

        assertThat(page.locator(".mermaid[data-drawn]")).hasCount(2);
        assertThat(page.locator("h1")).not().hasCSS("letter-spacing", "7px");
        assertThat(page.locator("main svg, main style")).hasCount(0);
    }

    @Test
    void aDiagramLoadsNothing(Visitor visitor) throws IOException {
        try (StaticHost host = new StaticHost()) {
            Files.writeString(Files.createDirectories(root.resolve("docs")).resolve("dot.svg"), "<svg/>");
            host.serve("/", build(fence("flowchart LR\nA[\"<img src='" + host.url("/dot.svg") + "'>\"] --> B\n")));
            Page page = visitor.open(host.url("/"));

            assertThat(page.locator(".mermaid[data-drawn] img")).isVisible();
            assertThat(visitor.takeComplaints())
                    .isNotEmpty()
                    .allMatch(complaint ->
                            complaint.contains("dot.svg") && complaint.contains("Content Security Policy"));
        }
    }

    @Test
    void aDiagramThatNeverFinishesIsGivenUp(Visitor visitor) throws IOException {
        try (StaticHost host = new StaticHost()) {
            host.serve("/", build(fence("""
                    gantt
                    dateFormat YYYY-MM-DD
                    excludes monday,tuesday,wednesday,thursday,friday,saturday,sunday
                    Work :2025-01-01, 1d
                    """)));
            Page page = visitor.open(host.url("/"));

            assertThat(page.locator(".mermaid.failed")).containsText("gantt");
            assertThat(page.locator("iframe")).hasCount(0);
        }
    }
}
