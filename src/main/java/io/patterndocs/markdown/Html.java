package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.syntax.Chars;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Text made safe for HTML. */
public final class Html {
    private Html() {}

    /** For an element's content, or an attribute's value in either kind of quotes. */
    public static String escape(String text) {
        return escapeContent(text).replace("\"", "&quot;").replace("'", "&#39;");
    }

    /** The text of the first {@code <h1>} element, or nothing. */
    public static String firstTitle(String html) {
        Element heading = html.contains("<h1") ? Jsoup.parse(html).selectFirst("h1") : null;
        return heading == null ? "" : heading.text();
    }

    /** For an element's content, where quotes can stay as they are. */
    public static String escapeContent(String text) {
        return Chars.escapeHtml(text);
    }
}
