package io.patterndocs.markdown.internal;

import io.patterndocs.markdown.internal.parser.ParsedText;
import io.patterndocs.markdown.internal.parser.TableCells;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.model.Text;
import java.util.List;
import java.util.function.Predicate;

/** A page's text as its reader sees it, line by line. An empty line follows each paragraph. */
public final class ReaderText {
    /** Stands where markup was dropped that the author may have meant as text, such as the stars of {@code a*b*}. */
    public static final char DROPPED = '\uFDD0';

    /** What a line is part of. */
    public enum Kind {
        PROSE,
        HEADING,
        PREFORMATTED,
        /** One line without text stands for a whole fence. */
        FENCE
    }

    /** A line, with the number of the line that it is written on. Several may have the same number. */
    public record ShownLine(int number, Kind kind, String text) {}

    private final Predicate<String> isLabel;
    private final ShownLines out;

    private ReaderText(ParsedText parsed, String source, Predicate<String> isLabel) {
        this.isLabel = isLabel;
        this.out = new ShownLines(parsed, source);
    }

    /** In a table with two headers that are labels, each cell is put after its header and a colon. */
    public static List<ShownLine> of(Text text, Predicate<String> isLabel) {
        return ParsedText.read(text, parsed -> {
            ReaderText reader = new ReaderText(parsed, text.content(), isLabel);
            parsed.blocks().forEach(reader::block);
            return reader.out.lines;
        });
    }

    private void block(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            out.passage(Kind.PROSE, "", paragraph.text());
            if (!paragraph.bare()) {
                out.blank();
            }
        } else if (block instanceof Block.Heading heading) {
            out.passage(Kind.HEADING, "", heading.inline());
        } else if (block instanceof Block.Fence fence) {
            out.verbatim(Kind.FENCE, "", fence.range().start());
        } else if (block instanceof Block.IndentedCode code) {
            out.verbatim(Kind.PREFORMATTED, code.code(), code.offset());
        } else if (block instanceof Block.Formula formula) {
            out.verbatim(Kind.PROSE, formula.tex(), formula.offset());
        } else if (block instanceof Block.RawHtml raw) {
            out.html(raw.html());
        } else if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Admonition admonition) {
            out.passage(Kind.PROSE, "", admonition.title());
        } else if (block instanceof Block.Tab tab) {
            out.passage(Kind.PROSE, "", tab.title());
        }
        block.children().forEach(this::block);
    }

    private void table(Block.Table table) {
        int columns = table.alignments().size();
        List<String> headers = TableCells.of(table.rows().get(0), columns).stream()
                .map(cell -> cell.text().replaceAll("[*_`:：]", ""))
                .toList();
        boolean labelled = headers.stream().filter(isLabel).count() > 1;
        for (MappedText row :
                table.rows().subList(labelled ? 1 : 0, table.rows().size())) {
            List<MappedText> cells = TableCells.of(row, columns);
            for (int i = 0; i < Math.min(cells.size(), headers.size()); i++) {
                out.passage(Kind.PROSE, labelled ? headers.get(i) + ": " : "", cells.get(i));
            }
            out.blank();
        }
    }
}
