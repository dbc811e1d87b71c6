package io.patterndocs.compose;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Page;
import io.patterndocs.model.Text;
import io.patterndocs.parallel.Workers;
import io.patterndocs.source.DocsFolder;
import io.patterndocs.source.Project;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Gathers the site's Markdown: the authored pages with their includes expanded, and the guides. */
public final class Pages {
    /** What a page's text contains. It is cached, so that an unchanged page need not be decoded. */
    private record Marks(boolean directives, boolean blank, boolean replaceable) {
        static Marks of(Text text, Cache cache) {
            return cache.get(
                    Marks.class,
                    "marks" + text.digest(),
                    () -> new Marks(
                            Includes.mayOccurIn(text) || text.content().contains(PatternTable.START),
                            text.content().isBlank(),
                            Attribution.ends(text.content())));
        }

        boolean attribution() {
            return replaceable && !blank;
        }
    }

    private Pages() {}

    public static List<Page> gather(
            List<Page> authored, List<ComposedGuide> guides, Project project, Diagnostics diagnostics) {
        return gather(authored, guides, project, Cache.inMemory(), diagnostics);
    }

    /** By path. A guide takes the place of its file on disk, unless a person wrote that file. */
    public static List<Page> gather(
            List<Page> authored, List<ComposedGuide> guides, Project project, Cache cache, Diagnostics diagnostics) {
        Map<String, Page> pages = new TreeMap<>();
        authored.forEach(page -> pages.put(page.path(), page));
        // On all cores, so that the loops below find them in the cache.
        Workers.forEach(authored, page -> Marks.of(page.text(), cache));
        Predicate<String> excluded = DocsFolder.exclusions(project);
        for (ComposedGuide guide : guides) {
            Page onDisk = pages.get(guide.page().path());
            if (onDisk != null && !Marks.of(onDisk.text(), cache).replaceable()) {
                diagnostics.add(Code.ADDRESS_CLASH
                        .at(
                                Place.of(guide.file()),
                                "a person wrote this page, so the guide of \""
                                        + guide.guide().pattern() + "\" is left out")
                        .withHint(Rewrite.MOVE_IT));
            } else if (!excluded.test(guide.page().path())) {
                pages.put(guide.page().path(), guide.page());
            }
        }
        if (project.sources().isFolder(project.folders().patterns()) && !diagnostics.hasErrors()) {
            for (Page page : pages.values()) {
                if (page.guide().isEmpty() && Marks.of(page.text(), cache).attribution()) {
                    diagnostics.add(Code.STALE_GUIDE
                            .at(
                                    Place.of(page.text().place(1, 1).file()),
                                    "no pattern is composed into this guide any more")
                            .withHint("delete it, or delete its last line to keep it as a page of your own"));
                }
            }
        }
        PatternTable table = new PatternTable(project, guides);
        boolean anywhere = Includes.mayOccurAnywhere(project);
        return Workers.map(
                List.copyOf(pages.values()),
                page -> page.guide().isEmpty()
                                && (anywhere || Marks.of(page.text(), cache).directives())
                        ? expand(page, table, project, diagnostics)
                        : page);
    }

    private static Page expand(Page page, PatternTable table, Project project, Diagnostics diagnostics) {
        List<Line> lines = table.fill(new Includes(project, diagnostics).expand(page.text(), true), diagnostics);
        return new Page(
                page.path(),
                page.front(),
                Line.join(lines, page.text().place(1, 1).file()),
                page.guide());
    }
}
