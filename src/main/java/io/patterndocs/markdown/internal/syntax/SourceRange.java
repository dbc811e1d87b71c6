package io.patterndocs.markdown.internal.syntax;

/** The characters of a document from the offset {@code start} up to, but without, {@code end}. */
public record SourceRange(int start, int end) {
    public static final SourceRange NONE = new SourceRange(0, 0);

    public String in(String document) {
        return document.substring(start, end);
    }
}
