package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.HeadingText;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import java.util.List;

/** Reads a row of {@code =} or {@code -}, which makes a heading of the paragraph above it. */
final class UnderlineParser extends CustomBlockParser {
    private final MappedText row;

    UnderlineParser(MappedText row) {
        this.row = row;
    }

    @Override
    void addTo(List<Block> siblings, List<Block> children) {
        int last = siblings.size() - 1;
        if (siblings.get(last) instanceof Block.Paragraph above
                && !above.text().text().isEmpty()) {
            MappedText title = above.text();
            SourceRange range =
                    new SourceRange(title.offset(0), row.offset(row.text().length()));
            int level = row.text().startsWith("=") ? 1 : 2;
            siblings.set(last, new Block.Heading(level, title, HeadingText.underlined(title.text()), range));
        } else {
            // The paragraph held only link definitions.
            siblings.add(
                    BlockStarts.RULE.matcher(row.text()).matches()
                            ? new Block.Rule()
                            : new Block.Paragraph(row.stripTrailing(), false));
        }
    }
}
