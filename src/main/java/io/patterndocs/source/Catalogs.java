package io.patterndocs.source;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Term;
import io.patterndocs.source.internal.metadata.ProblemReader;
import io.patterndocs.source.internal.metadata.RoadmapReader;
import io.patterndocs.source.internal.metadata.TermsReader;
import java.util.ArrayList;
import java.util.List;

/** Loads a project's metadata. A file that cannot be read is reported and left out. */
public final class Catalogs {
    private Catalogs() {}

    public static Ontology ontology(Project project, Cache cache, Diagnostics diagnostics) {
        return ontology(project, List.of(Kind.values()), cache, diagnostics);
    }

    /** Only the given vocabularies. */
    public static Ontology ontology(Project project, List<Kind> kinds, Cache cache, Diagnostics diagnostics) {
        CachedReader reader = new CachedReader(project.sources(), cache, diagnostics);
        List<String> files = reader.files(project.folders().ontology(), ".toml");
        List<Term> terms = new ArrayList<>();
        for (Kind kind : kinds) {
            for (String file : files) {
                if (Names.stem(file).equalsIgnoreCase(kind.id())) {
                    reader.toml(file, TermsReader.Terms.class, root -> TermsReader.read(kind, root))
                            .ifPresent(read -> terms.addAll(read.terms()));
                }
            }
        }
        return new Ontology(terms);
    }

    public static Catalog load(Project project, Ontology ontology, Cache cache, Diagnostics diagnostics) {
        CachedReader reader = new CachedReader(project.sources(), cache, diagnostics);
        SolutionsReader scripts = new SolutionsReader(reader, project.folders().solutions());
        List<Problem> problems = new ArrayList<>();
        for (String file : reader.files(project.folders().problems(), ".toml")) {
            reader.toml(file, Problem.class, ProblemReader::read)
                    .map(scripts::complete)
                    .ifPresent(problems::add);
        }
        List<Roadmap> roadmaps = new ArrayList<>();
        for (String file : reader.files(project.folders().roadmaps(), ".toml")) {
            reader.toml(file, Roadmap.class, RoadmapReader::read).ifPresent(roadmaps::add);
        }
        return new Catalog(ontology, problems, roadmaps, Digest.of(ontology.entries(), reader.digest()));
    }
}
