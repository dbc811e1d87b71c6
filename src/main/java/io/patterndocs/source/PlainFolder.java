package io.patterndocs.source;

import io.patterndocs.diagnostic.Diagnostics;
import java.util.List;
import java.util.stream.Stream;

/** Recognises a plain folder of Markdown: a project with none of the usual folders, whose root is its docs folder. */
final class PlainFolder {
    /** How far down Markdown is looked for, so that a command typed in the wrong folder does not search the disk. */
    private static final int MAX_DEPTH = 4;

    private PlainFolder() {}

    static boolean matches(Sources sources) {
        if (Stream.of("docs", "meta/patterns", "meta/problems").anyMatch(sources::isFolder)
                || holds(sources, "solutions", ".py")) {
            return false;
        }
        // A new project may have only site.toml, a README and some metadata. It is not a plain folder.
        boolean configured = sources.isFile(Projects.SITE_TOML);
        if (configured && (holds(sources, "ontology", ".toml") || holds(sources, "roadmaps", ".toml"))) {
            return false;
        }
        List<String> folders = List.of("");
        for (int depth = 0; depth <= MAX_DEPTH; depth++) {
            if (folders.stream()
                    .flatMap(folder -> sources.files(folder).stream())
                    .anyMatch(file -> Names.isMarkdown(file) && !(configured && file.startsWith("README")))) {
                return true;
            }
            folders = folders.stream()
                    .flatMap(folder -> sources.folders(folder).stream())
                    .filter(folder -> isSearchable(sources, folder))
                    .toList();
        }
        return false;
    }

    /** False for a built site, which has Markdown copies of its pages, and for a folder that cannot be listed. */
    static boolean isSearchable(Sources sources, String folder) {
        return new Diagnostics().attempt(() -> sources.files(folder)).isPresent()
                && !sources.isFolder(folder + "/" + DocsFolder.SITE_MARK);
    }

    private static boolean holds(Sources sources, String folder, String extension) {
        return isSearchable(sources, folder)
                && sources.files(folder).stream().anyMatch(file -> Names.hasExtension(file, extension));
    }
}
