package io.patterndocs.scaffold;

import io.patterndocs.compose.Kernels;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Kind;
import io.patterndocs.model.PatternFolder;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Settings;
import io.patterndocs.model.Term;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.PythonSymbols;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The files of one problem: metadata, solution, generator, a case, and a snippet in its pattern.
 *
 * @param id with at least four digits
 */
public record NewProblem(String id, Slug slug) {

    /** The pattern that a problem joins; {@code term} and {@code roadmap} may be empty. */
    record Home(String folder, String kernel, String term, String roadmap) {}

    /** Empty unless the number is one and the slug is well formed. */
    public static Optional<NewProblem> parse(String number, String slug) {
        return number.matches("[0-9]{1,9}")
                ? Slug.parse(slug).map(parsed -> new NewProblem(Problem.idOf(number), parsed))
                : Optional.empty();
    }

    public Scaffolded write(Project project, Catalog catalog, Optional<PatternFolder> pattern) {
        PendingFiles files =
                new PendingFiles(project.sources(), project.folders().templates());
        addTo(files, project, catalog, pattern.map(joined -> {
            String kernel = Kernels.resolve(joined, project.settings(), catalog.ontology(), new Diagnostics());
            String term = catalog.ontology()
                    .find(Kind.PATTERNS, joined.name() + "_base")
                    .map(Term::id)
                    .orElse("");
            return new Home(
                    joined.folder(),
                    catalog.ontology()
                            .find(Kind.API_KERNELS, kernel)
                            .map(Term::id)
                            .orElse(""),
                    term,
                    addStep(files, project, catalog, joined.name() + "_path", term));
        }));
        if (files.isEmpty()) {
            String file = catalog.problem(id)
                    .map(problem -> problem.place().file())
                    .orElse(project.folders().problems());
            throw new Fault(
                    Code.WOULD_OVERWRITE.at(Place.of(file), "problem " + id + " already exists; nothing was written"));
        }
        return files.write();
    }

    /** Adds the problem to a roadmap that is a plain list of {@code [[steps]]}, and returns its id if it is one. */
    private String addStep(PendingFiles files, Project project, Catalog catalog, String name, String term) {
        for (Roadmap roadmap : catalog.roadmaps()) {
            String file = roadmap.place().file();
            List<String> steps = roadmap.steps().stream()
                    .map(step -> Problem.idOf(step.problem().id()))
                    .toList();
            if (roadmap.id().equals(name)
                    && (steps.isEmpty()
                            ? !project.sources().text(file).matches("(?s).*\\bsteps\\s*=.*")
                            : project.sources().text(file).contains("[[steps]]"))) {
                if (!steps.contains(id)) {
                    String previous =
                            steps.isEmpty() || !steps.get(steps.size() - 1).matches("\\w+")
                                    ? ""
                                    : "\"" + steps.get(steps.size() - 1) + "\"";
                    files.append(
                            file, "pattern/step.toml", Map.of("id", id, "pattern", term, "prerequisite", previous));
                }
                return name;
            }
        }
        return "";
    }

    /** Adds the problem's files. A problem that already exists keeps its name and its files. */
    void addTo(PendingFiles files, Project project, Catalog catalog, Optional<Home> home) {
        Settings.Folders folders = project.folders();
        Optional<Problem> known = catalog.problem(id);
        Optional<String> script = known.map(Problem::script)
                .filter(path -> !path.isEmpty())
                .or(() -> project.solutionCatalog().script(id));
        String stem = script.map(Names::stem).or(() -> known.map(Problem::stem)).orElse(id + "_" + slug.snake());
        Map<String, String> variables = new HashMap<>(Map.of(
                "id", id, "number", Problem.number(id), "stem", stem, "slug", slug.kebab(), "title", slug.title()));
        String method = slug.pascal();
        variables.put(
                "method",
                Character.isDigit(method.charAt(0)) || !slug.snake().contains("_")
                        ? "solve" + method
                        : slug.snake().split("_", -1)[0]
                                + method.substring(slug.snake().indexOf('_')));
        variables.put("kernels", list(home.map(Home::kernel)));
        variables.put("patterns", list(home.map(Home::term)));
        variables.put("roadmaps", list(home.map(Home::roadmap)));
        files.create(
                known.map(problem -> problem.place().file()).orElse(Names.join(folders.problems(), stem + ".toml")),
                "problem/problem.toml",
                variables);
        files.create(script.orElse(Names.join(folders.solutions(), stem + ".py")), "problem/solution.py", variables);
        // The placeholder case and generator work only with the placeholder solution.
        if (script.isEmpty()) {
            files.create(Names.join(folders.generators(), stem + ".py"), "problem/generator.py", variables);
            if (numbered(project, folders.tests(), ".in").isEmpty()) {
                files.create(Names.join(folders.tests(), stem + "_1.in"), "problem/case.in", variables);
                files.create(Names.join(folders.tests(), stem + "_1.out"), "problem/case.out", variables);
            }
        }
        variables.put(
                "include",
                script.isEmpty()
                        ? stem + "::Solution"
                        : stem + shownClass(project.sources().text(script.get())));
        home.ifPresent(joined -> files.create(
                numbered(project, joined.folder(), ".md")
                        .orElse(joined.folder() + "/" + id + "-" + slug.kebab() + ".md"),
                "problem/snippet.md",
                variables));
    }

    private Optional<String> numbered(Project project, String folder, String extension) {
        return project.sources().files(folder).stream()
                .filter(file -> Names.hasExtension(file, extension)
                        && Problem.idOf(Names.stem(file)).equals(id))
                .findFirst();
    }

    private static String shownClass(String script) {
        return new PythonSymbols(script)
                .names().stream()
                        .filter(name -> name.startsWith("Solution"))
                        .findFirst()
                        .map(name -> "::" + name)
                        .orElse("");
    }

    private static String list(Optional<String> item) {
        return item.filter(text -> !text.isEmpty())
                .map(text -> "[\"" + text + "\"]")
                .orElse("[]");
    }
}
