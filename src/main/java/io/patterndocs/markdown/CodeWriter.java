package io.patterndocs.markdown;

import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Writes code blocks. */
final class CodeWriter {
    private static final int MAX_DIGITS = 8;

    private CodeWriter() {}

    static void indented(Sheet sheet, String document, List<BasedSequence> lines) {
        StringBuilder code = new StringBuilder();
        for (BasedSequence line : lines) {
            code.append(FenceParser.codeLine(document, line));
        }
        sheet.html.append("<div class=\"code\">");
        body(sheet, code.toString(), new FenceInfo("", Map.of()));
    }

    static void fenced(Sheet sheet, Blocks.Fence fence) {
        FenceInfo info = FenceInfo.parse(fence.info);
        String code = fence.code.toString();
        sheet.fence(info, code, fence.getStartOffset(), fence.getPrevious() instanceof Blocks.Fence);
        switch (info.language()) {
            case "math" -> sheet.displayMath(code);
            case "mermaid" -> sheet.diagram(code);
            default -> {
                head(sheet, info);
                body(sheet, code, info);
            }
        }
    }

    private static void head(Sheet sheet, FenceInfo info) {
        Map<String, String> words = info.words();
        String classes = (words.containsKey("linenums") ? "code numbered " : "code ") + words.getOrDefault("class", "");
        sheet.html.append("<div");
        Html.attribute(sheet.html, "class", classes.trim());
        if (!info.language().isEmpty()) {
            Html.attribute(sheet.html, "data-lang", info.language());
        }
        String id = words.getOrDefault("id", "");
        if (!id.isEmpty()) {
            sheet.id(id);
        }
        sheet.html.append('>');
        sheet.caption();
        String title = words.getOrDefault("title", "");
        if (!title.isEmpty()) {
            sheet.html.append("<p class=\"code-title\">");
            sheet.text(title);
            sheet.html.append("</p>");
        }
    }

    private static void body(Sheet sheet, String code, FenceInfo info) {
        sheet.code.append(code);
        String html = Highlighter.html(code.isEmpty() ? "" : code.substring(0, code.length() - 1), info.language());
        sheet.html.append("<pre tabindex=\"0\"><code>");
        if (info.words().containsKey("linenums") || info.words().containsKey("hl_lines")) {
            lines(sheet.html, html.split("\n", -1), info.words());
        } else {
            sheet.html.append(html);
        }
        sheet.close("</code></pre></div>");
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
