package io.patterndocs.markdown;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import io.patterndocs.model.Text;
import java.util.List;

/** Renders Markdown. */
public final class Markdown {
    private static final Parser PARSER = Parser.builder().build();

    private Markdown() {}

    /** Safe to call from several threads. */
    public static Rendered render(Text text, boolean sanitize) {
        String html = HtmlRenderer.builder().escapeHtml(sanitize).build().render(PARSER.parse(text.content()));
        return new Rendered(html, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), false, false);
    }

    static String plainText(String inline) {
        return new com.vladsch.flexmark.util.ast.TextCollectingVisitor()
                .collectAndGetText(PARSER.parse("# " + inline))
                .trim();
    }
}
