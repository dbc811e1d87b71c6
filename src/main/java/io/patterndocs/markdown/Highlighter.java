package io.patterndocs.markdown;

import java.util.List;
import java.util.Locale;

/** Colours code at build time. */
public final class Highlighter {
    private Highlighter() {}

    /** The escaped code with its tokens in spans, none of which crosses a line end. An unknown language has none. */
    public static String html(String code, String language) {
        Paint paint = new Paint(code);
        String name = language.toLowerCase(Locale.ROOT);
        switch (name) {
            case "", "text", "txt", "plain", "output" -> {}
            case "diff", "patch" -> diff(code, paint);
            case "bash", "sh", "shell", "zsh" -> ShellLexer.paint(code, paint);
            case "console", "shell-session" -> ShellLexer.session(code, paint);
            case "yaml", "yml" -> SettingsLexer.yaml(code, paint);
            case "toml" -> SettingsLexer.toml(code, paint);
            default -> CodeLexer.paint(code, name, paint);
        }
        return paint.html();
    }

    private static void diff(String code, Paint paint) {
        int start = 0;
        while (start < code.length()) {
            int end = Chars.lineEnd(code, start);
            boolean header = false;
            for (String opening : List.of("+++ ", "--- ", "@@", "diff ", "index ")) {
                header |= code.startsWith(opening, start);
            }
            if (header) {
                paint.fill(start, end, Paint.Ink.DIFF_HEADER);
            } else if (code.charAt(start) == '+' || code.charAt(start) == '-') {
                paint.fill(start, end, code.charAt(start) == '+' ? Paint.Ink.ADDED : Paint.Ink.REMOVED);
            }
            start = end + 1;
        }
    }
}
