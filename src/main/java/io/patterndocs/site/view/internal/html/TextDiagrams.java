package io.patterndocs.site.view.internal.html;

import io.patterndocs.markdown.Rendered;
import java.util.regex.Pattern;

/**
 * Makes box-drawing diagrams line up. Editors give a Chinese character or an emoji two columns, and browsers give it
 * whatever its font does, so each is put in a box two columns wide.
 */
public final class TextDiagrams {
    private static final String OPEN = "<pre tabindex=\"0\"><code>";
    private static final String UPRIGHTS = "│├┃║";
    /** A character that is two columns wide. The lookahead quickly skips letters and box-drawing characters. */
    private static final Pattern WIDE = Pattern.compile(
            "(?=[^\\x00-\\u2319\\u2500-\\u259F])(?:[\\x{2E80}-\\x{A4CF}\\x{AC00}-\\x{D7A3}\\x{FF01}-\\x{FF60}]"
                    + "|[\\x{1F300}-\\x{1FAFF}⌚⌛⏰⏳⚡⚪⚫⛔✅✨❌❓❗➕➖⬛⬜⭐⭕]"
                    + "(?:[\\x{1F3FB}-\\x{1F3FF}\\x{FE0F}]|\\x{200D}.)*+)");

    private TextDiagrams() {}

    public static boolean occurIn(Rendered page) {
        return page.sections().stream().anyMatch(section -> hasUprights(section.code()));
    }

    /** Marks each code block that has upright strokes as a {@code diagram}. */
    public static String align(String html) {

        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (int start = html.indexOf(OPEN); start >= 0; start = html.indexOf(OPEN, start + 1)) {
            int end = html.indexOf("</code>", start);
            String code = end < 0 || start < copied ? "" : html.substring(start + OPEN.length(), end);
            if (hasUprights(code)) {
                out.append(html, copied, start)
                        .append("<pre class=\"diagram\" tabindex=\"0\"><code>")
                        .append(WIDE.matcher(code).replaceAll("<span class=\"wide\">$0</span>"));
                copied = end;
            }
        }
        return copied == 0 ? html : out.append(html.substring(copied)).toString();
    }

    private static boolean hasUprights(String text) {
        for (int i = 0; i < UPRIGHTS.length(); i++) {
            if (text.indexOf(UPRIGHTS.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
