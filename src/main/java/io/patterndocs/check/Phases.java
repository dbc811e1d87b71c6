package io.patterndocs.check;

import io.patterndocs.compose.ComposedGuide;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Term;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.internal.snippets.SnippetProblems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The eight phases of adding a pattern, and how far one pattern has come in each. */
public final class Phases {
    private static final int WANTED_CASES = 5;

    private final Project project;
    private final Catalog catalog;
    private final ComposedGuide composed;
    private final List<Diagnostic> findings;
    private final Set<String> files = new HashSet<>();
    private final Map<String, String> stems = new LinkedHashMap<>();

    /** A phase and what is left to do in it, which is nothing once it is done. */
    public record Phase(String name, List<String> missing) {}

    /** A pattern's phases, and the files that belong to it. */
    public record Progress(List<Phase> phases, Set<String> files) {}

    private Phases(ComposedGuide composed, Project project, Catalog catalog, List<Diagnostic> findings) {
        this.project = project;
        this.catalog = catalog;
        this.composed = composed;
        this.findings = findings;
        new SnippetProblems(project, catalog).in(composed.page()).forEach(match -> stems.put(match.id(), match.stem()));
    }

    /** Unwritten parts and stale guides are taken from the whole project's findings. */
    public static Progress of(
            ComposedGuide guide, List<Article> site, Project project, Catalog catalog, List<Diagnostic> findings) {
        Phases pattern = new Phases(guide, project, catalog, findings);
        boolean onSite = site.stream()
                .anyMatch(article -> article.page().guide().isPresent()
                        && article.page().path().equals(guide.page().path()));
        List<Phase> phases = List.of(
                new Phase("Snippets", pattern.snippets()),
                new Phase("Guide and intuition page", pattern.pages()),
                new Phase("Solutions", pattern.scripts(project.folders().solutions())),
                new Phase("Generators", pattern.scripts(project.folders().generators())),
                new Phase("Cases", pattern.cases()),
                new Phase("Problem metadata", pattern.metadata()),
                new Phase("Ontology and roadmap", pattern.ontology()),
                new Phase(
                        "Navigation",
                        onSite
                                ? List.of()
                                : List.of(guide.file()
                                        + " is excluded from the site, or a page that a person wrote has its place")));
        return new Progress(phases, pattern.files);
    }

    private List<String> snippets() {
        List<String> own = project.sources().files(Names.parent(composed.guide().header()));
        List<String> missing = need(own);
        if (stems.isEmpty()) {
            missing.add("no snippet is named after a problem, as 0078-subsets.md is");
        }
        return missing;
    }

    private List<String> pages() {
        List<String> missing = need(List.of(
                composed.file(),
                Names.join(project.folders().guides(), composed.guide().pattern() + "/intuition.md")));
        if (project.sources().isFile(composed.file())
                && has(Code.STALE_GUIDE, composed.guide().header())) {
            missing.add(composed.file() + " is out of date: run `patterndocs`");
        }
        return missing;
    }

    private List<String> scripts(String folder) {
        return need(stems.values().stream()
                .map(stem -> Names.join(folder, stem + ".py"))
                .toList());
    }

    private List<String> cases() {
        List<String> all = project.sources().files(project.folders().tests());
        List<String> missing = new ArrayList<>();
        for (String stem : stems.values()) {
            Pattern name = Pattern.compile(Pattern.quote(stem) + "_\\d+");
            List<String> own = all.stream()
                    .filter(file -> name.matcher(Names.stem(file)).matches())
                    .toList();
            files.addAll(own);
            boolean judged = project.sources()
                    .excerptable(Names.join(project.folders().solutions(), stem + ".py"))
                    .orElse("")
                    .contains("JUDGE_FUNC");
            List<String> answered = own.stream()
                    .filter(file -> Names.hasExtension(file, ".out"))
                    .map(Names::stem)
                    .toList();
            long count = own.stream()
                    .filter(file -> Names.hasExtension(file, ".in") && (judged || answered.contains(Names.stem(file))))
                    .count();
            if (count < WANTED_CASES) {
                missing.add(stem + " has " + count + " of " + WANTED_CASES + " cases with answers in "
                        + project.folders().tests());
            }
        }
        return missing;
    }

    private List<String> metadata() {
        return need(stems.entrySet().stream()
                .map(entry -> catalog.problem(entry.getKey())
                        .map(problem -> problem.place().file())
                        .orElse(Names.join(project.folders().problems(), entry.getValue() + ".toml")))
                .toList());
    }

    private List<String> ontology() {
        String kernel = composed.guide().kernel();
        List<Term> terms = new ArrayList<>(catalog.ontology().terms(Kind.PATTERNS).stream()
                .filter(term -> names(term.kernel(), kernel))
                .toList());
        List<Roadmap> roadmaps = catalog.roadmaps().stream()
                .filter(roadmap -> names(roadmap.kernel(), kernel)
                        || roadmap.id().startsWith(composed.guide().pattern() + "_"))
                .toList();
        List<String> missing =
                need(roadmaps.stream().map(roadmap -> roadmap.place().file()).toList());
        if (roadmaps.isEmpty()) {
            missing.add("no file in " + project.folders().roadmaps() + " has api_kernel = \"" + kernel + "\"");
        }
        Set<String> unplaced = new TreeSet<>(stems.keySet());
        catalog.roadmaps()
                .forEach(roadmap -> roadmap.steps()
                        .forEach(step ->
                                unplaced.remove(Problem.idOf(step.problem().id()))));
        unplaced.forEach(id -> missing.add("problem " + id + " is in no roadmap"));
        if (terms.isEmpty()) {
            missing.add("no pattern in the ontology has api_kernel = \"" + kernel + "\"");
        }
        catalog.ontology()
                .find(Kind.API_KERNELS, kernel)
                .ifPresentOrElse(terms::add, () -> missing.add("the kernel " + kernel + " is not in the ontology"));
        roadmaps.forEach(
                roadmap -> catalog.ontology().find(Kind.ROADMAPS, roadmap.id()).ifPresent(terms::add));
        terms.stream()
                .filter(term -> term.summary().contains(Unwritten.MARK))
                .forEach(term -> missing.add(term.place().file() + " has no summary of " + term.id() + " yet"));
        return missing;
    }

    private static boolean names(Optional<Ref> ref, String kernel) {
        return ref.isPresent() && Ontology.key(ref.get().id()).equals(Ontology.key(kernel));
    }

    private List<String> need(List<String> needed) {
        files.addAll(needed);
        List<String> missing = new ArrayList<>();
        for (String file : needed) {
            if (!project.sources().isFile(file)) {
                missing.add(file + " is missing");
            } else if (project.sources()
                    .excerptable(file)
                    .filter(String::isBlank)
                    .isPresent()) {
                missing.add(file + " is empty");
            } else if (has(Code.UNWRITTEN, file)) {
                missing.add(file + " has parts still to write");
            }
        }
        return missing;
    }

    private boolean has(Code code, String file) {
        return findings.stream()
                .anyMatch(finding ->
                        finding.code() == code && finding.place().file().equals(file));
    }
}
