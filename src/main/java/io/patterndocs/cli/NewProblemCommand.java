package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.PatternFolder;
import io.patterndocs.pipeline.Composition;
import io.patterndocs.scaffold.NewProblem;
import io.patterndocs.source.PatternFolders;
import io.patterndocs.source.Project;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "problem",
        description = "Write a problem's metadata, solution, generator and first case, ready to fill in.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  site new problem 78 subsets", "  site new problem 1094 car_pooling --pattern line_sweep"})
final class NewProblemCommand extends ScaffoldCommand {
    @Parameters(index = "0", paramLabel = "ID", description = "The problem's number.")
    String number = "";

    @Parameters(index = "1", paramLabel = "SLUG", description = "Its name, in snake_case.")
    String slug = "";

    @Option(
            names = {"-p", "--pattern"},
            paramLabel = "NAME",
            description = "Also write its snippet and roadmap step in this pattern.")
    @Nullable
    String pattern;

    NewProblemCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() {
        NewProblem problem = problem(number, slug);
        Cache cache = cache("site", false);
        Project project = project(cache);
        PatternFolders folders = new PatternFolders(project, cache, diagnostics);
        Optional<PatternFolder> home =
                Optional.ofNullable(pattern).map(folders::require).flatMap(folders::load);
        Optional<String> name = home.map(PatternFolder::name);
        // A guide that differs from its snippets may have been edited, and a scaffold overwrites nothing.
        boolean current = name.isPresent()
                && new Composition(project, name, cache, new Diagnostics())
                        .rewrites().stream()
                                .noneMatch(rewrite -> rewrite.before().isPresent() && rewrite.isStale());
        list(problem.write(project, catalog(project, cache), home));
        if (current) {
            compose(name);
        } else if (name.isPresent()) {
            terminal.out().println("The guide was out of date already, so it is left for `patterndocs` to compose.");
        }
        terminal.out().println("\nNext: write the solution, then `site run " + problem.id() + "`.");
    }
}
