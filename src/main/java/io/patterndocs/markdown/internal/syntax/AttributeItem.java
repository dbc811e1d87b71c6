package io.patterndocs.markdown.internal.syntax;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One item of a fence's info or of an attribute list: {@code name}, {@code name=value} or {@code name="a b"}. */
public record AttributeItem(String name, String value, boolean hasValue) {

    /** A quote that is never closed runs to the end. The comma of {@code hl_lines=1,3} belongs to the value. */
    private static final Pattern ITEM = Pattern.compile("(?!(?<=\\{):)([^\\s,{}][^\\s,{}=]*+)"
            + "(?:=(?:([\"'])((?:\\\\\\2|(?!\\2)(?s:.))*+)\\2?|((?:[^\\s,{}]|,(?=\\d))*+)))?");

    /** Spaces, commas and braces separate the items. */
    public static List<AttributeItem> split(String text) {
        // Most fences have a language and nothing else.
        if (!text.isEmpty() && text.chars().allMatch(Character::isLetter)) {
            return List.of(new AttributeItem(text, "", false));
        }
        return ITEM.matcher(text).results().map(AttributeItem::of).toList();
    }

    private static AttributeItem of(MatchResult item) {
        String quote = item.group(2);
        String value = quote == null ? item.group(4) : item.group(3).replace("\\" + quote, quote);
        return value == null
                ? new AttributeItem(Chars.unescape(item.group(1)), "", false)
                : new AttributeItem(item.group(1), value, true);
    }
}
