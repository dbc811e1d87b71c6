package io.patterndocs.markdown.internal.syntax;

import java.util.List;
import java.util.Optional;

/** A block of the syntax tree. Its inline text is a {@link MappedText}, which is parsed only when it is needed. */
public sealed interface Block {
    default List<? extends Block> children() {
        return List.of();
    }

    /** A paragraph. A bare one is written without {@code <p>}, as in a tight list */
    record Paragraph(MappedText text, boolean bare) implements Block {}

    /**
     * A heading of either kind.
     *
     * @param title what follows the opening hashes, or stands above the underline
     * @param range from the first hash or letter to the end of the line or the underline
     */
    record Heading(int level, MappedText title, HeadingText text, SourceRange range) implements Block {
        /** The title without its closing hashes and attribute list. */
        public MappedText inline() {
            int start = title.text().indexOf(text.inline());
            return title.slice(start, start + text.inline().length());
        }
    }

    /**
     * A fenced code block.
     *
     * @param marker the opening backticks or tildes
     * @param range from the opening marker to the end of the last line
     */
    record Fence(String marker, String info, String code, SourceRange range, boolean closed) implements Block {}

    record IndentedCode(String code, int offset) implements Block {}

    record Formula(String tex, int offset) implements Block {}

    record Rule() implements Block {}

    /** HTML, with the Markdown inside it if its element has the {@code markdown} attribute */
    record RawHtml(MappedText html, List<Block> children) implements Block {}

    /**
     * A table.
     *
     * @param alignments for each column: {@code left}, {@code center}, {@code right} or empty
     * @param rows the header first, not yet split into cells
     */
    record Table(List<String> alignments, List<MappedText> rows) implements Block {}

    record Quote(List<Block> children) implements Block {}

    /** A list, with its first number, or -1 in a list of bullets */
    record ItemList(int start, List<Item> children) implements Block {}

    /** A list item. A task has the checkbox {@code [ ]} or {@code [x]}, and its first child is a paragraph. */
    record Item(String checkbox, List<Block> children) implements Block {}

    /** An admonition, whose marker is {@code !!!}, {@code ???} or {@code ???+}. */
    record Admonition(String marker, String classes, MappedText title, List<Block> children) implements Block {}

    /**
     * A tab. Neighbouring tabs form a set, unless one starts a new set.
     *
     * @param heading the heading that was written as its label, whose anchor it keeps
     */
    record Tab(MappedText title, Optional<Heading> heading, boolean selected, boolean startsSet, List<Block> children)
            implements Block {}

    record Footnote(String label, int offset, List<Block> children) implements Block {}
}
