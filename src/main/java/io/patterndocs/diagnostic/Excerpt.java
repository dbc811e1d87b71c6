package io.patterndocs.diagnostic;

/** A source line with a caret under one column. */
final class Excerpt {
    private static final int WIDTH = 110;

    private Excerpt() {}

    static String of(String line, int column) {
        int caret = Math.min(Math.max(0, column - 1), line.length());
        int from = caret < WIDTH - 20 ? 0 : caret - WIDTH / 2;
        int to = Math.min(line.length(), from + WIDTH);
        String lead = from > 0 ? "…" : "";
        String before = lead + printable(line.substring(from, caret));
        String shown = before + printable(line.substring(caret, to)) + (to < line.length() ? "…" : "");
        return "    " + shown.stripTrailing() + "\n    "
                + " ".repeat(before.codePoints().map(Excerpt::cells).sum()) + "^\n";
    }

    /** Replaces control characters, so that a user's text cannot send escape sequences to the terminal. */
    static String printable(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t') {
                out.append("    ");
            } else {
                out.append(Character.isISOControl(c) && c != '\n' ? '\uFFFD' : c);
            }
        }
        return out.toString();
    }

    private static int cells(int c) {
        if (c < 0x300) {
            return 1;
        }
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean wide = (c >= 0x2E80 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFF00 && c <= 0xFF60)
                || c >= 0x1F300;
        return wide ? 2 : 1;
    }
}
