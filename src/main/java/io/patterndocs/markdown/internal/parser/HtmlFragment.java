package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
 * @param attributes in order
 * @param text what a reader sees of it
 */
public record HtmlFragment(List<AddressAttribute> attributes, List<String> ids, String text) {
    /** By tag name. jsoup builds a set of tags at each look-up. */
    private static final Map<String, Boolean> IS_BLOCK = new ConcurrentHashMap<>();

    private static final Set<String> ADDRESSES = Set.of("href", "xlink:href", "src", "poster", "srcset");

    private static final Pattern WHOLE = Pattern.compile("(?s)(\\S(?:.*\\S)?)()");

    /** An address of a {@code srcset}, which may have commas inside it, and its width or density. */
    private static final Pattern CANDIDATE = Pattern.compile("([^\\s,](?:\\S*[^\\s,])?)(?:\\s++([\\d.]++[wxh]))?");

    /**
     * An attribute that holds addresses, from the index of its name in the HTML to the one after its closing quote.
     *
     * @param embedded whether the targets are loaded with the page, as an image is
     */
    public record AddressAttribute(String name, boolean embedded, int start, int end, List<Address> addresses) {}

    /**
     * An address, with its entities resolved and the indexes between which it is written.
     *
     * @param descriptor what follows it in a {@code srcset}, or empty
     */
    public record Address(String value, String descriptor, int start, int end) {}

    public static HtmlFragment of(String html) {
        if (html.startsWith("<!--") && html.indexOf("-->") == html.length() - 3) {
            return new HtmlFragment(List.of(), List.of(), "");
        }
        List<AddressAttribute> addresses = new ArrayList<>();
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
                element.attributes().forEach(attribute -> collect(html, element, attribute, addresses, ids));
            } else if (node instanceof TextNode words && !isScript(words.parent())) {
                text.append(words.getWholeText());
            }
        });
        addresses.sort(Comparator.comparingInt(AddressAttribute::start));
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
                case "br", "embed", "hr", "img", "input", "source" -> tag.set(Tag.Void);
                default -> {}
            }
        });
        return parser.parseInput(html, "");
    }

    private static void collect(
            String html, Element element, Attribute attribute, List<AddressAttribute> addresses, List<String> ids) {
        String name = attribute.getKey();
        String value = attribute.getValue().trim();
        if (value.isEmpty()) {
            return;
        }
        if (name.equals("id") || (name.equals("name") && element.nameIs("a"))) {
            ids.add(attribute.getValue());
        } else if (ADDRESSES.contains(name) || (name.equals("data") && element.nameIs("object"))) {
            Range range = attribute.sourceRange().valueRange();
            if (range.isTracked()) {
                boolean embedded = !name.endsWith("href") || !(element.nameIs("a") || element.nameIs("area"));
                int start = attribute.sourceRange().nameRange().startPos();
                boolean quoted = "\"'".indexOf(Chars.at(html, range.startPos() - 1)) >= 0;
                int end = Math.min(html.length(), range.endPos() + (quoted ? 1 : 0));
                Matcher written = (name.equals("srcset") ? CANDIDATE : WHOLE)
                        .matcher(html)
                        .region(range.startPos(), range.endPos());
                addresses.add(new AddressAttribute(
                        name,
                        embedded,
                        start,
                        end,
                        written.results().map(HtmlFragment::address).toList()));
            }
        }
    }

    private static Address address(MatchResult written) {
        String descriptor = written.group(2) == null ? "" : written.group(2);
        return new Address(
                Parser.unescapeEntities(written.group(1), true).trim(), descriptor, written.start(1), written.end(1));
    }

    private static boolean isScript(@Nullable Element element) {
        return element != null && element.tag().is(Tag.Data);
    }
}
