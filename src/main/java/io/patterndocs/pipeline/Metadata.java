package io.patterndocs.pipeline;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.check.References;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Ontology;
import io.patterndocs.source.Catalogs;
import io.patterndocs.source.Project;
import java.util.List;

/**
 * The catalog and its diagnostics, which the preview reuses until one of their inputs changes.
 *
 * @param complete whether every file could be read; if not, references are not checked
 * @param project holds the inputs: the settings, and the files that were read
 */
record Metadata(Catalog catalog, boolean complete, List<Diagnostic> findings, Project project) {
    private record Checked(List<Diagnostic> findings) {}

    /** @param found the findings from loading the ontology, to which those of the catalog are added */
    static Metadata load(Project project, Ontology ontology, Cache cache, Diagnostics found) {
        Catalog catalog = Catalogs.load(project, ontology, cache, found);
        boolean complete = !found.hasErrors();
        if (complete) {
            found.addAll(cache.get(Checked.class, Digest.of("references", catalog.digest(), project.folders()), () -> {
                        Diagnostics references = new Diagnostics();
                        References.check(catalog, project, references);
                        return new Checked(references.sorted());
                    })
                    .findings());
            References.checkFiles(catalog, project.sources(), found);
        }
        return new Metadata(catalog, complete, found.sorted(), project);
    }
}
