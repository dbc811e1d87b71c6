package io.patterndocs.source;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Page;
import io.patterndocs.model.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What the docs folder holds, without what is excluded.
 *
 * @param pages as they are on disk: includes are not yet expanded, and composed guides are among them
 * @param assets the other files, from the docs folder
 */
public record DocsFolder(List<Page> pages, List<String> assets) {
    /** The folder that marks a built site. */
    public static final String SITE_MARK = ".patterndocs";

    public static DocsFolder load(Project project, Cache cache, Diagnostics diagnostics) {
        CachedReader reading = new CachedReader(project.sources(), cache, diagnostics);
        String docs = project.folders().docs();
        Predicate<String> excluded = exclusions(project);
        List<Page> pages = new ArrayList<>();
        List<String> assets = new ArrayList<>();
        for (String file : project.sources().tree(docs, path -> isNotContent(project, path), diagnostics)) {
            String path = Names.below(docs, file);
            if (excluded.test(path)) {
                continue;
            }
            if (Names.isMarkdown(file)) {
                // A page that cannot be read keeps its address, so that links to it are not reported as well.
                pages.add(FrontMatters.page(path, file, reading.text(file).orElse(""), reading));
            } else if (diagnostics.attempt(() -> project.sources().locate(file)).isPresent()) {
                assets.add(path);
            }
        }
        return new DocsFolder(pages, assets);
    }

    /** Tells whether the settings keep a path, from the docs folder, off the site. */
    public static Predicate<String> exclusions(Project project) {
        return new IgnorePatterns(project.settings().site().exclude())::excludes;
    }

    /** Where the root is the docs folder, it holds the project's other files too. */
    private static boolean isNotContent(Project project, String path) {
        if (!project.folders().docs().isEmpty()) {
            return false;
        }
        Settings.Folders folders = project.folders();
        return Projects.SETTINGS_FILES.contains(path)
                || Stream.of(folders.templates(), folders.patterns(), folders.output())
                        .anyMatch(folder -> path.equals(folder + "/"))
                || (path.endsWith("/") && project.sources().isFolder(path + SITE_MARK));
    }
}
