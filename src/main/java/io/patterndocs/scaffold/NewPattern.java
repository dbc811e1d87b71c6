package io.patterndocs.scaffold;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Settings;
import io.patterndocs.model.Term;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The files of one pattern, through all its phases.
 *
 * @param kernel its kernel's id, if not its name in PascalCase
 */
public record NewPattern(Slug name, Optional<String> kernel, List<NewProblem> problems) {

    public Scaffolded write(Project project, Catalog catalog) {
        Settings.Folders folders = project.folders();
        String folder = Names.join(folders.patterns(), name.snake());
        if (!project.sources().files(folder).isEmpty()) {
            throw new Fault(Code.WOULD_OVERWRITE
                    .at(Place.of(folder), "the pattern \"" + name.snake() + "\" already exists; nothing was written")
                    .withHint("`site new problem ID SLUG --pattern " + name.snake() + "` adds a problem to it"));
        }
        String wanted = kernel.orElse(name.pascal());
        String kernelId =
                catalog.ontology().find(Kind.API_KERNELS, wanted).map(Term::id).orElse(wanted);
        NewProblem.Home home = new NewProblem.Home(folder, kernelId, name.snake() + "_base", name.snake() + "_path");
        Map<String, String> variables = new HashMap<>(Map.of(
                "name",
                name.snake(),
                "title",
                name.title(),
                "kernel",
                kernelId,
                "pattern",
                home.term(),
                "roadmap",
                home.roadmap()));
        PendingFiles files = new PendingFiles(project.sources(), folders.templates());
        for (String file : List.of("_config.toml", "_header.md", "_comparison.md", "_decision.md", "_templates.md")) {
            files.create(folder + "/" + file, "pattern/" + file, variables);
        }
        files.create(Names.join(folders.guides(), name.snake() + "/intuition.md"), "pattern/intuition.md", variables);
        StringBuilder steps = new StringBuilder();
        String previous = "";
        for (NewProblem problem : problems) {
            problem.addTo(files, project, catalog, Optional.of(home));
            steps.append('\n')
                    .append(files.render(
                            "pattern/step.toml",
                            Map.of("id", problem.id(), "pattern", home.term(), "prerequisite", previous)));
            previous = "\"" + problem.id() + "\"";
        }
        variables.put("steps", steps.toString().stripTrailing());
        if (catalog.roadmaps().stream().noneMatch(roadmap -> roadmap.id().equals(home.roadmap()))) {
            files.create(Names.join(folders.roadmaps(), home.roadmap() + ".toml"), "pattern/roadmap.toml", variables);
        }
        new TreeMap<>(Map.of(Kind.API_KERNELS, kernelId, Kind.PATTERNS, home.term(), Kind.ROADMAPS, home.roadmap()))
                .forEach((kind, id) -> {
                    if (catalog.ontology().find(kind, id).isEmpty()) {
                        files.append(ontologyFile(kind, project), "ontology/" + kind.id() + ".toml", variables);
                    }
                });
        return files.write();
    }

    private static String ontologyFile(Kind kind, Project project) {
        String usual = Names.join(project.folders().ontology(), kind.id() + ".toml");
        String file = project.sources().files(project.folders().ontology()).stream()
                .filter(usual::equalsIgnoreCase)
                .findFirst()
                .orElse(usual);
        if (project.sources().isFile(file)
                && Pattern.compile("(?m)^\\s*" + kind.id() + "\\s*=")
                        .matcher(project.sources().text(file))
                        .find()) {
            throw new Fault(Code.BAD_VALUE
                    .at(Place.of(file), "an entry cannot be added after an inline array; nothing was written")
                    .withHint("write the entries as [[" + kind.id() + "]] tables"));
        }
        return file;
    }
}
