package io.patterndocs.markdown;

/** Text made safe for HTML. */
public final class Html {
    private Html() {}

    /** For an element's content, or an attribute's value in either kind of quotes. */
    public static String escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\'') {
                StringBuilder out = new StringBuilder(text.length() + 16);
                text(out, text);
                return out.toString().replace("\"", "&quot;").replace("'", "&#39;");
            }
        }
        return text;
    }

    /** Appends an element's content, where quotes can stay as they are. */
    static void text(StringBuilder out, String text) {
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '&' || c == '<' || c == '>') {
                out.append(text, from, i).append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
                from = i + 1;
            }
        }
        out.append(text.substring(from));
    }

    static void attribute(StringBuilder out, String name, String value) {
        out.append(' ').append(name).append("=\"").append(escape(value)).append('"');
    }
}
