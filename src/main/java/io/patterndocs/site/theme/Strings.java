package io.patterndocs.site.theme;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

/** The user interface's strings in one language. */
public final class Strings {
    private static final String FOR_SCRIPTS = "js.";
    private static final Set<String> TRADITIONAL = Set.of("zh-hant", "zh-hk", "zh-mo", "zh-tw");

    private final Map<String, String> texts = new HashMap<>();
    private final String language;
    private final String json;

    /** Starts from English. The language's bundled file, the project's file and site.toml override it, in that order. */
    Strings(String language, ThemeFiles files, Map<String, Map<String, String>> settings) {
        this.language = language;
        String lower = language.toLowerCase(Locale.ROOT).replace('_', '-');
        Set<String> tags = new LinkedHashSet<>(List.of("en", lower.split("-", 2)[0]));
        if (TRADITIONAL.contains(lower) || lower.startsWith("zh-hant-")) {
            tags.add("zh-TW");
        }
        tags.add(language);
        for (String tag : tags) {
            String name = "strings/" + tag + ".properties";
            files.bundledText(name).ifPresent(text -> read(text, files.path(name)));
            files.ownText(name).ifPresent(text -> read(text, files.path(name)));
            settings.forEach((written, table) -> {
                if (written.replace('_', '-').equalsIgnoreCase(tag)) {
                    override(table);
                }
            });
        }
        json = json(FOR_SCRIPTS);
    }

    /** The text with {@code {0}} and so on filled in. A first value of 1 picks {@code <key>_one} if there is one. */
    public String get(String key, Object... values) {
        String text = texts.getOrDefault(key, key);
        if (values.length > 0 && values[0].toString().equals("1")) {
            text = texts.getOrDefault(key + "_one", text);
        }
        for (int i = values.length - 1; i >= 0; i--) {
            text = text.replace("{" + i + "}", values[i].toString());
        }
        return text;
    }

    /** What the language calls itself: the string {@code language_<tag>}, else the JDK's name for it. */
    public String languageName() {
        String name = texts.get("language_" + language);
        Locale locale = Locale.forLanguageTag(language);
        return name != null ? name : locale.getDisplayName(locale);
    }

    /** The keys that can be overridden, sorted. A script's string may be named without its prefix. */
    Set<String> keys() {
        Set<String> keys = new TreeSet<>(texts.keySet());
        for (String key : texts.keySet()) {
            if (key.startsWith(FOR_SCRIPTS)) {
                keys.add(key.substring(FOR_SCRIPTS.length()));
            }
        }
        return keys;
    }

    boolean has(String key) {
        return texts.containsKey(key);
    }

    /** The strings that scripts use, as JSON that is safe inside a script element. */
    String json() {
        return json;
    }

    /** The strings of the practice editor, which no page holds, as JSON. */
    public String practiceJson() {
        return json("practice.");
    }

    private String json(String prefix) {
        StringJoiner object = new StringJoiner(",", "{", "}");
        new TreeMap<>(texts).forEach((key, text) -> {
            if (key.startsWith(prefix)) {
                object.add(quoted(key.substring(prefix.length())) + ":" + quoted(text));
            }
        });
        return object.toString();
    }

    private void read(String text, String path) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            throw new Fault(
                    Code.BAD_TEMPLATE.at(Place.of(path), "a \\u escape in this file lacks its four hex digits"));
        }
        Map<String, String> table = new TreeMap<>();
        properties.stringPropertyNames().forEach(key -> table.put(key, properties.getProperty(key)));
        override(table);
    }

    private void override(Map<String, String> table) {
        table.forEach((key, text) -> {
            texts.remove(key + "_one");
            texts.replace(FOR_SCRIPTS + key, text);
        });
        texts.putAll(table);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || "\"\\<>&".indexOf(c) >= 0) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
