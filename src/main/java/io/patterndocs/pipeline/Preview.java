package io.patterndocs.pipeline;

import io.patterndocs.cache.Cache;
import io.patterndocs.check.LinkCheck;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.model.Proofs;
import io.patterndocs.publish.Output;
import io.patterndocs.samples.Verifier;
import io.patterndocs.site.Site;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.Projects;
import io.patterndocs.source.Sources;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Builds one project again and again in memory, redoing only what a change can have touched. */
public final class Preview {
    private final boolean verify;
    private Sources sources;
    private Cache cache;
    private Cache tests;
    private Optional<Metadata> metadata = Optional.empty();
    private List<String> folders = List.of("");
    private Set<String> included = Set.of();
    private boolean failing;
    private boolean templatesTried;

    public Preview(Sources sources, boolean verify, Cache cache, Cache tests) {
        this.sources = sources;
        this.verify = verify;
        this.cache = cache;
        this.tests = tests;
    }

    /** Whether a change to this path, from the root, can matter. An empty path stands for any. */
    public boolean dependsOn(String path) {
        return failing
                || Names.isMarkdown(path)
                || Names.hasExtension(path, ".py")
                || included.contains(path)
                || Stream.concat(folders.stream(), Projects.SETTINGS_FILES.stream())
                        .anyMatch(source -> Names.within(source, path) || Names.within(path, source));
    }

    /**
     * Returns the findings. If the sources have no error, {@code show} gets the site as soon as it is planned, before
     * its links are checked; a sample that fails only loses its badge.
     */
    public List<Diagnostic> rebuild(Set<String> changed, Consumer<List<Output>> show) {
        Diagnostics diagnostics = new Diagnostics();
        // A saved page changes neither the metadata nor whether the templates work. A new or deleted one may.
        if (!included.containsAll(changed)
                || !changed.stream().allMatch(path -> Names.isMarkdown(path) && sources.isFile(path))) {
            metadata = Optional.empty();
            templatesTried = false;
            sources = sources.afterAnyChange();
        } else {
            sources = sources.afterSaving(changed);
        }
        try {
            build(show, diagnostics);
        } catch (Fault fault) {
            diagnostics.add(fault.diagnostic());
        }
        failing = diagnostics.hasErrors();
        return diagnostics.sorted();
    }

    private void build(Consumer<List<Output>> show, Diagnostics diagnostics) {
        Project project = Projects.load(sources, cache, diagnostics);
        diagnostics.stopAtError();
        folders = project.folders().sources();
        LoadedContent content = Pipeline.content(project, metadata, cache, diagnostics);
        metadata = Optional.of(content.metadata());
        included = new HashSet<>();
        content.articles().forEach(article -> article.page().text().runs().forEach(run -> included.add(run.file())));
        diagnostics.stopAtError();
        Diagnostics failures = new Diagnostics();
        Proofs proofs = verify ? Verifier.verify(project, content.articles(), tests, failures) : Proofs.NONE;
        Site site = Pipeline.plan(project, content, proofs, new Site.Options(false, true), cache, diagnostics);
        List<Output> outputs = site.outputs();
        if (!templatesTried) {
            Pipeline.tryTemplates(outputs, project, diagnostics);
        }
        diagnostics.stopAtError();
        templatesTried = true;
        show.accept(outputs);
        diagnostics.addAll(failures.sorted());
        LinkCheck.run(site, diagnostics);
        cache = cache.next();
        tests = tests.next();
    }
}
