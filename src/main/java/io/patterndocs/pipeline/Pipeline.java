package io.patterndocs.pipeline;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.check.CaseFormat;
import io.patterndocs.check.LinkCheck;
import io.patterndocs.check.Phases;
import io.patterndocs.check.References;
import io.patterndocs.check.Unwritten;
import io.patterndocs.compose.ComposedGuide;
import io.patterndocs.compose.Guides;
import io.patterndocs.compose.Kernels;
import io.patterndocs.compose.Pages;
import io.patterndocs.compose.Rewrite;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Markdown;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.markdown.internal.Finding;
import io.patterndocs.markdown.internal.MkDocsSlugs;
import io.patterndocs.markdown.internal.RenderOptions;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Page;
import io.patterndocs.model.Proofs;
import io.patterndocs.model.Text;
import io.patterndocs.model.internal.Vault;
import io.patterndocs.parallel.Background;
import io.patterndocs.parallel.Workers;
import io.patterndocs.publish.Output;
import io.patterndocs.publish.OutputFolder;
import io.patterndocs.publish.Publisher;
import io.patterndocs.samples.internal.files.SolutionFiles;
import io.patterndocs.site.Site;
import io.patterndocs.site.nav.MissingTitles;
import io.patterndocs.site.nav.TagIndex;
import io.patterndocs.source.Catalogs;
import io.patterndocs.source.DocsFolder;
import io.patterndocs.source.PatternFolders;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs the stages of a build in order: load, compose, render, plan, check, publish. */
public final class Pipeline {
    private Pipeline() {}

    /** How to build: the flags of {@code site build}. */
    public record Options(boolean strict, boolean verify, boolean offline) {}

    /** The result of a successful build. */
    public record Built(int pages, Publisher.Summary summary, Proofs proofs) {}

    /** Builds and publishes; empty, with the folder untouched, if the findings fail the build. */
    public static Optional<Built> build(
            Project project,
            OutputFolder folder,
            Options options,
            Cache cache,
            Function<List<Article>, Proofs> verifier,
            Diagnostics diagnostics) {
        LoadedContent content = content(project, Optional.empty(), cache, diagnostics);
        Proofs proofs = options.verify() && !diagnostics.hasErrors() ? verifier.apply(content.articles()) : Proofs.NONE;
        Site site = plan(project, content, proofs, new Site.Options(options.offline(), false), cache, diagnostics);
        site.startIndexing();
        LinkCheck.run(site, diagnostics);
        List<Output> outputs = site.outputs();
        if (diagnostics.fail(options.strict())) {
            tryTemplates(outputs, project, diagnostics);
            return Optional.empty();
        }
        int pages = pages(outputs).size();
        return Publisher.publish(outputs, folder, cache, diagnostics).map(summary -> new Built(pages, summary, proofs));
    }

    /** Runs every check. Given a pattern, also returns its progress through the phases. */
    public static Optional<Phases.Progress> check(
            Project project, Optional<String> pattern, Cache cache, Diagnostics diagnostics) {
        Optional<String> name = pattern.map(new PatternFolders(project, cache, diagnostics)::require);
        LoadedContent content = content(project, Optional.empty(), cache, diagnostics);
        Site site = plan(project, content, Proofs.NONE, new Site.Options(false, false), cache, diagnostics);
        LinkCheck.run(site, diagnostics);
        tryTemplates(site.outputs(), project, diagnostics);
        if (!diagnostics.hasErrors()) {
            // A guide that a person wrote over is already reported, as a clash.
            Stream.concat(
                            Rewrite.ofGuides(content.guides(), project, new Diagnostics()).stream(),
                            Rewrite.ofTables(content::guides, project, diagnostics).stream())
                    .filter(Rewrite::isStale)
                    .forEach(rewrite -> diagnostics.add(rewrite.staleness()));
        }
        CaseFormat.check(project, diagnostics);
        Unwritten.check(project, diagnostics);
        return content.guides().stream()
                .filter(guide -> name.equals(Optional.of(guide.guide().pattern())))
                .findFirst()
                .map(guide -> Phases.of(
                        guide, content.articles(), project, content.metadata().catalog(), diagnostics.sorted()));
    }

    /** Every page and guide, rendered. */
    public static List<Article> articles(Project project, Cache cache, Diagnostics diagnostics) {
        Ontology ontology = Catalogs.ontology(project, Kernels.KINDS, cache, diagnostics);
        return render(
                DocsFolder.load(project, cache, diagnostics),
                guides(project, ontology, cache, diagnostics),
                project,
                cache,
                diagnostics);
    }

