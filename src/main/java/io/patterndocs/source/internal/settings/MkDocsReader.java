package io.patterndocs.source.internal.settings;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.internal.ExtensionOptions;
import io.patterndocs.model.internal.MkDocs;
import io.patterndocs.source.internal.PathText;
import io.patterndocs.source.internal.values.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Reads the settings that only mkdocs.yml has, and notes those of its settings that have no effect here. */
record MkDocsReader(Field mkdocs) {
    private static final String PLUGINS = "plugins";
    private static final String EXTENSIONS = "markdown_extensions";

    private static final Set<String> SUPPORTED_KEYS = words("""
            INHERIT site_name site_description site_url repo_url edit_uri edit_uri_template docs_dir site_dir
            use_directory_urls nav exclude_docs draft_docs not_in_nav extra_css""");
    private static final Set<String> SUPPORTED_THEME_KEYS = words("language locale");
    private static final Set<String> SUPPORTED_PLUGINS = words("search tags redirects literate-nav include-markdown");
    private static final Set<String> SUPPORTED_EXTENSIONS = words("""
            admonition attr_list codehilite fenced_code footnotes md_in_html meta sane_lists tables toc
            pymdownx.arithmatex pymdownx.betterem pymdownx.details pymdownx.highlight pymdownx.magiclink
            pymdownx.mark pymdownx.snippets pymdownx.superfences pymdownx.tabbed pymdownx.tasklist pymdownx.tilde""");

    MkDocs read(Optional<Place> docsDir, String editTemplate, boolean showsDrafts) {
        Map<String, Field> plugins = listed(PLUGINS);
        Map<String, Field> extensions = listed(EXTENSIONS);
        noteUnsupported(plugins, extensions);
        List<MkDocs.Redirect> redirects =
                plugins.getOrDefault("redirects", mkdocs.absent()).get("redirect_maps").entries().stream()
                        .map(entry -> new MkDocs.Redirect(PathText.composed(entry.key()), entry.text(), entry.place()))
                        .toList();
        return new MkDocs(
                true,
                docsDir,
                mkdocs.get("draft_docs").lines(),
                showsDrafts,
                mkdocs.get("not_in_nav").lines(),
                editTemplate,
                redirects,
                options(extensions, SUPPORTED_EXTENSIONS::contains),
                // The macros plugin does not run, but pages that were written for it have its raw tags.
                options(plugins, name -> SUPPORTED_PLUGINS.contains(name) || name.equals("macros")));
    }

    /** The enabled plugins or extensions by name. MkDocs takes a table, or a list of names and one-key tables. */
    private Map<String, Field> listed(String key) {
        Map<String, Field> listed = new LinkedHashMap<>();
        for (Field item : mkdocs.get(key).items()) {
            if (item.isTable()) {
                item.entries().stream()
                        .filter(entry ->
                                !entry.isTable() || entry.get("enabled").flag(true))
                        .forEach(entry -> listed.put(shortName(entry.key()), entry));
            } else if (!item.isList()) {
                listed.put(shortName(item.text()), item.absent());
            }
        }
        return listed;
    }

    private static String shortName(String name) {
        return name.replaceFirst("^(markdown\\.extensions\\.|material/)", "");
    }

    private static Map<String, ExtensionOptions> options(Map<String, Field> listed, Predicate<String> supported) {
        Map<String, ExtensionOptions> options = new LinkedHashMap<>();
        listed.forEach((name, table) -> {
            if (supported.test(name)) {
                Map<String, List<String>> values = new LinkedHashMap<>();
                flatten("", table, values);
                options.put(name, new ExtensionOptions(values, table.place()));
            }
        });
        return options;
    }

    private static void flatten(String prefix, Field table, Map<String, List<String>> values) {
        for (Field entry : table.isTable() ? table.entries() : List.<Field>of()) {
            List<Field> items = entry.isList() ? entry.items() : List.of(entry);
            values.put(
                    prefix + entry.key(),
                    items.stream().flatMap(item -> item.literal().stream()).toList());
            flatten(prefix + entry.key() + ".", entry, values);
        }
    }

    private void noteUnsupported(Map<String, Field> plugins, Map<String, Field> extensions) {
        List<String> names = new ArrayList<>();
        List<Place> places = new ArrayList<>();
        for (Field entry : mkdocs.entries()) {
            Optional<String> name = switch (entry.key()) {
                case PLUGINS -> unsupported(PLUGINS, plugins.keySet(), SUPPORTED_PLUGINS);
                case EXTENSIONS -> unsupported(EXTENSIONS, extensions.keySet(), SUPPORTED_EXTENSIONS);
                case "theme" -> Optional.of("theme").filter(key -> !isOnlyLanguage(entry));
                default -> Optional.of(entry.key()).filter(key -> !SUPPORTED_KEYS.contains(key));
            };
            if (name.isPresent()) {
                names.add(name.get());
                places.add(entry.place());
            }
        }
        if (!names.isEmpty()) {
            mkdocs.report(Code.UNSUPPORTED_SETTING.at(
                    places.get(0), "these MkDocs settings are not used: " + String.join(", ", names)));
        }
    }

    private static boolean isOnlyLanguage(Field theme) {
        return theme.isTable() && theme.entries().stream().map(Field::key).allMatch(SUPPORTED_THEME_KEYS::contains);
    }

    /** Names the items of a list that are not supported, as in {@code plugins (macros, rss)}. */
    private static Optional<String> unsupported(String key, Set<String> listed, Set<String> supported) {
        List<String> others =
                listed.stream().filter(name -> !supported.contains(name)).toList();
        String names = String.join(
                ", ", others.stream().filter(name -> !name.isEmpty()).toList());
        return others.isEmpty() ? Optional.empty() : Optional.of(names.isEmpty() ? key : key + " (" + names + ")");
    }

    private static Set<String> words(String text) {
        return Set.of(text.replace('\n', ' ').split(" ", -1));
    }
}
