package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.RenderOptions;
import io.patterndocs.markdown.internal.parser.HtmlFragment;
import io.patterndocs.markdown.internal.parser.ParsedText;
import io.patterndocs.markdown.internal.syntax.Attributes;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.PlainText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the blocks of one document as HTML. */
final class BlockWriter {
    private final ParsedText parsed;
    private final HtmlOutput out;
    private final StringBuilder html;
    private final FootnoteWriter footnotes;
    private final InlineWriter inlines;
    private final @Nullable MindMapWriter mindMap;
    private final HeadingAnchors anchors;
    private final VaultWriter vault;

    BlockWriter(ParsedText parsed, RenderOptions options) {
        this.parsed = parsed;
        this.out = new HtmlOutput(
                parsed.lines(), options.sanitize(), options.vault().present());
        this.vault = new VaultWriter(out, options.vault());
        this.html = out.html;
        this.anchors = new HeadingAnchors(parsed.blocks(), options.slugs());
        this.footnotes = new FootnoteWriter(out, parsed.definitions());
        this.inlines = new InlineWriter(out, parsed, footnotes, vault, options.mindMap());
        this.mindMap = options.mindMap() ? new MindMapWriter(out, parsed, inlines) : null;
    }

    Rendered write() {
        write(parsed.blocks());
        footnotes.writeList(this::write);
        if (mindMap != null) {
            mindMap.closeSections(1);
        }
        return out.finish();
    }

    private void write(List<Block> blocks) {
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (i + 1 < blocks.size() && vault.isBlockId(blocks.get(i + 1))) {
                vault.anchor(((Block.Paragraph) blocks.get(i + 1)).text());
            }
            if (block instanceof Block.Fence fence) {
                CodeWriter.fenced(out, fence, i > 0 && blocks.get(i - 1) instanceof Block.Fence);
            } else if (block instanceof Block.Tab tab) {
                tab(tab, !continuesTabs(blocks, i), !continuesTabs(blocks, i + 1));
            } else {
                write(block);
            }
        }
    }

    private void write(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            paragraph(paragraph, "");
        } else if (block instanceof Block.Heading heading) {
            heading(heading);
        } else if (block instanceof Block.ItemList list) {
            list(list);
        } else if (block instanceof Block.Table table) {
            TableWriter.write(table, out, inlines, parsed.limits());
        } else if (block instanceof Block.Quote quote) {
            html.append("<blockquote>\n");
            write(quote.children());
            out.close("</blockquote>");
        } else if (block instanceof Block.Rule) {
            out.close("<hr>");
        } else if (block instanceof Block.IndentedCode code) {
            CodeWriter.indented(out, code.code());
        } else if (block instanceof Block.Formula formula) {
            out.displayMath(formula.tex(), formula.offset());
        } else if (block instanceof Block.Admonition admonition) {
            admonition(admonition);
        } else if (block instanceof Block.RawHtml raw) {
            parsed.limits().at(raw.html().offset(0));
            out.raw(raw.html(), HtmlFragment.of(raw.html().text()));
            out.lint.html(raw.html());
            out.close("");
            write(raw.children());
        }
    }

    /** @param lead HTML to put before the text */
    private void paragraph(Block.Paragraph paragraph, String lead) {
        MappedText passage = vault.anchor(paragraph.text());
        String text = passage.text();
        if (text.isEmpty() && lead.isEmpty()) {
            return;
        }
        int list = Attributes.trailing(text);
        boolean listed = list > 0 && text.charAt(list - 1) == '\n';
        boolean tagged = listed || !paragraph.bare();
        if (tagged) {
            html.append("<p");
            out.attributes(listed ? Attributes.parse(text.substring(list)) : Attributes.NONE, "");
            html.append('>');
        }
        html.append(lead);
        inlines.write(listed ? passage.slice(0, list - 1) : passage);
        out.close(tagged ? "</p>" : "");
    }

    private void heading(Block.Heading heading) {
        List<Inline> content = inlines.parse(heading.inline());
        String title = PlainText.title(content);
        String id = anchors.id(heading);
        out.heading(heading.level(), id, title, heading.range().start());
        boolean folds = mindMap != null && mindMap.openSection(heading);
        html.append("<h").append(heading.level());
        out.id(id);
        out.attributes(heading.text().attributes(), "id");
        html.append('>');
        anchors.writeAlias(heading, content, out);
        if (mindMap != null && folds) {
            mindMap.finishSummary(content, heading.level());
        } else {
            inlines.write(content);
            html.append("<a class=\"permalink\"");
            out.attribute("href", "#" + id);
            out.attribute("aria-label", "Link to " + (title.isEmpty() ? id : title));
            html.append("></a></h").append(heading.level()).append(">\n");
        }
        out.prose.setLength(0);
    }

    private void list(Block.ItemList list) {
        int start = list.start();
        html.append(start < 0 ? "<ul>\n" : start == 1 ? "<ol>\n" : "<ol start=\"" + start + "\">\n");
        for (Block.Item item : list.children()) {
            List<Block> blocks = item.children();
            int summarised = 0;
            if (!item.checkbox().isEmpty() && blocks.get(0) instanceof Block.Paragraph first) {
                html.append("<li class=\"task\">");
                String state = item.checkbox().equals("[ ]") ? "aria-label=\"To do\"" : "checked aria-label=\"Done\"";
                paragraph(first, "<input type=\"checkbox\" disabled " + state + "> ");
                write(blocks.subList(1, blocks.size()));
            } else {
                html.append("<li>");
                summarised = mindMap == null ? 0 : mindMap.openItem(blocks);
                write(blocks.subList(summarised, blocks.size()));
            }
            if (html.charAt(html.length() - 1) == '\n') {
                html.setLength(html.length() - 1);
            }
            out.close(summarised > 0 ? "</details></li>" : "</li>");
        }
        out.close(start < 0 ? "</ul>" : "</ol>");
    }

    private void admonition(Block.Admonition admonition) {
        boolean folds = admonition.marker().startsWith("?");
        html.append(folds ? "<details" : "<div");
        out.attribute("class", "admonition " + admonition.classes());
        html.append(admonition.marker().endsWith("+") ? " open>" : ">");
        if (!admonition.title().text().isBlank()) {
            html.append(folds ? "<summary" : "<p").append(" class=\"admonition-title\">");
            inlines.write(admonition.title());
            out.close(folds ? "</summary>" : "</p>");
        }
        write(admonition.children());
        out.close(folds ? "</details>" : "</div>");
    }

    private static boolean continuesTabs(List<Block> blocks, int index) {
        return index > 0
                && index < blocks.size()
                && blocks.get(index - 1) instanceof Block.Tab
                && blocks.get(index) instanceof Block.Tab tab
                && !tab.startsSet();
    }

    private void tab(Block.Tab tab, boolean first, boolean last) {
        List<Inline> title = inlines.parse(tab.title());
        html.append(first ? "<div class=\"tabs\"><section" : "<section");
        out.attribute("class", tab.selected() ? "tab selected" : "tab");
        out.attribute("data-title", PlainText.title(title));
        tab.heading().ifPresent(label -> out.id(anchors.id(label)));
        html.append("><p class=\"tab-title\">");
        tab.heading().ifPresent(label -> anchors.writeAlias(label, title, out));
        inlines.write(title);
        out.close("</p>");
        write(tab.children());
        out.close(last ? "</section></div>" : "</section>");
    }
}
