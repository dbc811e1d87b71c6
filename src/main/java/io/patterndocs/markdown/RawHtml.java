package io.patterndocs.markdown;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jspecify.annotations.Nullable;

/** Copies an author's HTML as it stands, but for its addresses, which become gaps, and notes its ids and text. */
final class RawHtml {
    private static final Set<String> ADDRESSES = Set.of("href", "src", "poster", "srcset");

    /** An attribute to replace, with its place in the HTML. */
    private record Address(int start, int value, int end, Attribute attribute, boolean embedded) {}

    private RawHtml() {}

    /** One inline tag or comment, which starts at that index of its passage. */
    static void tag(Sheet sheet, String html, Passage passage, int index) {
        if (html.indexOf('=') < 0 || !Chars.isLetter(html.charAt(1))) {
            sheet.raw(html);
            sheet.prose.append(html.startsWith("<br") ? " " : "");
        } else {
            copy(sheet, html, passage, index);
        }
    }

    static void block(Sheet sheet, Passage passage) {
        String html = passage.text().stripTrailing();
        if (html.startsWith("<!--") && html.indexOf("-->") == html.length() - 3) {
            sheet.raw(html);
        } else {
            copy(sheet, html, passage, 0);
        }
        sheet.close("");
    }

    private static void copy(Sheet sheet, String html, Passage passage, int index) {
        List<Address> addresses = new ArrayList<>();
        parse(html).traverse((node, depth) -> {
            if (node instanceof Element element) {
                sheet.prose.append(
                        depth > 1 && Tag.valueOf(element.normalName()).isBlock() ? " " : "");
                attributes(sheet, element, addresses);
            } else if (node instanceof TextNode text && !isScript(text.parent())) {
                sheet.prose.append(text.getWholeText());
            }
        });
        addresses.sort(Comparator.comparingInt(Address::start));
        int from = 0;
        for (Address address : addresses) {
            if (address.start() >= from) {
                sheet.raw(html.substring(from, address.start()).stripTrailing());
                Attribute attribute = address.attribute();
                int offset = passage.origin(index + Chars.skipSpace(html, address.value()));
                sheet.address(attribute.getKey(), attribute.getValue().trim(), address.embedded(), true, offset);
                char quote = Chars.at(html, address.value() - 1);
                from = Math.min(html.length(), address.end() + (quote == '"' || quote == '\'' ? 1 : 0));
            }
        }
        sheet.raw(html.substring(from));
    }

    /** A block is only a piece of the page, such as one {@code <td>}; the XML parser drops none of its tags. */
    private static Element parse(String html) {
        int tags = html.length() - html.replace("<", "").length();
        Limits.check(tags <= Limits.ELEMENTS, "a block of HTML has more than " + Limits.ELEMENTS + " tags");
        Parser parser = Parser.xmlParser().settings(ParseSettings.htmlDefault).setTrackPosition(true);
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

    private static boolean isScript(@Nullable Element element) {
        return element != null && element.tag().is(Tag.Data);
    }

    private static void attributes(Sheet sheet, Element element, List<Address> addresses) {
        for (Attribute attribute : element.attributes()) {
            String name = attribute.getKey();
            String value = attribute.getValue().trim();
            if (value.isEmpty()) {
                continue;
            }
            if (name.equals("id") || (name.equals("name") && element.nameIs("a"))) {
                sheet.anchor(attribute.getValue());
            } else if (ADDRESSES.contains(name) && !(name.equals("srcset") && value.contains(" "))) {
                Range.AttributeRange range = attribute.sourceRange();
                if (range.valueRange().isTracked()) {
                    boolean embedded = !name.equals("href") || !(element.nameIs("a") || element.nameIs("area"));
                    addresses.add(new Address(
                            range.nameRange().startPos(),
                            range.valueRange().startPos(),
                            range.valueRange().endPos(),
                            attribute,
                            embedded));
                }
            }
        }
    }
}
