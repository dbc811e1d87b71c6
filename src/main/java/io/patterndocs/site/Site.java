package io.patterndocs.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.practice.Exercises;
import io.patterndocs.internal.practice.PracticeFiles;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.NavEntry;
import io.patterndocs.model.Proofs;
import io.patterndocs.model.Settings;
import io.patterndocs.parallel.Background;
import io.patterndocs.publish.Output;
import io.patterndocs.search.SearchIndex;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Links;
import io.patterndocs.site.address.Routes;
import io.patterndocs.site.address.Translations;
import io.patterndocs.site.address.Written;
import io.patterndocs.site.nav.NavEntries;
import io.patterndocs.site.nav.Navigation;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.theme.Theme;
import io.patterndocs.site.view.SearchEntries;
import io.patterndocs.site.view.Sheets;
import io.patterndocs.site.view.SiteContent;
import io.patterndocs.site.view.SiteView;
import io.patterndocs.site.view.internal.GuideIndex;
import io.patterndocs.site.view.internal.StatementArticles;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The list of a site's output files. Planning it is quick, because each file is rendered on demand. */
public final class Site {
    private final SiteContent content;
    private final List<Output> outputs;

    /**
     * How the site will be read.
     *
     * @param offline whether the site is to be read from disk
     * @param preview whether it is served from {@code /}, whatever its {@code url} says
     */
    public record Options(boolean offline, boolean preview) {}

    private Site(SiteContent content, List<Output> outputs) {
        this.content = content;
        this.outputs = outputs;
    }

    /**
     * Decides what is at each address, and reports what is wrong with the navigation and the theme.
     *
     * @param articles all authored pages and composed guides
     * @param assets the other files under the docs folder, as paths from it
     */
    public static Site plan(
            Project project,
            Catalog catalog,
            List<Article> articles,
            List<String> assets,
            Proofs proofs,
            Options options,
            Cache cache,
            Diagnostics diagnostics) {
        Routes routes = new Routes(project, catalog, articles, assets, diagnostics);
        Translations translations = new Translations(routes, project.settings());
        List<PatternPages> patterns = PatternPages.of(routes, project.folders());
        List<NavEntry> written = NavEntries.of(project, articles, diagnostics);
        SiteContent content = new SiteContent(
                project,
                catalog,
                proofs,
                routes,
                new Links(project, catalog, routes),
                translations,
                patterns,
                new Navigation(written, routes, translations, catalog, patterns, diagnostics),
                new Theme(project, cache, diagnostics),
                StatementArticles.render(catalog, project.settings(), cache, diagnostics),
                GuideIndex.of(patterns, project, catalog, cache),
                Exercises.of(project, catalog.problems(), routes.articles(), proofs, cache, diagnostics));
        PageInputs inputs = new PageInputs(content, articles, assets, written);
        try {
            return new Site(
                    content, distinct(files(content, inputs, options, cache, diagnostics), content, diagnostics));
        } catch (Fault fault) {
            diagnostics.add(fault.diagnostic());
            return new Site(content, List.of());
        }
    }

    /** Starts making the search index in the background, because counting its words cannot be split over cores. */
    public void startIndexing() {
        Background.start(() -> outputs.stream()
                .filter(SearchIndex::holds)
                .map(piece -> piece.key().get())
                .toList());
    }

    /** Every file of the site, with the search index last so that nothing waits for it. */
    public List<Output> outputs() {
        return outputs;
    }

    /** What the site is made from, for checks to read. */
    public SiteContent content() {
        return content;
    }

    /** If two files have the same path, the first is published. */
    private static List<Output> files(
            SiteContent content, PageInputs inputs, Options options, Cache cache, Diagnostics diagnostics) {
        Settings.Site settings = content.settings();
        boolean namedIndex = options.offline() || !settings.directoryUrls();
        Background<List<Output>> index =
                Background.start(() -> SearchIndex.outputs(SearchEntries.of(content, namedIndex), cache));
        SiteView site = SiteView.of(content, namedIndex, diagnostics);
        String base = options.preview() ? "/" : options.offline() ? "" : Written.basePath(settings.url());
        Map<Href, Sheets.Planned> sheets = Sheets.of(content, namedIndex);
        List<Output> files = new ArrayList<>(Redirects.of(content, namedIndex, diagnostics));
        files.addAll(CopiedFiles.of(content, cache));
        files.addAll(new PageOutput(site, content.theme(), base).of(sheets, inputs));
        files.add(text(Addresses.SITEMAP, () -> Sitemap.of(settings.url(), sheets.keySet()), inputs));
        // Without this file, a GitHub Pages branch leaves out every path that starts with an underscore.
        files.add(Output.of(".nojekyll", ""));
        Llms llms = new Llms(content);
        files.add(text(Addresses.LLMS, llms::index, inputs));
        Collection<Article> articles = content.routes().articles();
        for (Article article : articles) {
            Href address = content.routes().of(article);
            files.add(new Output(
                    Addresses.markdown(address).file(),
                    () -> Digest.of(article.digest(), llms.targets(article)),
                    () -> llms.markdown(article).getBytes(UTF_8),
                    () -> inputs.of(address)));
        }
        files.addAll(content.theme()
                .assets(
                        content.markdown().stream()
                                .anyMatch(article -> article.rendered().math()),
                        content.markdown().stream()
                                .anyMatch(article -> article.rendered().mermaid())));
        if (content.routes().has(Addresses.MAP)
                || articles.stream().anyMatch(article -> article.page().front().markmap())) {
            files.addAll(content.theme().mapAssets());
        }
        files.addAll(practice(content, cache, diagnostics));
        files.addAll(index.await());
        return files;
    }

    private static List<Output> practice(SiteContent content, Cache cache, Diagnostics diagnostics) {
        if (content.project().settings().practice().isEmpty()) {
            return List.of();
        }
        Map<String, String> strings = new TreeMap<>();
        Stream.concat(
                        Stream.of(content.settings().language()),
                        content.routes().articles().stream().map(content.translations()::language))
                .distinct()
                .forEach(language ->
                        strings.put(language, content.theme().strings(language).practiceJson()));
        List<Output> shared = PracticeFiles.of(content.project(), strings, cache, diagnostics);
        return content.exercises().isEmpty()
                ? List.of()
                : Stream.of(shared, content.exercises().files(), content.theme().editorAssets())
                        .flatMap(List::stream)
                        .toList();
    }

    private static Output text(Href address, Supplier<String> text, PageInputs inputs) {
        return new Output(
                address.file(), () -> Digest.of(text.get()), () -> text.get().getBytes(UTF_8), inputs::shared);
    }

    /** One file for each path, and none where the site needs a folder. */
    private static List<Output> distinct(List<Output> files, SiteContent content, Diagnostics diagnostics) {
        Map<String, Output> byPath = new LinkedHashMap<>();
        for (Output file : files) {
            byPath.putIfAbsent(file.path(), file);
        }
        for (String folder : Names.foldersOf(byPath.keySet())) {
            if (byPath.remove(folder) != null) {
                diagnostics.add(Code.ADDRESS_CLASH
                        .at(
                                Place.of(Names.join(content.project().folders().docs(), folder)),
                                "the site needs a folder at \"" + folder
                                        + "\", so the file of that name is not published")
                        .withHint("rename one of them"));
            }
        }
        return List.copyOf(byPath.values());
    }
}
