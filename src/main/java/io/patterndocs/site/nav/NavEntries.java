package io.patterndocs.site.nav;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.NavEntry;
import io.patterndocs.source.DocsFolder;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.Projects;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the navigation that the author wrote, in the settings or in literate-nav's files. */
public final class NavEntries {
    private NavEntries() {}

    /** Returns no entries if the navigation is to follow the folders. */
    public static List<NavEntry> of(Project project, List<Article> articles, Diagnostics diagnostics) {
        List<NavEntry> setting = project.settings().site().nav();
        boolean own = !setting.isEmpty() && setting.get(0).place().file().equals(Projects.SITE_TOML);
        Predicate<String> draft = DocsFolder.drafts(project);
        List<NavEntry> entries = project.settings()
                .mkdocs()
                .navFile()
                .filter(name -> !own)
                .map(name -> {
                    Set<String> paths = articles.stream()
                            .map(article -> article.page().path())
                            .filter(draft.negate())
                            .collect(Collectors.toSet());
                    return new LiterateNav(project, name, paths, diagnostics).expand(setting);
                })
                .orElse(setting);
        Predicate<String> excluded = DocsFolder.exclusions(project)
                .and(path ->
                        project.sources().isFile(Names.join(project.folders().docs(), path)));
        return without(excluded, entries, diagnostics);
    }

    /**
     * Removes the targets that are drafts or excluded, each with a note, so that a draft can be listed before it is
     * published.
     */
    private static List<NavEntry> without(Predicate<String> excluded, List<NavEntry> entries, Diagnostics diagnostics) {
        List<NavEntry> kept = new ArrayList<>();
        for (NavEntry entry : entries) {
            String target = entry.target();
            if (excluded.test(Names.join("", target))) {
                diagnostics.add(Code.EXCLUDED_PAGE.at(
                        entry.place(), "the navigation names \"" + target + "\", which is a draft or is excluded"));
                target = "";
            }
            kept.add(new NavEntry(
                    entry.title(), target, without(excluded, entry.children(), diagnostics), entry.place()));
        }
        return kept;
    }
}
