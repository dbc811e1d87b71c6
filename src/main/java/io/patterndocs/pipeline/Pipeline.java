package io.patterndocs.pipeline;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.compose.ComposedGuide;
import io.patterndocs.compose.Guides;
import io.patterndocs.compose.Kernels;
import io.patterndocs.compose.Pages;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Markdown;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Page;
import io.patterndocs.model.Text;
import io.patterndocs.parallel.Workers;
import io.patterndocs.source.Catalogs;
import io.patterndocs.source.DocsFolder;
import io.patterndocs.source.PatternFolders;
import io.patterndocs.source.Project;
import java.util.List;

/** Calls the stages in order. */
public final class Pipeline {
    private Pipeline() {}

    /** Every page and guide, rendered. */
    public static List<Article> articles(Project project, Cache cache, Diagnostics diagnostics) {
        Ontology ontology = Catalogs.ontology(project, Kernels.KINDS, cache, diagnostics);
        List<ComposedGuide> guides = Guides.compose(
                new PatternFolders(project, cache, diagnostics).loadAll(), project, ontology, cache, diagnostics);
        return render(
                Pages.gather(DocsFolder.load(project, cache, diagnostics).pages(), guides, project, diagnostics),
                project,
                cache,
                diagnostics);
    }

    private static List<Article> render(List<Page> pages, Project project, Cache cache, Diagnostics diagnostics) {
        boolean sanitize = project.settings().site().sanitizeHtml();
        return Workers.map(
                pages,
                page -> new Article(
                        page,
                        diagnostics
                                .attempt(() -> cache.get(
                                        Rendered.class,
                                        Digest.of(
                                                "markdown",
                                                sanitize,
                                                page.text().content()),
                                        () -> Markdown.render(page.text(), sanitize)))
                                .orElseGet(() -> Markdown.render(Text.of(page.path(), 1, ""), sanitize))));
    }
}
