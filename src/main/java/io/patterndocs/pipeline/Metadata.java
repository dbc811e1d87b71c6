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
 * The catalog and what is wrong with it, kept together so that the preview can skip both while only Markdown changes.
 *
 * @param whole whether every file could be read; if not, a missing reference proves nothing
 */
record Metadata(Catalog catalog, boolean whole, List<Diagnostic> findings) {

    private record Checked(List<Diagnostic> findings) {}

    /** @param found what loading the ontology found, to which the rest is added */
    static Metadata load(Project project, Ontology ontology, Cache cache, Diagnostics found) {
        Catalog catalog = Catalogs.load(project, ontology, cache, found);
        boolean whole = !found.hasErrors();
        if (whole) {
            found.addAll(cache.get(Checked.class, Digest.of("references", catalog.digest(), project.folders()), () -> {
                        Diagnostics references = new Diagnostics();
                        References.check(catalog, project, references);
                        return new Checked(references.sorted());
                    })
                    .findings());
            References.checkFiles(catalog, project.sources(), found);
        }
        return new Metadata(catalog, whole, found.sorted());
    }
}
