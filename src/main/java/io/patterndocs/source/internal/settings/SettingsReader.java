package io.patterndocs.source.internal.settings;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Settings;
import io.patterndocs.model.internal.MkDocs;
import io.patterndocs.model.internal.Overrides;
import io.patterndocs.model.internal.Vault;
import io.patterndocs.source.internal.PathText;
import io.patterndocs.source.internal.values.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads the settings. Each comes from site.toml, else from mkdocs.yml or the Python composer's file. */
public record SettingsReader(Field own, Field mkdocs, Field composer) {
    private static final List<String> HEADERS = List.of("_header.md");
    private static final List<String> FOOTERS =
            List.of("_comparison.md", "_decision.md", "_mapping.md", "_templates.md");

    public Settings read(Detected detected, boolean hasMkDocs, Overrides overrides) {
        own.allowOnly("site", "paths", "compose", "kernel_mapping", "runner", "practice", "check", "strings");
        PathSettingsReader paths = new PathSettingsReader(own.get("paths"), mkdocs, composer);
        Settings.Folders folders = paths.folders(detected.plainFolder());
        RepositoryLinks links = RepositoryLinks.read(own.get("site"), mkdocs, folders.docs());
        return new Settings(
                new SiteSettingsReader(own.get("site"), mkdocs).read(links, overrides.url(), detected.language()),
                folders,
                compose(),
                RunnerSettingsReader.read(own.get("runner")),
                levels(),
                strings(),
                stringKeys(),
                paths.chosenFolders(),
                hasMkDocs
                        ? new MkDocsReader(mkdocs).read(paths.docsDir(), links.pageTemplate(), overrides.showsDrafts())
                        : MkDocs.NONE,
                vault(detected.vault()),
                practice());
    }

    private Optional<Settings.Practice> practice() {
        Field practice = own.get("practice");
        practice.allowOnly("pyodide");
        Field pyodide = practice.get("pyodide");
        String written = pyodide.text();
        String found = "";
        if (written.matches("(?i)https?://[^\\s/?#]+[^\\s?#]*")) {
            found = written.replaceFirst("/(?:pyodide\\.m?js)?$", "") + "/";
        } else if (written.contains(":")
                || (!written.isEmpty() && PathText.join("", written).isEmpty())) {
            pyodide.reject("a folder in the project, or the http or https address of one");
        } else {
            found = PathSettingsReader.folder(pyodide, "");
        }
        return Optional.of(new Settings.Practice(new Ref(found, pyodide.place())))
                .filter(it -> practice.isPresent());
    }

    private Vault vault(Vault found) {
        boolean wanted = own.get("site").get("obsidian").flag(found.present());
        return !wanted ? Vault.NONE : found.present() ? found : Vault.DEFAULT;
    }

    private Settings.Compose compose() {
        Field compose = own.get("compose");
        Field old = composer.get("default_file_order");
        compose.allowOnly("nest_problems", "header_files", "footer_files");
        Map<String, Ref> mapping = new LinkedHashMap<>();
        for (Field table : List.of(composer.get("kernel_mapping"), own.get("kernel_mapping"))) {
            table.entries()
                    .forEach(entry ->
                            entry.ref().ifPresent(kernel -> mapping.put(PathText.composed(entry.key()), kernel)));
        }
        Field headers = compose.get("header_files").or(old.get("header_files"));
        Field footers = compose.get("footer_files").or(old.get("footer_files"));
        return new Settings.Compose(
                compose.get("nest_problems").flag(false),
                headers.isPresent() ? headers.texts() : HEADERS,
                footers.isPresent() ? footers.texts() : FOOTERS,
                mapping);
    }

    private Map<Code, Optional<Severity>> levels() {
        Map<String, Code> codes = new TreeMap<>();
        Arrays.stream(Code.values()).forEach(code -> codes.put(code.id(), code));
        Map<Code, Optional<Severity>> levels = new LinkedHashMap<>();
        for (Field entry : own.get("check").entries()) {
            Code code = codes.get(entry.key().replace('_', '-'));
            String level = entry.text().toLowerCase(Locale.ROOT);
            Optional<Severity> severity = Arrays.stream(Severity.values())
                    .filter(known -> known.id().equals(level))
                    .findFirst();
            if (code == null) {
                entry.report(Code.UNKNOWN_SETTING
                        .at(entry.place(), "unknown code \"" + entry.key() + "\"")
                        .suggesting(entry.key(), codes.keySet()));
            } else if (severity.isEmpty() && !level.equals("off")) {
                entry.reject("\"error\", \"warning\", \"note\" or \"off\"");
            } else if (code.severity() == Severity.ERROR && !level.equals("error")) {
                entry.reject("\"error\": the work cannot go on past it");
            } else {
                levels.put(code, severity);
            }
        }
        return levels;
    }

    private Map<String, Map<String, String>> strings() {
        Map<String, Map<String, String>> languages = new LinkedHashMap<>();
        for (Field language : own.get("strings").entries()) {
            Map<String, String> strings = new LinkedHashMap<>();
            flatten("", language).forEach((key, field) -> strings.put(key, field.text()));
            languages.put(language.key(), strings);
        }
        return languages;
    }

    private List<Ref> stringKeys() {
        List<Ref> keys = new ArrayList<>();
        for (Field language : own.get("strings").entries()) {
            flatten("", language).forEach((key, field) -> keys.add(new Ref(key, field.place())));
        }
        return keys;
    }

    /** A table's values at any depth, by their dotted keys. */
    private static Map<String, Field> flatten(String prefix, Field table) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Field entry : table.entries()) {
            if (entry.isTable()) {
                fields.putAll(flatten(prefix + entry.key() + ".", entry));
            } else {
                fields.put(prefix + entry.key(), entry);
            }
        }
        return fields;
    }
}
