package io.patterndocs.markdown.internal;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.InfoString;
import io.patterndocs.model.Text;
import java.util.regex.Pattern;

/** Removes {@code judge} fences from Markdown that is to be published. */
public final class JudgeFences {
    private static final Pattern OPENING = Pattern.compile("(?:```|~~~)(?![`~]).{0,500}judge");

    private JudgeFences() {}

    /** A fence between two blank lines is removed with one of them. Any other fence is replaced by an empty line. */
    public static String removedFrom(String markdown) {
        if (!markdown.contains("judge") || !OPENING.matcher(markdown).find()) {
            return markdown;
        }
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (Block.Fence fence : Structure.of(Text.of("", 1, markdown), new Diagnostics()).fences) {
            if (InfoString.parse(fence.info()).isJudge()) {
                int start = fence.range().start();
                int end = fence.range().end();
                kept.append(markdown, from, start);
                from = markdown.startsWith("\n\n", start - 2) && markdown.startsWith("\n\n", end) ? end + 2 : end;
            }
        }
        return kept.append(markdown, from, markdown.length()).toString();
    }
}
