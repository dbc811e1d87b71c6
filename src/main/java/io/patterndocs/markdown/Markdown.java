package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.html.BlockWriter;
import io.patterndocs.markdown.internal.parser.ParsedText;
import io.patterndocs.model.Text;

/** Renders Markdown as it is written for GitHub and MkDocs. */
public final class Markdown {
    private Markdown() {}

    /**
     * Everything besides the text that the result depends on.
     *
     * @param sanitize whether to remove scripts, styles, event handlers and addresses of unknown schemes
     * @param mindMap whether sections and nested lists become nested {@code details} elements
     */
    public record Options(boolean sanitize, boolean mindMap) {}

    public static Rendered render(Text text, boolean sanitize) {
        return render(text, new Options(sanitize, false));
    }

    /**
     * Safe to call from several threads.
     *
     * @throws io.patterndocs.diagnostic.Fault if the text is past a limit or cannot be parsed
     */
    public static Rendered render(Text text, Options options) {
        return ParsedText.read(text, parsed -> new BlockWriter(parsed, options).write());
    }
}
