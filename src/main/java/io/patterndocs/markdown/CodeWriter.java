package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import java.util.BitSet;
import java.util.Map;

/** Writes code blocks. */
final class CodeWriter {
    private static final int MAX_DIGITS = 8;

    private CodeWriter() {}

    static void indented(HtmlOutput out, String code) {
        out.html.append("<div class=\"code\">");
        body(out, code, new FenceInfo("", Map.of()));
    }

    static void fenced(HtmlOutput out, Block.Fence fence, boolean followsFence) {
        FenceInfo info = FenceInfo.parse(fence.info());
        String code = fence.code();
        out.fence(info, code, fence.range().start(), followsFence);
        if (info.isJudge()) {
            return;
        }
        switch (info.language()) {
            case "math" -> out.displayMath(code, fence.range().start());
            case "mermaid" -> out.diagram(code);
            default -> {
                head(out, info);
                body(out, code, info);
            }
        }
    }

    private static void head(HtmlOutput out, FenceInfo info) {
        Map<String, String> words = info.words();
        String classes = (words.containsKey("linenums") ? "code numbered " : "code ") + words.getOrDefault("class", "");
        out.html.append("<div");
        out.attribute("class", classes.trim());
        if (!info.language().isEmpty()) {
            out.attribute("data-lang", info.language());
        }
        String id = words.getOrDefault("id", "");
        if (!id.isEmpty()) {
            out.id(id);
        }
        out.html.append('>');
        out.caption();
        String title = words.getOrDefault("title", "");
        if (!title.isEmpty()) {
            out.html.append("<p class=\"code-title\">");
            out.text(title);
            out.html.append("</p>");
        }
    }

    private static void body(HtmlOutput out, String code, FenceInfo info) {
        out.code.append(code);
        String html = Highlighter.html(code.isEmpty() ? "" : code.substring(0, code.length() - 1), info.language());
        out.html.append("<pre tabindex=\"0\"><code>");
        if (info.words().containsKey("linenums") || info.words().containsKey("hl_lines")) {
            lines(out.html, html.split("\n", -1), info.words());
        } else {
            out.html.append(html);
        }
        out.close("</code></pre></div>");
    }

    private static void lines(StringBuilder out, String[] lines, Map<String, String> words) {
        BitSet marked = new BitSet();
        for (String range : words.getOrDefault("hl_lines", "").split("[ ,]", -1)) {
            int first = number(range, 0);
            int last = Math.min(lines.length, number(range.substring(range.indexOf('-') + 1), 0));
            if (first > 0 && first <= last) {
                marked.set(first - 1, last);
            }
        }
        String numbering = words.get("linenums");
        int start = numbering == null ? 1 : number(numbering, 1);
        for (int i = 0; i < lines.length; i++) {
            out.append(marked.get(i) ? "<span class=\"line hl\"" : "<span class=\"line\"");
            if (numbering != null) {
                out.append(" data-n=\"").append(start + i).append('"');
            }
            out.append('>').append(lines[i]).append(i + 1 < lines.length ? "\n</span>" : "</span>");
        }
    }

    /** The number that the text starts with. */
    private static int number(String text, int otherwise) {
        int end = 0;
        while (end < MAX_DIGITS && Chars.isDigit(Chars.at(text, end))) {
            end++;
        }
        return end == 0 ? otherwise : Integer.parseInt(text.substring(0, end));
    }
}
