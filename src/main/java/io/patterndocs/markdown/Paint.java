package io.patterndocs.markdown;

import org.jspecify.annotations.Nullable;

/** Lays spans over code, from left to right. The text comes from the code itself, so no lexer can change it. */
final class Paint {
    /** The kinds of token, each with its class in the stylesheet. */
    enum Ink {
        KEYWORD("k"),
        TYPE("t"),
        FUNCTION("f"),
        STRING("s"),
        CONSTANT("n"),
        COMMENT("c"),
        ANNOTATION("a"),
        VARIABLE("v"),
        TAG("g"),
        ADDED("gi"),
        REMOVED("gd"),
        DIFF_HEADER("gh");

        private final String opening;

        Ink(String name) {
            this.opening = "<span class=\"" + name + "\">";
        }
    }

    private final String code;
    private final StringBuilder html;
    private int written;
    private @Nullable Ink open;

    Paint(String code) {
        this.code = code;
        this.html = new StringBuilder(code.length() * 2);
    }

    /** Paints a range within one line. Neighbours of one ink, with only spaces between them, share a span. */
    void fill(int start, int end, Ink ink) {
        if (start < written || start >= end || end > code.length()) {
            return;
        }
        if (ink != open || Chars.skip(code, written, ' ') < start) {
            plainUpTo(start);
            html.append(ink.opening);
            open = ink;
        }
        Html.text(html, code.substring(written, end));
        written = end;
    }

    String html() {
        plainUpTo(code.length());
        return html.toString();
    }

    private void plainUpTo(int end) {
        if (open != null) {
            html.append("</span>");
            open = null;
        }
        Html.text(html, code.substring(written, end));
        written = end;
    }
}
