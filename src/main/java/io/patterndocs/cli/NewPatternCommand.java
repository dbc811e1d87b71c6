package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.model.Catalog;
import io.patterndocs.scaffold.NewPattern;
import io.patterndocs.scaffold.NewProblem;
import io.patterndocs.scaffold.Slug;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pattern",
        description =
                "Write a pattern's snippets, intuition page, problems, ontology entries and roadmap, ready to fill in.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  site new pattern line_sweep",
            "  site new pattern bitmask_dp --kernel BitmaskDP --problems 78:subsets,1125:smallest_team"
        })
final class NewPatternCommand extends ScaffoldCommand {
    @Parameters(paramLabel = "NAME", description = "The folder's name, in snake_case.")
    String name = "";

    @Option(names = "--kernel", paramLabel = "ID", description = "Its API kernel. Default: the name in PascalCase.")
    @Nullable
    String kernel;

    @Option(
            names = "--problems",
            split = ",",
            paramLabel = "ID:SLUG",
            description = "Its problems, in teaching order. One that exists needs only its number.")
    List<String> problems = new ArrayList<>();

    NewPatternCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() {
        Slug slug = Slug.parse(name)
                .orElseThrow(
                        () -> usage("a pattern's name is letters and digits joined by _, such as line_sweep, not \""
                                + name + "\""));
        if (kernel != null && Slug.parse(kernel).isEmpty()) {
            throw usage("a kernel's id is letters and digits, such as LineSweep, not \"" + kernel + "\"");
        }
        Cache cache = cache("site", false);
        Project project = project(cache);
        Catalog catalog = catalog(project, cache);
        Map<String, NewProblem> wanted = new LinkedHashMap<>();
        for (String entry : problems) {
            String[] parts = entry.split(":", 2);
            String known = catalog.problem(parts[0])
                    .map(problem -> problem.stem().replaceFirst("^\\d+[_-]", ""))
                    .orElse("");
            NewProblem problem = problem(parts[0], parts.length > 1 ? parts[1] : known);
            wanted.putIfAbsent(problem.id(), problem);
        }
        list(new NewPattern(slug, Optional.ofNullable(kernel), List.copyOf(wanted.values())).write(project, catalog));
        compose(Optional.of(slug.snake()));
        terminal.out().println("\nNext: `site check --pattern " + slug.snake() + "` lists what is left to write.");
    }
}
