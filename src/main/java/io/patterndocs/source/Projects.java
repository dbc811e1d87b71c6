package io.patterndocs.source;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds a project and loads its settings. */
public final class Projects {
    public static final String SITE_TOML = "site.toml";
    private static final String MKDOCS = "mkdocs.yml";
    private static final String COMPOSER = "tools/patterndocs/generate_pattern_docs.toml";

    /** The files that settings come from. */
    public static final List<String> SETTINGS_FILES = List.of(SITE_TOML, MKDOCS, "mkdocs.yaml", COMPOSER);

    private Projects() {}

    /** The nearest folder upward that looks like a project, else the one given. */
    public static Path findRoot(Path start) {
        for (Path folder = start.toAbsolutePath(); folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(SITE_TOML))
                    || Files.isRegularFile(folder.resolve(MKDOCS))
                    || Files.isDirectory(folder.resolve("meta/patterns"))) {
                return folder;
            }
        }
        return start;
    }

    /** What cannot be read is reported, and its defaults stand in. */
    public static Project load(Sources sources, Cache cache, Diagnostics diagnostics) {
        CachedReader reading = new CachedReader(sources, cache, diagnostics);
        String mkdocsFile = !sources.isFile(MKDOCS) && sources.isFile("mkdocs.yaml") ? "mkdocs.yaml" : MKDOCS;
        String own = textOf(SITE_TOML, reading);
        String mkdocs = textOf(mkdocsFile, reading);
        String composer = textOf(COMPOSER, reading);
        String docs = holdsOnlyMarkdown(sources) ? "" : "docs";
        Settings settings = reading.remember(
                        Settings.class, Digest.of(own, mkdocsFile, mkdocs, composer, docs), found -> {
                            Field mkdocsRoot = (mkdocs.isBlank()
                                            ? Optional.<Field>empty()
                                            : YamlSyntax.parse(mkdocsFile, 1, mkdocs, found))
                                    .orElse(Field.none(mkdocsFile, found));
                            return Optional.of(new SettingsReader(
                                            toml(SITE_TOML, own, found), mkdocsRoot, toml(COMPOSER, composer, found))
                                    .read(docs));
                        })
                .orElseThrow();
        diagnostics.setLevels(settings.levels());
        for (Ref folder : settings.chosenFolders()) {
            if (settings.folders().sources().contains(folder.id()) && !sources.isFolder(folder.id())) {
                diagnostics.add(Code.MISSING_FILE
                        .at(folder.place(), "there is no folder \"" + folder.id() + "\"")
                        .suggesting(folder.id(), sources.folders(Names.parent(folder.id()))));
            }
        }
        return new Project(sources, settings);
    }

    private static boolean holdsOnlyMarkdown(Sources sources) {
        return !sources.isFolder("docs")
                && !sources.isFolder("meta")
                && !sources.isFolder("solutions")
                && !sources.isFile(SITE_TOML)
                && sources.files("").stream().anyMatch(Names::isMarkdown);
    }

    private static String textOf(String file, CachedReader reading) {
        return reading.sources().isFile(file) ? reading.text(file).orElse("") : "";
    }

    private static Field toml(String file, String text, Diagnostics found) {
        return (text.isBlank() ? Optional.<Field>empty() : TomlSyntax.parse(file, text, found))
                .orElse(Field.none(file, found));
    }
}
