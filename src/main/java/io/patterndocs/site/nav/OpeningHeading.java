package io.patterndocs.site.nav;

import io.patterndocs.markdown.Html;
import io.patterndocs.markdown.Rendered;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading of raw HTML below the top level, such as {@code <h2>}, before which a page shows nothing.
 *
 * @param page the page with that heading as its {@code <h1>}
 */
record OpeningHeading(String text, Rendered page) {
    private static final Pattern OPENING = Pattern.compile(
            "(?is)(?:\\s++|<!--.*?-->|<(?:div|center|header|section|article)\\b[^<>]*+>){0,40}+<h([2-6])[\\s>]");

    static Optional<OpeningHeading> of(Rendered page) {
        String html = page.template();
        Matcher open = OPENING.matcher(html);
        if (!open.lookingAt()) {
            return Optional.empty();
        }
        Matcher close = Pattern.compile("(?i)</h" + open.group(1) + ">").matcher(html);
        if (!close.find(open.end()) || html.substring(0, close.start()).contains("class=\"permalink\"")) {
            return Optional.empty();
        }
        // The length stays the same, so that the gaps keep their offsets.
        StringBuilder raised = new StringBuilder(html);
        raised.replace(open.start(1) - 1, open.end(1), "h1");
        raised.setCharAt(close.end() - 2, '1');
        String text = Html.firstTitle(raised.substring(0, close.end()));
        Rendered titled = new Rendered(
                raised.toString(),
                page.slots(),
                page.headings(),
                page.anchors(),
                page.links(),
                page.fences(),
                page.sections(),
                page.math(),
                page.mermaid());
        return text.isEmpty() ? Optional.empty() : Optional.of(new OpeningHeading(text, titled.with(page.findings())));
    }
}