    /** Composes and renders the Markdown while another thread loads the metadata, unless it is {@code known}. */
    static LoadedContent content(Project project, Optional<Metadata> known, Cache cache, Diagnostics diagnostics) {
        Diagnostics found = new Diagnostics();
        // Its own Sources records what the metadata alone depends on.
        Project stage = new Project(new Sources(project.sources().root()), project.settings());
        Ontology ontology = known.map(metadata -> metadata.catalog().ontology())
                .orElseGet(() -> Catalogs.ontology(stage, cache, found));
        Background<Metadata> loading =
                Background.start(() -> known.orElseGet(() -> Metadata.load(stage, ontology, cache, found)));
        DocsFolder docs = DocsFolder.load(project, cache, diagnostics);
        WarmUp.await();
        List<ComposedGuide> guides = guides(project, ontology, cache, diagnostics);
        List<Article> articles = render(docs, guides, project, cache, diagnostics);
        Metadata metadata = loading.await();
        diagnostics.addAll(metadata.findings());
        if (metadata.complete()) {
            References.checkSnippets(guides, metadata.catalog(), project, diagnostics);
        }
        if (articles.isEmpty()
                && metadata.catalog().problems().isEmpty()
                && metadata.catalog().roadmaps().isEmpty()
                && !diagnostics.hasErrors()) {
            diagnostics.add(Code.MISSING_FILE
                    .at(
                            Place.of(project.folders().docs()),
                            "there are no pages, patterns or problems in "
                                    + project.sources().root())
                    .withHint("`site init` starts a site, and --root names another folder"));
        }
        return new LoadedContent(metadata, guides, articles, docs.assets());
    }

    static Site plan(
            Project project,
            LoadedContent content,
            Proofs proofs,
            Site.Options options,
            Cache cache,
            Diagnostics diagnostics) {
        Site site = Site.plan(
                project,
                content.metadata().catalog(),
                content.articles(),
                content.assets(),
                proofs,
                options,
                cache,
                diagnostics);
        for (Article article : site.content().markdown()) {
            for (Finding finding : article.rendered().findings()) {
                diagnostics.add(finding.in(article.page().text()));
            }
        }
        return site;
    }

    /** A user's template may fail on one page only, so if there is one, every page is rendered to find out. */
    static void tryTemplates(List<Output> outputs, Project project, Diagnostics diagnostics) {
        if (project.sources().tree(project.folders().templates(), path -> false, diagnostics).stream()
                .anyMatch(file -> file.contains(".ftl"))) {
            Workers.forEach(pages(outputs), page -> diagnostics.attempt(page.content()));
        }
    }

    private static List<Output> pages(List<Output> outputs) {
        return outputs.stream()
                .filter(output -> output.path().endsWith(".html"))
                .toList();
    }

    private static List<ComposedGuide> guides(
            Project project, Ontology ontology, Cache cache, Diagnostics diagnostics) {
        return Guides.compose(
                new PatternFolders(project, cache, diagnostics).loadAll(), project, ontology, cache, diagnostics);
    }

    /** A page that cannot be rendered is reported and left empty, so that links to it are not reported too. */
    private static List<Article> render(
            DocsFolder docs, List<ComposedGuide> guides, Project project, Cache cache, Diagnostics diagnostics) {
        boolean sanitize = project.settings().site().sanitizeHtml();
        Optional<MkDocsSlugs> slugs = MkDocsSlugs.of(project.settings().mkdocs());
        Vault vault = project.settings().vault();
        String settings = Digest.of("markdown", sanitize, slugs, vault);
        Function<Page, Article> render = page -> {
            RenderOptions options = new RenderOptions(sanitize, page.front().markmap(), slugs, vault);
            String digest = Digest.of(settings + options.mindMap() + page.text().digest());
            Rendered rendered = diagnostics
                    .attempt(() -> cache.get(Rendered.class, digest, () -> Markdown.render(page.text(), options)))
                    .orElseGet(() -> Markdown.render(Text.of(page.path(), 1, ""), sanitize));
            return new Article(page, rendered, digest);
        };
        List<Article> articles = Workers.map(Pages.gather(docs.pages(), guides, project, cache, diagnostics), render);
        List<Article> withFiles =
                new SolutionFiles(project, cache, diagnostics).attach(articles, docs.assets(), render);
        return TagIndex.fill(MissingTitles.fill(withFiles, project), project, render);
    }
}
