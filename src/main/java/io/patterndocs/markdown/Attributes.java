package io.patterndocs.markdown;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** An attribute list, such as <code>{ #id .class width=40 }</code>. */
record Attributes(Map<String, String> values) {
    static final Attributes NONE = new Attributes(Map.of());

    /** Longer braces are text, which bounds the search for their other end. */
    private static final int MAX_LENGTH = 500;

    private static final Set<String> HARMLESS =
            Set.of("id", "class", "width", "height", "align", "title", "alt", "lang", "dir", "loading", "rel");
    private static final Set<String> OTHER_USUAL = Set.of("style", "target", "download", "role");

    /** Where the list that opens at {@code from} ends, or -1 if there is none. */
    static int end(String text, int from) {
        if (Chars.at(text, from) != '{') {
            return -1;
        }
        for (int i = from + 1; i - from < MAX_LENGTH && Chars.at(text, i) != '\n' && text.charAt(i) != '{'; i++) {
            if (text.charAt(i) == '}') {
                return parse(text.substring(from, i + 1)).values.isEmpty() ? -1 : i + 1;
            }
        }
        return -1;
    }

    /** Where the list that ends the text opens, or -1 if there is none. */
    static int trailing(String text) {
        int open = text.endsWith("}") ? text.lastIndexOf('{') : -1;
        return open >= 0 && Chars.at(text, open - 1) != '\\' && end(text, open) == text.length() ? open : -1;
    }

    /** Empty for braces that read as prose, such as <code>{a, b}</code> or <code>{n=3}</code>. */
    static Attributes parse(String list) {
        Map<String, String> values = new LinkedHashMap<>();
        boolean meant = list.startsWith("{:");
        for (Word word : Word.split(list)) {
            String name = word.name();
            if (word.hasValue() && isName(name)) {
                String key = name.toLowerCase(Locale.ROOT);
                meant |= HARMLESS.contains(key) || OTHER_USUAL.contains(key) || key.startsWith("data-");
                values.put(key, word.value());
            } else if (!word.hasValue() && name.length() > 1 && name.startsWith("#")) {
                meant = true;
                values.put("id", name.substring(1));
            } else if (!word.hasValue() && name.startsWith(".") && isName(name.substring(1))) {
                meant = true;
                String before = values.get("class");
                values.put("class", before == null ? name.substring(1) : before + " " + name.substring(1));
            } else {
                return NONE;
            }
        }
        // Addresses come from the link itself, where they are checked.
        values.remove("href");
        values.remove("src");
        return meant ? new Attributes(values) : NONE;
    }

    private static boolean isName(String name) {
        for (int i = 1; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Chars.isLetterOrDigit(c) && c != '-' && c != '_') {
                return false;
            }
        }
        return Chars.isLetter(Chars.at(name, 0));
    }

    /** Whether a sanitized page may keep an attribute of this name. */
    static boolean isHarmless(String name) {
        return HARMLESS.contains(name);
    }

    String id() {
        return values.getOrDefault("id", "");
    }
}
