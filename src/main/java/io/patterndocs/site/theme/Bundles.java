package io.patterndocs.site.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a folder's {@code bundles.txt}, which says which styles or scripts are joined into which published file.
 *
 * <p>{@code site.js: a.js b.js} sets a bundle's files, and {@code site.js += c.js} adds to them. A project's list is
 * read over the theme's, and the theme's additions still apply. So a project that copied the list of an earlier release
 * gets the files that were added since.
 */
final class Bundles {
    private static final Pattern LINE = Pattern.compile("(\\w[\\w.-]*)\\s*(:|\\+=)\\s*(.*)");

    private final ThemeFiles files;
    private final String folder;

    /** By bundle name: its files in order, each with the line that names it. */
    private final Map<String, Map<String, Place>> bundles = new LinkedHashMap<>();

    Bundles(ThemeFiles files, String folder) {
        this.files = files;
        this.folder = folder;
        String list = folder + "bundles.txt";
        Map<String, Map<String, Place>> additions = new LinkedHashMap<>();
        files.bundledText(list).ifPresent(text -> read(text, files.path(list), additions));
        files.ownText(list).ifPresent(text -> read(text, files.path(list), additions));
        additions.forEach((name, added) ->
                bundles.computeIfAbsent(name, key -> new LinkedHashMap<>()).putAll(added));
    }

    Set<String> names() {
        return bundles.keySet();
    }

    byte[] join(String bundle) {
        StringJoiner joined = new StringJoiner("\n");
        bundles.getOrDefault(bundle, Map.of())
                .forEach((name, place) -> joined.add(files.text(folder + name)
                        .orElseThrow(() -> new Fault(
                                Code.BAD_TEMPLATE.at(place, "the theme has no file \"" + folder + name + "\"")))));
        return joined.toString().getBytes(UTF_8);
    }

    private void read(String text, String path, Map<String, Map<String, Place>> additions) {
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String written = lines.get(i).replaceFirst("#.*", "").strip();
            if (written.isEmpty()) {
                continue;
            }
            Place place = new Place(path, i + 1, 1);
            Matcher line = LINE.matcher(written);
            if (!line.matches()) {
                throw new Fault(Code.BAD_TEMPLATE.at(place, "a bundle is written as \"name: file file ...\""));
            }
            Map<String, Place> listed = new LinkedHashMap<>();
            for (String name : line.group(3).split("\\s+", -1)) {
                listed.put(name, place);
            }
            if (line.group(2).equals(":")) {
                bundles.put(line.group(1), listed);
            } else {
                additions
                        .computeIfAbsent(line.group(1), key -> new LinkedHashMap<>())
                        .putAll(listed);
            }
        }
    }
}
