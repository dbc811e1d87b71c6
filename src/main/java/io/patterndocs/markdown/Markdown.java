package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.RenderOptions;
import io.patterndocs.markdown.internal.parser.ParsedText;
import io.patterndocs.model.Text;
import io.patterndocs.model.internal.Vault;
import java.util.Optional;

/** Renders Markdown as it is written for GitHub and MkDocs. */
public final class Markdown {
    private Markdown() {}

    public static Rendered render(Text text, boolean sanitize) {
        return render(text, new RenderOptions(sanitize, false, Optional.empty(), Vault.NONE));
    }

    /**
     * Safe to call from several threads.
     *
     * @throws io.patterndocs.diagnostic.Fault if the text is past a limit or cannot be parsed
     */
    public static Rendered render(Text text, RenderOptions options) {
        return ParsedText.read(text, options.vault().present(), parsed -> new BlockWriter(parsed, options).write());
    }
}
