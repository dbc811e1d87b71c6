package io.patterndocs.markdown.internal.parser;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.ast.HtmlBlockBase;
import com.vladsch.flexmark.ast.IndentedCodeBlock;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts flexmark's blocks to our syntax tree, and collects the definitions of links and footnotes. */
final class TreeBuilder {
    private static final Pattern CHECKBOX = Pattern.compile("\\[[ xX]](?=\\s|$)");
    /** In a vault, a sign such as {@code [?]} ticks a task too. */
    private static final Pattern ANY_CHECKBOX = Pattern.compile("\\[[ xX\\p{Punct}]](?=\\s|$)");

    private static final Pattern ALERT = Pattern.compile("(?i)\\[!(?:note|tip|important|warning|caution)](?=\\s|$)");

    private final String source;
    private final Definitions definitions;
    private final boolean vault;

    TreeBuilder(String source, Definitions definitions, boolean vault) {
        this.vault = vault;
        this.source = source;
        this.definitions = definitions;
    }

    /** @param marker how many characters to leave out at the start of the first paragraph */
    List<Block> children(Node parent, int marker) {
        List<Block> blocks = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Paragraph paragraph) {
                MappedText text = definitions.strip(text(paragraph).from(blocks.isEmpty() ? marker : 0));
                blocks.add(new Block.Paragraph(text, parent.getParent() instanceof ListBlock list && list.isTight()));
            } else if (node instanceof CustomBlockParser.BlockNode own) {
                own.parser.addTo(blocks, children(node, 0));
                if (blocks.get(blocks.size() - 1) instanceof Block.Footnote footnote) {
                    definitions.add(footnote);
                }
            } else if (node instanceof ListBlock list) {
                blocks.add(list(list));
            } else if (node instanceof BlockQuote) {
                blocks.add(quote(node));
            } else if (node instanceof IndentedCodeBlock code) {
                blocks.add(new Block.IndentedCode(
                        SourceLines.code(source, code.getContentLines()), code.getStartOffset()));
            } else if (node instanceof HtmlBlockBase raw) {
                blocks.add(new Block.RawHtml(SourceLines.join(source, raw.getContentLines(), false), List.of()));
            }
        }
        return TabSets.group(blocks);
    }

    /** A table's header is parsed as the last line of the paragraph before it. */
    private MappedText text(Paragraph paragraph) {
        List<BasedSequence> lines = paragraph.getContentLines();
        boolean header =
                paragraph.getNext() instanceof CustomBlockParser.BlockNode next && next.parser instanceof TableParser;
        return SourceLines.join(source, lines.subList(0, lines.size() - (header ? 1 : 0)), true);
    }

    private Block list(ListBlock list) {
        List<Block.Item> items = new ArrayList<>();
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            String checkbox = marker(item, vault ? ANY_CHECKBOX : CHECKBOX);
            items.add(new Block.Item(checkbox, children(item, checkbox.length())));
        }
        return new Block.ItemList(list instanceof OrderedList ordered ? ordered.getStartNumber() : -1, items);
    }

    private Block quote(Node quote) {
        Optional<Callout> callout =
                vault && quote.getFirstChild() instanceof Paragraph first ? Callout.of(text(first)) : Optional.empty();
        if (callout.isPresent()) {
            return callout.get().around(children(quote, callout.get().length()));
        }
        String alert = marker(quote, ALERT);
        List<Block> children = children(quote, alert.length());
        if (alert.isEmpty()) {
            return new Block.Quote(children);
        }
        String kind = alert.substring(2, alert.length() - 1).toLowerCase(Locale.ROOT);
        return new Block.Admonition("!!!", kind, IndentedParser.defaultTitle(kind, quote.getStartOffset()), children);
    }

    /** What the pattern matches at the start of a container's opening paragraph, or empty. */
    private String marker(Node container, Pattern pattern) {
        if (!(container.getFirstChild() instanceof Paragraph first)
                || source.charAt(Chars.skipSpace(source, first.getStartOffset())) != '[') {
            return "";
        }
        Matcher matcher = pattern.matcher(text(first).text());
        return matcher.lookingAt() ? matcher.group() : "";
    }
}
