package io.patterndocs.markdown;

import io.patterndocs.model.Text;
import java.util.Collections;

/** Short ways to render a text in tests. */
final class Rendering {
    private Rendering() {}

    static Rendered render(String markdown) {
        return Markdown.render(Text.of("a.md", 1, markdown), false);
    }

    static Rendered sanitized(String markdown) {
        return Markdown.render(Text.of("a.md", 1, markdown), true);
    }

    /** The page with every link leading where it was written to, and no captions. */
    static String html(Rendered page) {
        return page.html(
                        page.links().stream().map(Rendered.Link::target).toList(),
                        Collections.nCopies(page.fences().size(), ""))
                .strip();
    }

    static String html(String markdown) {
        return html(render(markdown));
    }
}
