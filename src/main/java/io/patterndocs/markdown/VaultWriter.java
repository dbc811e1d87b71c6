package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.model.internal.Vault;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes what Obsidian adds to paragraphs and images. Outside a vault it changes nothing. */
final class VaultWriter {
    private static final Pattern BLOCK_ID = Pattern.compile("(?<![^\\s\\]])\\^[A-Za-z0-9-]++\\z");
    private static final Pattern SIZED = Pattern.compile("(?s)(?:(.*)\\|)?\\s*+(\\d{1,5})(?:x(\\d{1,5}))?\\s*+");

    private final HtmlOutput out;
    private final Vault vault;

    VaultWriter(HtmlOutput out, Vault vault) {
        this.out = out;
        this.vault = vault;
    }

    /** Writes text, with its line ends as breaks if Obsidian shows them so. */
    void text(String text) {
        int from = 0;
        for (int end = vault.lineBreaks() ? text.indexOf('\n') : -1; end >= 0; end = text.indexOf('\n', from)) {
            out.text(text.substring(from, end));
            out.close("<br>");
            from = end + 1;
        }
        out.text(text.substring(from));
    }

    /** Writes the anchor of a paragraph that ends in {@code ^id}, and returns the paragraph without it. */
    MappedText anchor(MappedText paragraph) {
        int caret = blockId(paragraph.text());
        if (caret < 0) {
            return paragraph;
        }
        out.anchor(paragraph.text().substring(caret));
        return paragraph.slice(0, caret).stripTrailing();
    }

    /** Whether a block is only an {@code ^id}, which names the block above it. */
    boolean isBlockId(Block block) {
        return block instanceof Block.Paragraph paragraph
                && blockId(paragraph.text().text()) == 0;
    }

    private int blockId(String text) {
        int caret = vault.present() ? text.lastIndexOf('^') : -1;
        return caret >= 0
                        && BLOCK_ID.matcher(text)
                                .region(caret, text.length())
                                .useTransparentBounds(true)
                                .lookingAt()
                ? caret
                : -1;
    }

    /** Writes the size that ends an image's description, as in {@code text|640x480}, and returns the text. */
    String size(String description) {
        Matcher sized = vault.present() ? SIZED.matcher(description) : null;
        if (sized == null || !sized.matches()) {
            return description;
        }
        out.attribute("width", sized.group(2));
        if (sized.group(3) != null) {
            out.attribute("height", sized.group(3));
        }
        return sized.group(1) == null ? "" : sized.group(1).strip();
    }
}
