package io.patterndocs.model.internal;

import io.patterndocs.diagnostic.Place;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The options that mkdocs.yml gives to one plugin or Markdown extension.
 *
 * <p>A nested key is joined to its parents with dots. A reference to a Python object is read as that object's name, so
 * {@code slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}} sets {@code slugify} to
 * {@code pymdownx.slugs.slugify} and {@code slugify.kwds.case} to {@code lower}. A {@code !relative} path is read as
 * written after the tag, such as {@code $docs_dir/parts}, and a bare {@code !relative} as {@code $page_dir}.
 *
 * @param values each option's value as a list, which has one item for a scalar
 * @param place where the plugin or extension is listed
 */
public record ExtensionOptions(Map<String, List<String>> values, Place place) {
    public static final ExtensionOptions NONE = new ExtensionOptions(Map.of(), Place.of("mkdocs.yml"));

    public List<String> texts(String key) {
        return values.getOrDefault(key, List.of());
    }

    public String text(String key, String fallback) {
        return texts(key).isEmpty() ? fallback : texts(key).get(0);
    }

    public boolean flag(String key, boolean fallback) {
        return switch (text(key, "").toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> fallback;
        };
    }
}
