package io.patterndocs.markdown.internal.highlight;

import io.patterndocs.markdown.internal.syntax.Chars;

/** Wraps tokens in spans, from left to right. The text comes from the code itself, so no lexer can change it. */
public final class TokenWriter {
    private final String code;
    private final StringBuilder html;
    private int written;
    private TokenStyle open = TokenStyle.NONE;

    public TokenWriter(String code) {
        this.code = code;
        this.html = new StringBuilder(code.length() * 2);
    }

    /** Adds a token that lies within one line. Neighbours of one style, with only spaces between them, share a span. */
    void add(int start, int end, TokenStyle style) {
        if (style == TokenStyle.NONE || start < written || start >= end || end > code.length()) {
            return;
        }
        if (style != open || Chars.skip(code, written, ' ') < start) {
            plainUpTo(start);
            html.append(style.opening);
            open = style;
        }
        html.append(Chars.escapeHtml(code.substring(written, end)));
        written = end;
    }

    public String html() {
        plainUpTo(code.length());
        return html.toString();
    }

    private void plainUpTo(int end) {
        if (open != TokenStyle.NONE) {
            html.append("</span>");
            open = TokenStyle.NONE;
        }
        html.append(Chars.escapeHtml(code.substring(written, end)));
        written = end;
    }
}
