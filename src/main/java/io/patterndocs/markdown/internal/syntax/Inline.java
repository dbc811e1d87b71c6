package io.patterndocs.markdown.internal.syntax;

import java.util.List;

/** An inline node of the syntax tree. All offsets are the document's. */
public sealed interface Inline {
    default List<Inline> children() {
        return List.of();
    }

    /** Text, with its escapes and entities resolved. */
    record Plain(String text) implements Inline {}

    /** Code or math, whose text is taken as it stands. */
    record Literal(LiteralKind kind, String text, SourceRange range) implements Inline {}

    enum LiteralKind {
        CODE,
        MATH,
        DISPLAY_MATH
    }

    record LineBreak() implements Inline {}

    /** One tag or comment. */
    record HtmlTag(MappedText html) implements Inline {}

    /** Text in the tag {@code em}, {@code strong}, {@code del} or {@code mark}. */
    record Styled(String tag, List<Inline> children) implements Inline {}

    /** A link or an image, with the ranges of the whole and of its visible text. */
    record Hyperlink(
            boolean image,
            LinkTarget target,
            Attributes attributes,
            SourceRange range,
            SourceRange label,
            List<Inline> children)
            implements Inline {}

    /**
     * Where a link leads.
     *
     * @param address with escapes and entities resolved
     * @param source where the address is written, which may be in a definition; empty if the link's text is the address
     */
    record LinkTarget(String address, String title, SourceRange source) {}

    /** A {@code #tag} in the text of a vault's page. */
    record Hashtag(List<Inline> children) implements Inline {}

    record FootnoteMark(String label, int offset) implements Inline {}

    /** A link whose text is its address, written between that many angle brackets and without the scheme. */
    static Inline autolink(String scheme, MappedText written, int brackets) {
        int length = written.text().length();
        String address = written.text().substring(brackets, length - brackets);
        LinkTarget target = new LinkTarget(scheme + address, "", SourceRange.NONE);
        SourceRange label = written.range(brackets, length - brackets);
        return new Hyperlink(
                false, target, Attributes.NONE, written.range(0, length), label, List.of(new Plain(address)));
    }
}
