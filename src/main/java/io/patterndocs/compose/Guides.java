package io.patterndocs.compose;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Page;
import io.patterndocs.model.PatternFolder;
import io.patterndocs.model.Settings;
import io.patterndocs.parallel.Workers;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Composes a project's guides. */
public final class Guides {
    private Guides() {}

    private record Composed(Page page, List<Diagnostic> findings) {}

    /** Of two patterns that name one file, the second is reported and left out. */
    public static List<ComposedGuide> compose(
            List<PatternFolder> patterns, Project project, Ontology ontology, Cache cache, Diagnostics diagnostics) {
        Map<String, String> owners = new HashMap<>();
        List<PatternFolder> distinct = new ArrayList<>();
        for (PatternFolder pattern : patterns) {
            String owner = owners.putIfAbsent(pattern.output().toLowerCase(Locale.ROOT), pattern.name());
            if (owner == null) {
                distinct.add(pattern);
            } else {
                diagnostics.add(Code.WOULD_OVERWRITE
                        .at(
                                Place.of(pattern.folder() + "/_config.toml"),
                                "the guides of \"" + owner + "\" and \"" + pattern.name() + "\" would both be "
                                        + pattern.output())
                        .withHint("give one another [output]"));
            }
        }
        return Workers.map(
                distinct,
                pattern -> new ComposedGuide(pattern.output(), page(pattern, project, ontology, cache, diagnostics)));
    }

    private static Page page(
            PatternFolder pattern, Project project, Ontology ontology, Cache cache, Diagnostics diagnostics) {
        Settings settings = project.settings();
        String kernel = Kernels.resolve(pattern, settings, ontology, cache, diagnostics);
        String key = Digest.of(
                "guide",
                pattern,
                kernel,
                settings.site().title(),
                settings.compose().nestProblems(),
                settings.folders(),
                settings.vault(),
                Includes.mayOccurAnywhere(project));
        Composed composed = cache.find(Composed.class, key).orElseGet(() -> {
            Diagnostics found = new Diagnostics();
            SnippetEditor snippets = new SnippetEditor(project, pattern.output(), found);
            Composed made = new Composed(Composer.compose(pattern, kernel, snippets, project), found.sorted());
            if (!snippets.lookedAtFiles()) {
                cache.put(key, made);
            }
            return made;
        });
        diagnostics.addAll(composed.findings());
        return composed.page();
    }
}
