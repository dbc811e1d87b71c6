package io.patterndocs.markdown.internal.highlight;

/** The kinds of token, each with its class in the stylesheet. */
enum TokenStyle {
    NONE(""),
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

    final String opening;

    TokenStyle(String name) {
        this.opening = "<span class=\"" + name + "\">";
    }
}
