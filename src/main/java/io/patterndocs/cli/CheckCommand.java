package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.GithubReport;
import io.patterndocs.diagnostic.JsonReport;
import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.pipeline.Pipeline;
import io.patterndocs.source.Project;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Check links, anchors, references and guides. Runs no code and writes nothing.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  site check                             everything, with repeats grouped",
            "  site check --pattern line_sweep        what one pattern still needs",
            "  site check --strict --format github    in a workflow"
        })
final class CheckCommand extends ProjectCommand {
    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Option(
            names = {"-p", "--pattern"},
            paramLabel = "NAME",
            description = "Show a pattern's eight phases, and only the findings in its files.")
    @Nullable
    String pattern;

    @Option(names = "--format", paramLabel = "F", description = "text (default), json or github.")
    Format format = Format.TEXT;

    @Option(names = "--all", description = "Show every finding in full, repeats too.")
    boolean all;

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() {
        Cache cache = cache("site", false);
        Project project = project(cache);
        Pipeline.articles(project, cache, diagnostics);
    }

    @Override
    boolean failed() {
        return diagnostics.fail(strict);
    }

    @Override
    void report(List<Diagnostic> findings) {
        switch (format) {
            case JSON -> terminal.out().print(JsonReport.format(findings, List.of(), List.of()));
            case GITHUB -> terminal.out().print(GithubReport.format(findings));
            case TEXT -> {
                printText(findings, all ? TextReport.Detail.ALL : TextReport.Detail.GROUPED);
                String tally = TextReport.tally(findings);
                terminal.out().println(tally.isEmpty() ? "No faults found." : "Found " + tally + ".");
            }
        }
    }
}
