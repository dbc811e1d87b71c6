package io.patterndocs.source.internal.settings;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Settings;
import io.patterndocs.model.internal.MkDocs;
import io.patterndocs.model.internal.Overrides;
import io.patterndocs.model.internal.Vault;
import io.patterndocs.source.internal.files.PathText;
import io.patterndocs.source.internal.values.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the settings. Each comes from site.toml, else from mkdocs.yml or the Python composer's file. */
public record SettingsReader(Field own, Field mkdocs, Field composer) {
    private static final List<String> HEADERS = List.of("_header.md");
    private static final List<String> FOOTERS =
            List.of("_comparison.md", "_decision.md", "_mapping.md", "_templates.md");

    public Settings read(Detected detected, boolean hasMkDocs, Overrides overrides) {
        own.allowOnly("site", "paths", "compose", "kernel_mapping", "runner", "practice", "check", "strings");
        boolean movesSources = own.get("paths").entries().stream()
                .anyMatch(entry -> !entry.key().equals("output"));
        Settings.Folders folders = folders(detected.plainFolder() && !movesSources ? "" : "docs");
        RepositoryLinks links = RepositoryLinks.read(own.get("site"), mkdocs, folders.docs());
        Optional<Place> docsDir = Optional.of(mkdocs.get("docs_dir"))
                .filter(field ->
                        field.isPresent() && !own.get("paths").get("docs").isPresent())
                .map(Field::place);
        return new Settings(
                new SiteSettingsReader(own.get("site"), mkdocs).read(links, overrides.url(), detected.language()),
                folders,
                compose(),
                runner(),
                levels(),
                strings(),
                stringKeys(),
                chosenFolders(),
                hasMkDocs
                        ? new MkDocsReader(mkdocs).read(docsDir, links.pageTemplate(), overrides.showsDrafts())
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
            found = folder(pyodide, "");
        }
        return Optional.of(new Settings.Practice(new Ref(found, pyodide.place())))
                .filter(it -> practice.isPresent());
    }

    private Vault vault(Vault found) {
        boolean wanted = own.get("site").get("obsidian").flag(found.present());
        return !wanted ? Vault.NONE : found.present() ? found : Vault.DEFAULT;
    }

    private List<Ref> chosenFolders() {
        return own.get("paths").entries().stream()
                .filter(entry -> !entry.key().equals("output")
                        && !PathText.join("", entry.text()).matches("(meta/)?" + Pattern.quote(entry.key())))
                .map(entry -> new Ref(PathText.join("", entry.text()), entry.place()))
                .toList();
    }

    private Settings.Folders folders(String defaultDocs) {
        Field paths = own.get("paths");
        Field old = composer.get("paths");
        paths.allowOnly(
                "docs",
                "patterns",
                "problems",
                "ontology",
                "roadmaps",
                "solutions",
                "generators",
                "tests",
                "templates",
                "output");
        String docs = folder(paths.get("docs").or(mkdocs.get("docs_dir")), defaultDocs);
        String guides = PathText.join(docs, "patterns");
        return new Settings.Folders(
                docs,
                paths.get("docs").isPresent() ? guides : folder(old.get("output_dir"), guides),
                folder(paths.get("patterns").or(old.get("meta_patterns_dir")), "meta/patterns"),
                folder(paths.get("problems"), "meta/problems"),
                folder(paths.get("ontology").or(old.get("ontology_dir")), "ontology"),
                folder(paths.get("roadmaps"), "roadmaps"),
                folder(paths.get("solutions"), "solutions"),
                folder(paths.get("generators"), "generators"),
                folder(paths.get("tests"), "tests"),
                folder(paths.get("templates"), "templates"),
                output(paths.get("output").or(mkdocs.get("site_dir"))));
    }

    private static String folder(Field field, String fallback) {
        String written = field.text(fallback);
        String path = PathText.join("", written);
        if (PathText.isAbsolute(written) || !PathText.within("", path)) {
            field.report(Code.OUTSIDE_PROJECT.at(
                    field.place(), "\"" + field.key() + "\" must be a relative path inside the project"));
            return fallback;
        }
        return path;
    }

    private static String output(Field field) {
        String written = field.text("site");
        return PathText.isAbsolute(written) ? written : PathText.join("", written);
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

    private Settings.Runner runner() {
        Field runner = own.get("runner");
        runner.allowOnly(
                "python",
                "cxx",
                "node",
                "go",
                "rustc",
                "require",
                "timeout_seconds",
                "memory_mb",
                "output_mb",
                "generated_inputs",
                "stress_inputs");
        return new Settings.Runner(
                runner.get("python").text(),
                runner.get("python").place(),
                positive(runner.get("timeout_seconds"), 10),
                (int) Math.ceil(positive(runner.get("memory_mb"), 1024)),
                (int) Math.ceil(positive(runner.get("output_mb"), 16)),
                count(runner.get("generated_inputs"), Settings.Runner.DEFAULT_GENERATED_INPUTS),
                new Ref(runner.get("cxx").text(), runner.get("cxx").place()),
                new Ref(runner.get("node").text(), runner.get("node").place()),
                runner.get("require").refs(),
                new Ref(runner.get("go").text(), runner.get("go").place()),
                new Ref(runner.get("rustc").text(), runner.get("rustc").place()),
                count(runner.get("stress_inputs"), 0));
    }

    private static int count(Field field, int fallback) {
        double number = field.number().orElse((double) fallback);
        if (number >= 0 && number <= 100_000 && number == Math.rint(number)) {
            return (int) number;
        }
        field.reject("a whole number from 0 to 100000");
        return fallback;
    }

    private static double positive(Field field, double fallback) {
        double number = field.number().orElse(fallback);
        if (number > 0 && Double.isFinite(number)) {
            return number;
        }
        field.reject("a number above zero");
        return fallback;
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
