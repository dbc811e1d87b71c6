package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Problem;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.internal.scripts.SolutionCatalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A project's solutions and their cases.
 *
 * @param all by name
 */
public record Scripts(List<Script> all, CaseFolder cases, String folder) {
    /** A Python file in the solutions folder is a solution if it is named {@code <id>_<slug>} or has cases. */
    public static Scripts of(Project project, CaseFolder cases) {
        List<Script> found = new ArrayList<>();
        for (String path : project.solutionCatalog().scripts()) {
            String stem = Names.stem(path);
            if (Character.isDigit(stem.charAt(0)) || cases.hasCases(stem)) {
                found.add(new Script(stem, path, Names.join(project.folders().generators(), stem + ".py")));
            }
        }
        return new Scripts(List.copyOf(found), cases, project.folders().solutions());
    }

    public static Scripts of(Project project) {
        return of(project, new CaseFolder(project.sources(), project.folders().tests()));
    }

    /** A warning for each case file that none of them runs. */
    public List<Diagnostic> strayCases() {
        return cases.strays(all);
    }

    /** The solution of the problem with this stem or id. */
    public Optional<Script> ofProblem(String name) {
        return new SolutionCatalog(all.stream().map(Script::path).toList())
                .script(name)
                .flatMap(path -> all.stream()
                        .filter(script -> script.path().equals(path))
                        .findFirst());
    }

    /**
     * The one solution that a user means by an id, a stem, a file's path, or the start of a stem or slug.
     *
     * @throws Fault if there is none, or more than one
     */
    public Script named(String typed) {
        String name = Names.hasExtension(typed, ".py") ? Names.stem(typed.replace('\\', '/')) : Names.composed(typed);
        List<Predicate<Script>> readings = List.of(
                script -> script.stem().equals(name),
                script -> name.matches("\\d+") && script.id().equals(Problem.idOf(name)),
                script -> (name.startsWith("0") || !name.matches("\\d{1,3}"))
                        && script.stem().startsWith(name),
                script -> slug(script).equals(name),
                script -> script.id().equals(Problem.idOf(name))
                        && slug(script).startsWith(name.substring(name.indexOf('_') + 1)),
                script -> slug(script).startsWith(name));
        for (Predicate<Script> reading : readings) {
            List<Script> found = all.stream().filter(reading).toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (!found.isEmpty()) {
                String some = found.stream().limit(8).map(Script::stem).collect(Collectors.joining(", "));
                throw new Fault(Code.UNKNOWN_NAME
                        .at(Place.of(folder), "\"" + typed + "\" fits " + found.size() + " solutions")
                        .withHint("choose among " + some + (found.size() > 8 ? ", ..." : "")));
            }
        }
        throw new Fault(Code.UNKNOWN_NAME
                .at(Place.of(folder), "there is no solution \"" + typed + "\"")
                .suggesting(name, all.stream().map(Script::stem).toList()));
    }

    private static String slug(Script script) {
        return script.stem().substring(script.stem().indexOf('_') + 1);
    }
}
