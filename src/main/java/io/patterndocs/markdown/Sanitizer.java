package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.syntax.Limits;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/**
 * Cleans a page that has raw HTML. The page is cleaned whole, since an author's tags may open in one block and close in
 * another, and must come out balanced. Gaps go through jsoup as a token that no author can guess.
 */
final class Sanitizer {
    /** The attribute that has the theme draw a diagram apart from the page. */
    static final String ISOLATED = "data-isolated";

    private static final List<String> ADDRESSES = List.of("href", "src", "srcset");

    private final String token = UUID.randomUUID().toString();

    private Sanitizer() {}

    static Rendered clean(Rendered page) {
        Sanitizer sanitizer = new Sanitizer();
        Document clean = new Cleaner(allowed()).clean(parse(sanitizer.withTokens(page)));
        clean.outputSettings().prettyPrint(false);
        Set<String> anchors = new LinkedHashSet<>();
        for (Element element : clean.body().getAllElements()) {
            sanitizer.restrict(element);
            anchors.add(element.id());
            anchors.add(element.attr("name"));
        }
        anchors.removeIf(anchor -> anchor.isEmpty() || anchor.contains(sanitizer.token));
        return sanitizer.withGaps(clean.body().html(), page, List.copyOf(anchors));
    }

    /**
     * Enforces the limits while parsing, because HTML copies an unclosed {@code <b>} and its attributes into every
     * later block.
     */
    private static Document parse(String html) {
        Limits limits = new Limits(html.length());
        try (StreamParser parser = new StreamParser(Parser.htmlParser())) {
            Iterator<Element> elements =
                    parser.parse("<!DOCTYPE html><body>" + html, "").iterator();
            for (int count = 1; elements.hasNext(); count++) {
                Limits.check(
                        count <= Limits.ELEMENTS,
                        "the page has more than " + Limits.ELEMENTS + " elements to sanitize");
                for (Attribute attribute : elements.next().attributes()) {
                    limits.spend(attribute.getValue().length(), "unclosed tags are carried into too many later blocks");
                }
            }
            return parser.document();
        }
    }

    private static Safelist allowed() {
        return new Safelist()
                .addTags(
                        "a abbr b bdi bdo blockquote br caption center cite code col colgroup dd del details dfn div dl dt em"
                                .split(" ", -1))
                .addTags(
                        "figcaption figure h1 h2 h3 h4 h5 h6 hr i img input ins kbd li mark ol p picture pre q rp rt ruby"
                                .split(" ", -1))
                .addTags("s samp section small source span strike strong sub summary sup table tbody td tfoot th thead"
                        .split(" ", -1))
                .addTags("time tr tt u ul var wbr".split(" ", -1))
                .addAttributes(":all", "id", "class", "title", "lang", "dir", "align", "width", "height", "aria-label")
                .addAttributes("a", "href", "name", "rel")
                .addAttributes("img", "src", "srcset", "sizes", "alt", "loading")
                .addAttributes("source", "srcset", "sizes", "media", "type")
                .addAttributes("div", "tabindex", "data-lang", "data-gap")
                .addAttributes("pre", "tabindex")
                .addAttributes("span", "data-n")
                .addAttributes("section", "data-title")
                .addAttributes("details", "open")
                .addAttributes("ol", "start", "type")
                .addAttributes("td", "colspan", "rowspan")
                .addAttributes("th", "colspan", "rowspan", "scope")
                .addAttributes("input", "type", "disabled", "checked");
    }

    /** Every allowed address is a token by now. Any other address is removed, unless it is a fragment of this page. */
    private void restrict(Element element) {
        if (element.nameIs("input")) {
            element.attr("type", "checkbox").attr("disabled", true);
        }
        if (element.hasClass("mermaid")) {
            element.attr(ISOLATED, true);
        }
        for (String name : ADDRESSES) {
            String value = element.attr(name);
            if (!value.startsWith(token) && !(name.equals("href") && value.startsWith("#"))) {
                element.removeAttr(name);
            }
        }
    }

    private String withTokens(Rendered page) {
        StringBuilder html = new StringBuilder();
        int from = 0;
        for (Rendered.Slot slot : page.slots()) {
            // A fence's gap follows the `>` of its div, and travels as that div's last attribute.
            int offset = slot.fence() ? slot.offset() - 1 : slot.offset();
            html.append(page.template(), from, offset).append(slot.fence() ? " data-gap=\"" : "");
            html.append(token).append(slot.fence() ? 'f' : 'l').append(slot.index());
            html.append(slot.fence() ? "\"" : "");
            from = offset;
        }
        return html.append(page.template().substring(from)).toString();
    }

    /** Turns tokens back into gaps. A token that an unclosed quote or tag has moved out of its attribute is dropped. */
    private Rendered withGaps(String html, Rendered page, List<String> anchors) {
        String link = token + "l(\\d+)( [\\d.]++[wxh])?";
        Matcher gap = Pattern.compile(" data-gap=\"" + token + "f(\\d+)\">| (href|src|srcset)=\"((?:" + link
                        + "(?:, )?)++)\"|" + token + "[fl]\\d+")
                .matcher(html);
        Pattern address = Pattern.compile(link);
        StringBuilder template = new StringBuilder();
        List<Rendered.Slot> slots = new ArrayList<>();
        Map<Integer, Integer> kept = new LinkedHashMap<>();
        while (gap.find()) {
            gap.appendReplacement(template, "");
            if (gap.group(1) != null) {
                template.append('>');
                slots.add(new Rendered.Slot(template.length(), true, Integer.parseInt(gap.group(1))));
            } else if (gap.group(2) != null) {
                String lead = " " + gap.group(2) + "=\"";
                for (Matcher one = address.matcher(gap.group(3)); one.find(); lead = ", ") {
                    int index = kept.computeIfAbsent(Integer.parseInt(one.group(1)), old -> kept.size());
                    slots.add(new Rendered.Slot(template.append(lead).length(), false, index));
                    template.append(one.group(2) == null ? "" : one.group(2));
                }
                template.append('"');
            }
        }
        List<Rendered.Link> links =
                kept.keySet().stream().map(page.links()::get).toList();
        return page.withHtml(gap.appendTail(template).toString(), List.copyOf(slots), anchors, links);
    }
}
