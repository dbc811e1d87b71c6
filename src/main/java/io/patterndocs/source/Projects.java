package io.patterndocs.source;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Settings;
import io.patterndocs.model.internal.Overrides;
import io.patterndocs.source.internal.settings.Detected;
import io.patterndocs.source.internal.settings.SettingsReader;
import io.patterndocs.source.internal.values.Field;
import io.patterndocs.source.internal.values.TomlSyntax;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds a project and loads its settings. */
public final class Projects {
    public static final String SITE_TOML = "site.toml";
    private static final String MKDOCS = "mkdocs.yml";
    private static final String MKDOCS_YAML = "mkdocs.yaml";
    private static final String COMPOSER = "tools/patterndocs/generate_pattern_docs.toml";

    /** The files that settings come from. */
    public static final List<String> SETTINGS_FILES = List.of(SITE_TOML, MKDOCS, MKDOCS_YAML, COMPOSER);

    private Projects() {}

    /** The nearest folder upward that looks like a project, else the one given. */
    public static Path findRoot(Path start) {
        for (Path folder = start.toAbsolutePath(); folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(SITE_TOML))
                    || Files.isRegularFile(folder.resolve(MKDOCS))
                    || Files.isRegularFile(folder.resolve(MKDOCS_YAML))
                    || Files.isDirectory(folder.resolve("meta/patterns"))) {
                return folder;
            }
        }
        return start;
    }

    /** What cannot be read is reported, and its defaults stand in. */
    public static Project load(Sources sources, Cache cache, Diagnostics diagnostics) {
        return load(sources, Overrides.NONE, cache, diagnostics);
    }

    public static Project load(Sources sources, Overrides overrides, Cache cache, Diagnostics diagnostics) {
        CachedReader reading = new CachedReader(sources, cache, diagnostics);
        String mkdocsFile = !sources.isFile(MKDOCS) && sources.isFile(MKDOCS_YAML) ? MKDOCS_YAML : MKDOCS;
        String own = textOf(SITE_TOML, reading);
        String mkdocs = textOf(mkdocsFile, reading);
        String composer = textOf(COMPOSER, reading);
        Function<Detected, Settings> read = shown -> {
            Function<Diagnostics, Settings> reader = found -> new SettingsReader(
                            toml(SITE_TOML, own, found),
                            new MkDocsFile(sources, found).parse(mkdocsFile, mkdocs),
                            toml(COMPOSER, composer, found))
                    .read(shown, !mkdocs.isEmpty(), overrides);
            return MkDocsFile.hasOtherInputs(mkdocs)
                    ? reader.apply(diagnostics)
                    : reading.remember(
                                    Settings.class,
                                    Digest.of(own, mkdocsFile, mkdocs, composer, shown, overrides),
                                    reader.andThen(Optional::of))
                            .orElseThrow();
        };
        Detected detected = new Detected(PlainFolder.matches(sources), Vaults.find(sources), PageLanguage.DEFAULT);
        Settings settings = read.apply(detected);
        boolean onlyPages = mkdocs.isEmpty()
                && !sources.isFolder(settings.folders().patterns())
                && !sources.isFolder(settings.folders().problems());
        // The language is detected from the pages, so the settings had to be read first to find their folder.
        String language =
                onlyPages ? PageLanguage.of(sources, settings.folders().docs()) : detected.language();
        if (!language.equals(detected.language())) {
            settings = read.apply(detected.withLanguage(language));
        }
        diagnostics.setLevels(settings.levels());
        for (Ref folder : settings.chosenFolders()) {
            if (settings.folders().sources().contains(folder.id()) && !sources.isFolder(folder.id())) {
                diagnostics.add(Code.MISSING_FILE
                        .at(folder.place(), "there is no folder \"" + folder.id() + "\"")
                        .suggesting(folder.id(), sources.folders(Names.parent(folder.id()))));
            }
        }
        Project project = new Project(sources, settings);
        if (onlyPages && settings.folders().docs().equals("docs") && !namesDocsFolder(own)) {
            PagesLeftOut.note(project, diagnostics);
        }
        return project;
    }

    private static boolean namesDocsFolder(String siteToml) {
        return siteToml.contains("docs")
                && toml(SITE_TOML, siteToml, new Diagnostics())
                        .get("paths")
                        .get("docs")
                        .isPresent();
    }

    private static String textOf(String file, CachedReader reading) {
        return reading.sources().isFile(file) ? reading.text(file).orElse("") : "";
    }

    private static Field toml(String file, String text, Diagnostics found) {
        return (text.isBlank() ? Optional.<Field>empty() : TomlSyntax.parse(file, text, found))
                .orElse(Field.none(file, found));
    }
}
