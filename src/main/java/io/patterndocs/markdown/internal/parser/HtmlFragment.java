package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of an author's raw HTML contains.
 *
 * @param addresses in order
 * @param text what a reader sees of it
 */
public record HtmlFragment(List<Address> addresses, List<String> ids, String text) {
    /** By tag name. jsoup builds a set of tags at each look-up. */
    private static final Map<String, Boolean> IS_BLOCK = new ConcurrentHashMap<>();

    private static final Set<String> ADDRESSES = Set.of("href", "src", "poster", "srcset");

    /**
     * An attribute that holds an address. The indexes are those of the HTML: of its name, and of its value without quotes.
     *
     * @param embedded whether the target is loaded with the page, as an image is
     */
    public record Address(String name, String value, boolean embedded, int start, int valueStart, int valueEnd) {}

    public static HtmlFragment of(String html) {
        if (html.startsWith("<!--") && html.indexOf("-->") == html.length() - 3) {
            return new HtmlFragment(List.of(), List.of(), "");
        }
        List<Address> addresses = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        parse(html).traverse((node, depth) -> {
            if (node instanceof Element element) {
                text.append(
                        depth > 1
                                        && IS_BLOCK.computeIfAbsent(
                                                element.normalName(),
                                                name -> Tag.valueOf(name).isBlock())
                                ? " "
                                : "");
                element.attributes().forEach(attribute -> collect(element, attribute, addresses, ids));
            } else if (node instanceof TextNode words && !isScript(words.parent())) {
                text.append(words.getWholeText());
            }
        });
        addresses.sort(Comparator.comparingInt(Address::start));
        return new HtmlFragment(addresses, ids, text.toString());
    }

    /** The same for one inline tag, most of which have no attributes and need no parser. */
    public static HtmlFragment ofTag(String html) {
        return html.indexOf('=') < 0 || !Chars.isLetter(html.charAt(1))
                ? new HtmlFragment(List.of(), List.of(), html.startsWith("<br") ? " " : "")
                : of(html);
    }

    /** A block is only a piece of the page, such as one {@code <td>}; the XML parser drops none of its tags. */
    private static Element parse(String html) {
        int tags = html.length() - html.replace("<", "").length();
        Limits.check(tags <= Limits.ELEMENTS, "a block of HTML has more than " + Limits.ELEMENTS + " tags");
        Parser parser = Parser.xmlParser().settings(ParseSettings.htmlDefault).setTrackPosition(html.indexOf('=') >= 0);
        parser.tagSet().onNewTag(tag -> {
            switch (tag.normalName()) {
                case "script", "style" -> tag.set(Tag.Data);
                case "textarea" -> tag.set(Tag.RcData);
                case "br", "hr", "img", "input", "source" -> tag.set(Tag.Void);
                default -> {}
            }
        });
        return parser.parseInput(html, "");
    }

    private static void collect(Element element, Attribute attribute, List<Address> addresses, List<String> ids) {
        String name = attribute.getKey();
        String value = attribute.getValue().trim();
        if (value.isEmpty()) {
            return;
        }
        if (name.equals("id") || (name.equals("name") && element.nameIs("a"))) {
            ids.add(attribute.getValue());
        } else if (ADDRESSES.contains(name) && !(name.equals("srcset") && value.contains(" "))) {
            Range range = attribute.sourceRange().valueRange();
            if (range.isTracked()) {
                boolean embedded = !name.equals("href") || !(element.nameIs("a") || element.nameIs("area"));
                int start = attribute.sourceRange().nameRange().startPos();
                addresses.add(new Address(name, value, embedded, start, range.startPos(), range.endPos()));
            }
        }
    }

    private static boolean isScript(@Nullable Element element) {
        return element != null && element.tag().is(Tag.Data);
    }
}
