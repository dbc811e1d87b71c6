package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.highlight.Lexers;
import io.patterndocs.markdown.internal.highlight.TokenWriter;
import java.util.Locale;

/** Colours code at build time. */
public final class Highlighter {
    private Highlighter() {}

    /** The escaped code with its tokens in spans, none of which crosses a line end. An unknown language has none. */
    public static String html(String code, String language) {
        TokenWriter tokens = new TokenWriter(code);
        Lexers.highlight(code, language.toLowerCase(Locale.ROOT), tokens);
        return tokens.html();
    }
}
