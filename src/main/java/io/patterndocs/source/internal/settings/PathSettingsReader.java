package io.patterndocs.source.internal.settings;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Settings;
import io.patterndocs.source.internal.PathText;
import io.patterndocs.source.internal.values.Field;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads {@code [paths]}, falling back on mkdocs.yml and the Python composer's file. */
record PathSettingsReader(Field paths, Field mkdocs, Field composer) {
    /** The root of a {@code plainFolder} is its docs folder, unless {@code [paths]} names any source folder. */
    Settings.Folders folders(boolean plainFolder) {
        boolean movesSources =
                paths.entries().stream().anyMatch(entry -> !entry.key().equals("output"));
        String defaultDocs = plainFolder && !movesSources ? "" : "docs";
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

    /** The source folders that {@code [paths]} moves from their defaults. */
    List<Ref> chosenFolders() {
        return paths.entries().stream()
                .filter(entry -> !entry.key().equals("output")
                        && !PathText.join("", entry.text()).matches("(meta/)?" + Pattern.quote(entry.key())))
                .map(entry -> new Ref(PathText.join("", entry.text()), entry.place()))
                .toList();
    }

    /** Where mkdocs.yml sets {@code docs_dir}, if that setting chose the docs folder. */
    Optional<Place> docsDir() {
        return Optional.of(mkdocs.get("docs_dir"))
                .filter(field -> field.isPresent() && !paths.get("docs").isPresent())
                .map(Field::place);
    }

    /** A folder inside the project. Any other path is reported, and gives the fallback. */
    static String folder(Field field, String fallback) {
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
}
