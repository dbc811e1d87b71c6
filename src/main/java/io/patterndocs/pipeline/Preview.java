package io.patterndocs.pipeline;

import io.patterndocs.cache.Cache;
import io.patterndocs.check.LinkCheck;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.internal.practice.PracticeCases;
import io.patterndocs.model.Proofs;
import io.patterndocs.model.internal.Overrides;
import io.patterndocs.publish.Output;
import io.patterndocs.samples.Verifier;
import io.patterndocs.site.Site;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.Projects;
import io.patterndocs.source.Sources;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Builds one project again and again in memory, redoing only what a change can have touched. */
public final class Preview {
    private final boolean verify;
    private volatile Sources sources;
    private Cache cache;
    private Cache tests;
    private volatile Optional<Metadata> metadata = Optional.empty();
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
        return failing || readers().anyMatch(reader -> reader.dependsOn(path));
    }

    /** Whether a build, or a request for a page, has asked about this path or one below it. */
    public boolean hasRead(String path) {
        return readers().anyMatch(reader -> reader.dependencies().includes(path));
    }

    private Stream<Sources> readers() {
        return Stream.concat(
                Stream.of(sources), metadata.stream().map(it -> it.project().sources()));
    }

    /**
     * Returns the findings. If the sources have no error, {@code show} gets the site as soon as it is planned, before
     * its links are checked; a sample that fails only loses its badge.
     */
    public List<Diagnostic> rebuild(Set<String> changed, Consumer<List<Output>> show) {
        Diagnostics diagnostics = new Diagnostics();
        // Saving an existing page does not change whether the templates work.
        if (changed.stream().allMatch(path -> Names.isMarkdown(path) && sources.isSave(path))) {
            sources = sources.afterSaving(changed);
        } else {
            templatesTried = false;
            sources = sources.afterAnyChange();
        }
        metadata = metadata.filter(it -> changed.stream().noneMatch(it.project().sources()::dependsOn));
        try {
            build(show, diagnostics);
        } catch (Fault fault) {
            diagnostics.add(fault.diagnostic());
        }
        failing = diagnostics.hasErrors();
        return diagnostics.sorted();
    }

    private void build(Consumer<List<Output>> show, Diagnostics diagnostics) {
        Project project = Projects.load(sources, Overrides.PREVIEW, cache, diagnostics);
        diagnostics.stopAtError();
        LoadedContent content = Pipeline.content(
                project, metadata.filter(it -> it.project().settings().equals(project.settings())), cache, diagnostics);
        metadata = Optional.of(content.metadata());
        diagnostics.stopAtError();
        Diagnostics failures = new Diagnostics();
        Proofs proofs = verify
                ? PracticeCases.addTo(Verifier.verify(project, content.articles(), tests, failures), project, tests)
                : Proofs.NONE;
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
