package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.compose.Rewrite;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.model.Catalog;
import io.patterndocs.pipeline.Composition;
import io.patterndocs.scaffold.NewProblem;
import io.patterndocs.scaffold.Scaffolded;
import io.patterndocs.source.Catalogs;
import io.patterndocs.source.Project;
import io.patterndocs.source.Projects;
import java.util.List;
import java.util.Optional;

/** A command that writes new files, then composes the guides that they belong to. */
abstract class ScaffoldCommand extends ProjectCommand {
    ScaffoldCommand(Terminal terminal) {
        super(terminal);
    }

    /** Loads the metadata. Throws a {@link Fault} on any error, since a scaffold must know what already exists. */
    final Catalog catalog(Project project, Cache cache) {
        Diagnostics found = new Diagnostics();
        Catalog catalog = Catalogs.load(project, Catalogs.ontology(project, cache, found), cache, found);
        found.sorted().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .forEach(diagnostics::add);
        diagnostics.stopAtError();
        return catalog;
    }

    final void list(Scaffolded done) {
        done.created().forEach(file -> terminal.out().println("created   " + file));
        done.extended().forEach(file -> terminal.out().println("added to  " + file));
        done.kept().forEach(file -> terminal.out().println("kept      " + file));
    }

    /** Composes guides, and ignores faults: the scaffold has succeeded, and {@code patterndocs} will report them. */
    final void compose(Optional<String> pattern) {
        Diagnostics found = new Diagnostics();
        Cache cache = Cache.inMemory();
        Project project = Projects.load(sources(), cache, found);
        List<Rewrite> rewrites = new Composition(project, pattern, cache, found).rewrites();
        if (!found.hasErrors()) {
            Composition.write(rewrites, project).forEach(file -> terminal.out().println("composed  " + file));
        }
    }

    final NewProblem problem(String number, String slug) {
        return NewProblem.parse(number.strip(), slug.strip())
                .orElseThrow(() -> usage("a problem is a number and a slug, such as 78 and subsets, not \"" + number
                        + "\" and \"" + slug + "\""));
    }

    @Override
    final void report(List<Diagnostic> findings) {
        super.report(findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList());
    }
}
