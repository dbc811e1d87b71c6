package io.patterndocs.check;

import io.patterndocs.compose.ComposedGuide;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Solution;
import io.patterndocs.model.Term;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.Projects;
import io.patterndocs.source.Sources;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that what the metadata names exists. A vocabulary that the project does not keep at all is not checked. */
public final class References {
    private final Catalog catalog;
    private final Project project;
    private final Diagnostics diagnostics;
    private final Map<Kind, Set<String>> vocabularies = new EnumMap<>(Kind.class);
    private final Map<String, String> hints = new HashMap<>();

    private References(Catalog catalog, Project project, Diagnostics diagnostics) {
        this.catalog = catalog;
        this.project = project;
        this.diagnostics = diagnostics;
    }

    public static void check(Catalog catalog, Project project, Diagnostics diagnostics) {
        References references = new References(catalog, project, diagnostics);
        catalog.ontology().entries().forEach(references::term);
        catalog.problems().forEach(references::problem);
        catalog.roadmaps().forEach(references::roadmap);
        DuplicateIdCheck.check(catalog, diagnostics);
        CycleCheck.check(catalog, diagnostics);
    }

    /** Checks the paths under {@code [files]}, which alone depend on more than the catalog. */
    public static void checkFiles(Catalog catalog, Sources sources, Diagnostics diagnostics) {
        for (Problem problem : catalog.problems()) {
            for (Ref file : problem.files()) {
                String path = Names.join("", file.id());
                if (!path.equals(problem.script()) && !sources.isFile(path) && !sources.isFolder(path)) {
                    diagnostics.add(Code.MISSING_FILE.at(
                            file.place(), "[files] names \"" + file.id() + "\", which does not exist"));
                }
            }
        }
    }

    /** Checks the patterns that site.toml names, and the problems that snippets are named after. */
    public static void checkSnippets(
            List<ComposedGuide> guides, Catalog catalog, Project project, Diagnostics diagnostics) {
        References references = new References(catalog, project, diagnostics);
        List<String> names = project.sources().folders(project.folders().patterns()).stream()
                .map(Names::fileName)
                .toList();
        project.settings().compose().kernelMapping().forEach((name, kernel) -> {
            if (kernel.place().file().equals(Projects.SITE_TOML) && !names.contains(name)) {
                diagnostics.add(Code.UNKNOWN_SETTING
                        .at(kernel.place(), "there is no pattern named \"" + name + "\"")
                        .suggesting(name, names));
            }
        });
        for (ComposedGuide guide : guides) {
            for (Guide.Part part : guide.guide().parts()) {
                if (!part.problem().isEmpty()) {
                    references.named(new Ref(part.problem(), Place.of(part.file())));
                }
            }
        }
    }

    private void term(Term term) {
        term.parent().ifPresent(parent -> tag(term.kind(), parent));
        term.kernel().ifPresent(kernel -> tag(Kind.API_KERNELS, kernel));
    }

    private void problem(Problem problem) {
        problem.allTags().forEach(tag -> tag(tag.kind(), new Ref(tag.id(), tag.place())));
        problem.lineage().baseForKernel().ifPresent(kernel -> tag(Kind.API_KERNELS, kernel));
        problem.related().forEach(this::named);
        problem.lineage().parents().forEach(this::named);
        problem.lineage().derived().forEach(this::named);
        problem.solutions().forEach(solution -> solution.basedOn().forEach(base -> base(base, problem)));
    }

    /** A solution varies from a key of its own problem, from another problem, or from {@code problem#key}. */
    private void base(Ref base, Problem own) {
        int hash = base.id().indexOf('#');
        if (hash < 0 && !Character.isDigit(base.id().charAt(0))) {
            key(base.id(), own, base.place());
        } else if (hash == 0) {
            key(base.id().substring(1), own, base.place());
        } else {
            named(base);
            catalog.problem(base.id())
                    .filter(other -> hash > 0)
                    .ifPresent(other -> key(base.id().substring(hash + 1), other, base.place()));
        }
    }

    private void key(String key, Problem problem, Place place) {
        List<String> keys = problem.solutions().stream().map(Solution::key).toList();
        if (!keys.contains(key)) {
            diagnostics.add(Code.UNKNOWN_SOLUTION
                    .at(place, problem.stem() + " has no solution \"" + key + "\"")
                    .suggesting(key, keys));
        }
    }

    private void roadmap(Roadmap roadmap) {
        roadmap.kernel().ifPresent(kernel -> tag(Kind.API_KERNELS, kernel));
        roadmap.stages().forEach(stage -> stage.pattern().ifPresent(pattern -> tag(Kind.PATTERNS, pattern)));
        for (Roadmap.Step step : roadmap.steps()) {
            named(step.problem());
            step.pattern().ifPresent(pattern -> tag(Kind.PATTERNS, pattern));
            step.prerequisites().forEach(this::named);
        }
    }

    private void named(Ref problem) {
        if (!catalog.problems().isEmpty() && catalog.problem(problem.id()).isEmpty()) {
            String id = Problem.idOf(problem.id());
            Diagnostic unknown = Code.UNKNOWN_PROBLEM.at(
                    problem.place(),
                    "problem " + id + " has no file in " + project.folders().problems());
            boolean number = id.chars().allMatch(Character::isDigit);
            diagnostics.add(
                    number
                            ? unknown.withHint("`site new problem " + id + " SLUG` starts one")
                            : unknown.suggesting(
                                    id,
                                    catalog.problems().stream()
                                            .map(Problem::stem)
                                            .toList()));
        }
    }

    private void tag(Kind kind, Ref use) {
        Set<String> known = vocabularies.computeIfAbsent(kind, this::vocabulary);
        if (known.isEmpty()
                || known.contains(use.id())
                || catalog.ontology().find(kind, use.id()).isPresent()) {
            return;
        }
        Code code = kind == Kind.API_KERNELS
                ? Code.UNKNOWN_KERNEL
                : kind == Kind.ROADMAPS ? Code.UNKNOWN_ROADMAP : Code.UNKNOWN_TAG;
        Diagnostic unknown =
                code.at(use.place(), "the " + kind.noun() + " \"" + use.id() + "\" is not in the ontology");
        String hint = hints.computeIfAbsent(
                unknown.message(),
                message -> unknown.withHint(
                                "add it to " + Names.join(project.folders().ontology(), kind.id() + ".toml"))
                        .suggesting(use.id(), known)
                        .hint());
        diagnostics.add(unknown.withHint(hint));
    }

    private Set<String> vocabulary(Kind kind) {
        Set<String> ids = new HashSet<>();
        catalog.ontology().terms(kind).forEach(term -> ids.add(term.id()));
        if (kind == Kind.ROADMAPS) {
            catalog.roadmaps().forEach(roadmap -> ids.add(roadmap.id()));
        }
        return ids;
    }
}
