package io.patterndocs.pipeline;

import io.patterndocs.cache.Cache;
import io.patterndocs.compose.ComposedGuide;
import io.patterndocs.compose.Guides;
import io.patterndocs.compose.Kernels;
import io.patterndocs.compose.Rewrite;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.PatternFolder;
import io.patterndocs.publish.SourceWriter;
import io.patterndocs.source.Catalogs;
import io.patterndocs.source.PatternFolders;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The stages of {@code patterndocs}, for one pattern or all. */
public final class Composition {
    private final Project project;
    private final Cache cache;
    private final Diagnostics diagnostics;
    private final Ontology ontology;
    private final boolean all;
    private final PatternFolders folders;
    private final List<String> names;

    public Composition(Project project, Optional<String> only, Cache cache, Diagnostics diagnostics) {
        this.project = project;
        this.cache = cache;
        this.diagnostics = diagnostics;
        this.ontology = Catalogs.ontology(project, Kernels.KINDS, cache, diagnostics);
        this.all = only.isEmpty();
        this.folders = new PatternFolders(project, cache, diagnostics);
        this.names = all ? folders.names() : List.of(folders.require(only.get()));
    }

    /** Each pattern's kernel, by name. */
    public SortedMap<String, String> kernels() {
        SortedMap<String, String> kernels = new TreeMap<>();
        for (String name : names) {
            folders.loadHeaders(name)
                    .ifPresent(pattern -> kernels.put(
                            name, Kernels.resolve(pattern, project.settings(), ontology, cache, diagnostics)));
        }
        return kernels;
    }

    /** Writes those that are stale, all or none, and returns their paths. */
    public static Set<String> write(List<Rewrite> rewrites, Project project) {
        Map<String, String> texts = new LinkedHashMap<>();
        rewrites.stream().filter(Rewrite::isStale).forEach(rewrite -> texts.put(rewrite.file(), rewrite.after()));
        SourceWriter.write(project.sources(), texts);
        return texts.keySet();
    }

    /** The guides' files, then the READMEs that have a pattern table. */
    public List<Rewrite> rewrites() {
        List<PatternFolder> patterns =
                names.stream().flatMap(name -> folders.load(name).stream()).toList();
        List<ComposedGuide> guides = Guides.compose(patterns, project, ontology, cache, diagnostics);
        List<Rewrite> rewrites = new ArrayList<>(Rewrite.ofGuides(guides, project, diagnostics));
        if (all) {
            rewrites.addAll(Rewrite.ofTables(() -> guides, project, diagnostics));
            return rewrites;
        }
        // A table lists every pattern. An error in another pattern is not reported here, but its row would be missing,
        // so the tables are then left unchanged.
        Diagnostics others = new Diagnostics();
        List<Rewrite> tables = Rewrite.ofTables(
                () -> Guides.compose(
                        new PatternFolders(project, cache, others).loadAll(), project, ontology, cache, others),
                project,
                diagnostics);
        rewrites.addAll(others.hasErrors() ? List.of() : tables);
        return rewrites;
    }
}
