package io.patterndocs.markdown.internal;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.internal.parser.Definitions;
import io.patterndocs.markdown.internal.parser.HtmlFragment;
import io.patterndocs.markdown.internal.parser.ParsedText;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import io.patterndocs.model.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a text's headings, fences, addresses and prose are, for code that edits the text at those offsets and leaves every
 * other byte alone. It is read from the same parse that the renderer uses.
 */
public final class Structure {
    private static final Pattern VERBATIM = Pattern.compile("(?i)\\s*<(?:!--|(pre|script|style|textarea)(?![^\\s>]))");

    /** A heading. It is nested inside a quote, list, admonition, tab or footnote, or when indented inside HTML. */
    public record PlacedHeading(Block.Heading heading, boolean nested) {
        /** Whether it can be given other hashes. Dashes under several lines of text were meant as a rule. */
        public boolean isRewritable() {
            return !nested
                    && !heading.title().text().isBlank()
                    && !heading.title().text().contains("\n");
        }
    }

    /** A fence, comment or element that is still open at the end of the text, and the line that would close it. */
    public record Unclosed(int offset, String closer) {}

    public final List<PlacedHeading> headings = new ArrayList<>();
    public final List<Block.Fence> fences = new ArrayList<>();
    /** Comments and the elements, such as {@code <pre>}, whose content is not Markdown. */
    public final List<MappedText> verbatim = new ArrayList<>();
    /** The addresses of links, images, link definitions and HTML attributes, as written. One may be listed twice. */
    public final List<SourceRange> addresses = new ArrayList<>();
    /** The labels of footnotes and of their marks. */
    public final List<SourceRange> footnoteLabels = new ArrayList<>();

    public final List<Definitions.LinkDefinition> linkDefinitions = new ArrayList<>();

    private final List<MappedText> prose = new ArrayList<>();
    private final BitSet codeSpans = new BitSet();
    private Optional<Unclosed> unclosed = Optional.empty();

    private Structure() {}

    /** A text that is past a limit is reported, and has no structure. */
    public static Structure of(Text text, Diagnostics diagnostics) {
        return diagnostics.attempt(() -> ParsedText.read(text, Structure::read)).orElseGet(Structure::new);
    }

    private static Structure read(ParsedText parsed) {
        Structure structure = new Structure();
        structure.visit(parsed.blocks(), false, parsed);
        structure.linkDefinitions.addAll(parsed.definitions().links());
        structure.linkDefinitions.forEach(
                link -> structure.addresses.add(link.target().source()));
        return structure;
    }

    public Optional<Unclosed> unclosed() {
        return unclosed;
    }

    /** Each line of text outside code blocks and comments, without the markers and indentation of its containers. */
    public List<SourceRange> proseLines() {
        List<SourceRange> lines = new ArrayList<>();
        for (MappedText passage : prose) {
            String text = passage.text();
            for (int at = Chars.skipSpace(text, 0);
                    at < text.length();
                    at = Chars.skipSpace(text, Chars.lineEnd(text, at))) {
                lines.add(passage.range(at, Chars.lineEnd(text, at)));
            }
        }
        return lines;
    }

    /** Whether the <code>{%</code> or {@code %%} at an offset is inside a code span. */
    public boolean isInCode(int offset) {
        return codeSpans.get(offset);
    }

    private void visit(List<? extends Block> blocks, boolean nested, ParsedText parsed) {
        for (Block block : blocks) {
            unclosed = Optional.empty();
            if (block instanceof Block.Paragraph paragraph) {
                text(paragraph.text(), parsed);
            } else if (block instanceof Block.Heading heading) {
                headings.add(new PlacedHeading(
                        heading, nested || parsed.lines().column(heading.range().start()) > 4));
                text(heading.title(), parsed);
            } else if (block instanceof Block.Fence fence) {
                fences.add(fence);
                if (!nested && !fence.closed()) {
                    unclosed = Optional.of(new Unclosed(fence.range().start(), fence.marker()));
                }
            } else if (block instanceof Block.Table table) {
                table.rows().forEach(row -> text(row, parsed));
            } else if (block instanceof Block.Admonition admonition) {
                text(admonition.title(), parsed);
            } else if (block instanceof Block.Tab tab) {
                tab.heading().ifPresent(label -> headings.add(new PlacedHeading(label, true)));
                text(tab.title(), parsed);
            } else if (block instanceof Block.Footnote footnote) {
                footnoteLabel(footnote.label(), footnote.offset());
            } else if (block instanceof Block.RawHtml raw) {
                html(raw.html(), nested);
            }
            visit(block.children(), nested || !(block instanceof Block.RawHtml), parsed);
        }
    }

    /** Most passages contain nothing that is edited, and are not parsed any further. */
    private void text(MappedText passage, ParsedText parsed) {
        prose.add(passage);
        String text = passage.text();
        if (text.contains("](")
                || text.contains("[^")
                || text.contains("{%")
                || text.contains("%%")
                || mayHaveAddress(text)) {
            inlines(parsed.inlines(passage));
        }
    }

    private void inlines(List<Inline> nodes) {
        for (Inline node : nodes) {
            if (node instanceof Inline.Hyperlink link) {
                addresses.add(link.target().source());
            } else if (node instanceof Inline.FootnoteMark mark) {
                footnoteLabel(mark.label(), mark.offset());
            } else if (node instanceof Inline.Literal code && code.kind() == Inline.LiteralKind.CODE) {
                codeSpans.set(code.range().start(), code.range().end());
            } else if (node instanceof Inline.HtmlTag tag) {
                attributes(tag.html());
            }
            inlines(node.children());
        }
    }

    private void footnoteLabel(String label, int bracket) {
        footnoteLabels.add(new SourceRange(bracket + 2, bracket + 2 + label.length()));
    }

    private void html(MappedText html, boolean nested) {
        attributes(html);
        Matcher opening = VERBATIM.matcher(html.text());
        if (!opening.lookingAt()) {
            prose.add(html);
            return;
        }
        verbatim.add(html);
        String closer =
                opening.group(1) == null ? "-->" : "</" + opening.group(1).toLowerCase(Locale.ROOT) + ">";
        if (!nested && !html.text().toLowerCase(Locale.ROOT).contains(closer)) {
            unclosed = Optional.of(new Unclosed(html.offset(0), closer));
        }
    }

    private void attributes(MappedText html) {
        if (mayHaveAddress(html.text())) {
            HtmlFragment.of(html.text()).attributes().stream()
                    .flatMap(attribute -> attribute.addresses().stream())
                    .forEach(found -> addresses.add(html.range(found.start(), found.end())));
        }
    }

    private static boolean mayHaveAddress(String text) {
        return text.contains("href=")
                || text.contains("src=")
                || text.contains("srcset=")
                || text.contains("poster=")
                || text.contains("data=");
    }
}
