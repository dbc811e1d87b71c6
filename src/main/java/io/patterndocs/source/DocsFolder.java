package io.patterndocs.source;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.internal.Lazy;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.FrontMatter;
import io.patterndocs.model.Page;
import io.patterndocs.model.Settings;
import io.patterndocs.model.Text;
import io.patterndocs.model.internal.MkDocs;
import io.patterndocs.parallel.Workers;
import io.patterndocs.source.internal.IgnorePatterns;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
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

    private static final String TEMPLATES = "templates/";

    public static DocsFolder load(Project project, Cache cache, Diagnostics diagnostics) {

        String docs = project.folders().docs();
        Predicate<String> excluded = exclusions(project);
        requireFolder(project, diagnostics);
        boolean mkdocs = project.settings().mkdocs().present();
        TreeWalk walk =
                new TreeWalk(project.sources(), path -> isNotContent(project, path), keptHidden(project), diagnostics);
        List<String> markdown = new ArrayList<>();
        List<String> assets = new ArrayList<>();
        for (String file : walk.files(docs)) {
            String path = Names.below(docs, file);
            if (excluded.test(path)) {
                noteIfTemplate(path, project, diagnostics);
                continue;
            }
            if (Names.isMarkdown(file)) {
                markdown.add(file);
            } else if (diagnostics.attempt(() -> project.sources().locate(file)).isPresent()) {
                assets.add(path);
            }
        }
        return new DocsFolder(
                Workers.map(
                        markdown,
                        file -> page(Names.below(docs, file), file, mkdocs, project.sources(), cache, diagnostics)),
                assets);
    }

    /** The cached part of a page. Its Markdown is left out, and is the last {@code length} characters of its file. */
    private record Head(FrontMatter front, List<Text.Run> runs, int length) {}

    /**
     * A file that the cache knows is not read until its text is needed. One that cannot be read keeps its
     * address, so that links to it are not reported as well.
     */
    private static Page page(
            String path, String file, boolean mkdocs, Sources sources, Cache cache, Diagnostics diagnostics) {
        Optional<SourceFile> source = diagnostics.attempt(() -> new SourceFile(sources, file, cache));
        Supplier<String> whole =
                () -> CachedReader.withFinalNewline(source.map(SourceFile::text).orElse(""));
        String digest = source.map(SourceFile::digest).orElse(file) + mkdocs;
        AtomicReference<Text> decoded = new AtomicReference<>();
        Head head = new CachedReader(sources, cache, diagnostics)
                .remember(Head.class, digest, found -> {
                    Page page =
                            FrontMatters.page(path, file, found.attempt(whole).orElse(""), mkdocs, found);
                    decoded.set(page.text());
                    return Optional.of(new Head(
                            page.front(),
                            page.text().runs(),
                            page.text().content().length()));
                })
                .orElseThrow();
        Lazy<String> body = decoded.get() != null
                ? decoded.get().body()
                : new Lazy<>(() -> {
                    String text = head.length() == 0 ? "" : whole.get();
                    return text.substring(text.length() - head.length());
                });
        return new Page(path, head.front(), new Text(body, digest + head.length(), head.runs()), Optional.empty());
    }

    /** Tells whether the settings keep a path, from the docs folder, off the site. */
    public static Predicate<String> exclusions(Project project) {
        MkDocs mkdocs = project.settings().mkdocs();
        List<String> patterns = new ArrayList<>(mkdocs.present() ? List.of("/" + TEMPLATES) : List.of());
        patterns.addAll(project.settings().site().exclude());
        Predicate<String> excluded = new IgnorePatterns(patterns)::matches;
        return mkdocs.showsDrafts() ? excluded : excluded.or(drafts(project));
    }

    /** Tells whether only the preview shows a path from the docs folder. */
    public static Predicate<String> drafts(Project project) {
        return new IgnorePatterns(project.settings().mkdocs().drafts())::matches;
    }

    /** Tells whether a path from the docs folder is meant to be absent from the navigation. */
    public static Predicate<String> unlisted(Project project) {
        MkDocs mkdocs = project.settings().mkdocs();
        return drafts(project)
                .or(new IgnorePatterns(mkdocs.notInNav())::matches)
                .or(mkdocs::isNavFile);
    }

    /** A hidden file is published only if a pattern such as {@code !.htaccess} names it. */
    private static Optional<Predicate<String>> keptHidden(Project project) {
        List<String> names = project.settings().site().exclude().stream()
                .filter(pattern -> pattern.matches("!(.*/)?\\.[^/].*"))
                .map(pattern -> pattern.substring(1).replaceFirst("/\\**$", ""))
                .toList();
        IgnorePatterns kept = new IgnorePatterns(names);
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(file -> kept.matches(Names.below(project.folders().docs(), file)));
    }

    /**
     * A project with patterns or problems needs no docs folder, unless {@code docs_dir} in mkdocs.yml names another
     * one.
     */
    private static void requireFolder(Project project, Diagnostics diagnostics) {
        Sources sources = project.sources();
        Settings.Folders folders = project.folders();
        MkDocs mkdocs = project.settings().mkdocs();
        if (sources.isFolder(folders.docs())) {
            return;
        }
        boolean hasOtherPages = sources.isFolder(folders.patterns()) || sources.isFolder(folders.problems());
        boolean named = !folders.docs().equals("docs");
        if (hasOtherPages ? named && mkdocs.docsDir().isPresent() : named || mkdocs.present()) {
            diagnostics.add(Code.BAD_VALUE
                    .at(
                            mkdocs.docsDir().orElse(Place.of(folders.docs())),
                            "the docs folder \"" + folders.docs() + "\" does not exist")
                    .suggesting(folders.docs(), sources.folders(Names.parent(folders.docs()))));
        }
    }

    private static void noteIfTemplate(String path, Project project, Diagnostics diagnostics) {
        if (path.startsWith(TEMPLATES)
                && Names.isMarkdown(path)
                && !new IgnorePatterns(project.settings().site().exclude()).matches(path)
                && !drafts(project).test(path)) {
            diagnostics.add(Code.EXCLUDED_PAGE
                    .at(
                            Place.of(Names.join(project.folders().docs(), TEMPLATES)),
                            "the pages in this folder are left out, as MkDocs leaves them out")
                    .withHint("to publish them, add the line !/templates/ to exclude_docs"));
        }
    }

    /** If the root is the docs folder, its settings, templates, snippets and built sites are not content. */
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
