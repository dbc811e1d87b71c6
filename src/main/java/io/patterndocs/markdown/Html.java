package io.patterndocs.markdown;

/** Text made safe for HTML. */
public final class Html {
    private Html() {}

    /** For an element's content, or an attribute's value in either kind of quotes. */
    public static String escape(String text) {
        return escapeContent(text).replace("\"", "&quot;").replace("'", "&#39;");
    }

    /** For an element's content, where quotes can stay as they are. */
    public static String escapeContent(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
