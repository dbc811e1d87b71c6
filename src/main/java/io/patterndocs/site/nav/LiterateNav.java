package io.patterndocs.site.nav;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.internal.LinkList;
import io.patterndocs.model.NavEntry;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Written;
import io.patterndocs.source.FrontMatters;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Expands a navigation as the literate-nav plugin does: from Markdown lists, folders and wildcards. */
final class LiterateNav {
    private final Project project;
    private final String navFile;
    private final Diagnostics diagnostics;
    private final List<String> pages;
    private final Set<String> folders;

    /** The paths that a wildcard leaves out, because they are listed already. */
    private final Set<String> listed = new HashSet<>();

    /** The folders that are being expanded, none of which may include itself. */
    private final Set<String> open = new HashSet<>();

    LiterateNav(Project project, String navFile, Set<String> paths, Diagnostics diagnostics) {
        this.project = project;
        this.navFile = navFile;
        this.diagnostics = diagnostics;
        this.pages = paths.stream()
                .sorted(Comparator.comparing(Names::parent)
                        .thenComparing(path -> !Addresses.isIndex(path))
                        .thenComparing(Names::fileName))
                .toList();
        this.folders = new TreeSet<>(Names.foldersOf(paths));
    }

    /** A nav file at the top of the docs folder replaces the {@code nav} setting. */
    List<NavEntry> expand(List<NavEntry> setting) {
        return setting.isEmpty() || project.sources().isFile(fileIn(""))
                ? folder("", Place.of(fileIn("")))
                : expandAll(markListed(setting, ""));
    }

    private List<NavEntry> folder(String folder, Place place) {
        if (!open.add(folder)) {
            diagnostics.add(Code.BROKEN_NAV.at(place, "the navigation of \"" + folder + "/\" includes itself"));
            return List.of();
        }
        List<NavEntry> entries = new ArrayList<>(markListed(read(fileIn(folder)), folder));
        if (entries.isEmpty()) {
            entries.addAll(matches("", folder, "*", place));
        } else {
            boolean implicitIndex =
                    project.settings().mkdocs().plugin("literate-nav").flag("implicit_index", false);
            List<NavEntry> index = pages.stream()
                    .filter(path -> implicitIndex
                            && Addresses.isIndex(path)
                            && Names.parent(path).equals(folder))
                    .filter(listed::add)
                    .map(path -> new NavEntry("", path, List.of(), place))
                    .toList();
            listed.add(Names.join(folder, navFile));
            entries = new ArrayList<>(expandAll(entries));
            entries.addAll(0, index);
        }
        open.remove(folder);
        return entries;
    }

    private String fileIn(String folder) {
        return Names.join(project.folders().docs(), Names.join(folder, navFile));
    }

    /** The file is read even if it is excluded from the site. */
    private List<NavEntry> read(String file) {
        return project.sources().isFile(file)
                ? diagnostics
                        .attempt(() -> LinkList.read(
                                FrontMatters.body(file, project.sources().text(file))))
                        .orElse(List.of())
                : List.of();
    }

    /** Makes each target a path from the docs folder, and keeps wildcards from listing it again. */
    private List<NavEntry> markListed(List<NavEntry> entries, String folder) {
        List<NavEntry> rebased = new ArrayList<>();
        for (NavEntry entry : entries) {
            String target = entry.target();
            if (target.isEmpty() && entry.children().isEmpty() && !entry.title().isEmpty()) {
                diagnostics.add(Code.BROKEN_NAV.at(
                        entry.place(), "\"" + entry.title() + "\" has no link, and no entries under it"));
            } else if (!target.isEmpty() && !Written.isExternal(target) && !target.startsWith("/")) {
                target = Names.join(folder, target) + (target.endsWith("/") ? "/" : "");
                listed.add(Names.join("", Written.of(target).path()));
            }
            rebased.add(new NavEntry(entry.title(), target, markListed(entry.children(), folder), entry.place()));
        }
        return rebased;
    }

    private List<NavEntry> expandAll(List<NavEntry> entries) {
        List<NavEntry> expanded = new ArrayList<>();
        for (NavEntry entry : entries) {
            String target = entry.target();
            String path = Names.join("", Written.of(target).path());
            if (target.contains("*") && !Written.isExternal(target)) {
                expanded.addAll(matches(entry.title(), "", target, entry.place()));
            } else if (target.endsWith("/") && folders.contains(path)) {
                expanded.add(section(entry.title(), path, entry.place()));
            } else {
                expanded.add(new NavEntry(entry.title(), target, expandAll(entry.children()), entry.place()));
            }
        }
        return expanded;
    }

    private NavEntry section(String title, String folder, Place place) {
        return new NavEntry(
                title.isEmpty() ? Titles.words(Names.fileName(folder)) : title, "", folder(folder, place), place);
    }

    /** The pages, then the folders, that match and are not listed yet. With a title, they make one section. */
    private List<NavEntry> matches(String title, String folder, String wildcard, Place place) {
        Predicate<String> matching = Pattern.compile(Pattern.quote(folder.isEmpty() ? "" : folder + "/")
                        + Pattern.quote(Names.join("", wildcard))
                                .replace("*", "\\E[^/]*\\Q")
                                .replace("?", "\\E[^/]\\Q"))
                .asMatchPredicate();
        List<NavEntry> found = new ArrayList<>();
        for (String page : wildcard.endsWith("/") ? List.<String>of() : pages) {
            if (matching.test(page) && listed.add(page)) {
                found.add(new NavEntry("", page, List.of(), place));
            }
        }
        for (String child : folders) {
            if (matching.test(child) && !open.contains(child) && listed.add(child)) {
                found.add(section("", child, place));
            }
        }
        return title.isEmpty() ? found : List.of(new NavEntry(title, "", found, place));
    }
}
