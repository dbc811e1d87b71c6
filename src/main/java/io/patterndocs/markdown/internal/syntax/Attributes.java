package io.patterndocs.markdown.internal.syntax;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An attribute list, such as <code>{ #id .class width=40 }</code>. flexmark's extension also removes braces that are prose, such as <code>x{n=3}</code>. */
public record Attributes(Map<String, String> values) {
    public static final Attributes NONE = new Attributes(Map.of());

    /** Longer braces are text, which bounds the search for their other end. */
    private static final Pattern BRACES = Pattern.compile("\\{[^{}\\n]{0,498}+}");

    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w-]*+");

    private static final Set<String> HARMLESS =
            Set.of("id", "class", "width", "height", "align", "title", "alt", "lang", "dir", "loading", "rel");
    private static final Set<String> OTHER_USUAL = Set.of("style", "target", "download", "role");

    /** Where the list that opens at {@code from} ends, or -1 if there is none. */
    public static int end(String text, int from) {
        Matcher list = BRACES.matcher(text).region(from, text.length());
        return list.lookingAt() && !parse(list.group()).values.isEmpty() ? list.end() : -1;
    }

    /** Where the list that ends the text opens, or -1 if there is none. */
    public static int trailing(String text) {
        int open = text.endsWith("}") ? text.lastIndexOf('{') : -1;
        return open >= 0 && Chars.at(text, open - 1) != '\\' && end(text, open) == text.length() ? open : -1;
    }

    /** Empty for braces that read as prose, such as <code>{a, b}</code> or <code>{n=3}</code>. */
    public static Attributes parse(String list) {
        Map<String, String> values = new LinkedHashMap<>();
        boolean meant = list.startsWith("{:");
        for (AttributeItem word : AttributeItem.split(list)) {
            String name = word.name();
            if (word.hasValue() && NAME.matcher(name).matches()) {
                String key = name.toLowerCase(Locale.ROOT);
                meant |= HARMLESS.contains(key) || OTHER_USUAL.contains(key) || key.startsWith("data-");
                values.put(key, word.value());
            } else if (!word.hasValue() && name.length() > 1 && name.startsWith("#")) {
                meant = true;
                values.put("id", name.substring(1));
            } else if (!word.hasValue()
                    && name.startsWith(".")
                    && NAME.matcher(name.substring(1)).matches()) {
                meant = true;
                values.merge("class", name.substring(1), (before, added) -> before + " " + added);
            } else {
                return NONE;
            }
        }
        // Addresses come from the link itself, where they are checked.
        values.remove("href");
        values.remove("src");
        return meant ? new Attributes(values) : NONE;
    }

    /** Whether a sanitized page may keep an attribute of this name. */
    public static boolean isHarmless(String name) {
        return HARMLESS.contains(name);
    }

    public String id() {
        return values.getOrDefault("id", "");
    }
}
