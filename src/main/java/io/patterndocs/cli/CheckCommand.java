package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.check.Phases;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.GithubReport;
import io.patterndocs.diagnostic.JsonReport;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.pipeline.Pipeline;
import io.patterndocs.source.Project;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Check links, anchors, references and guides. Runs no code and changes no file.",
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
    ReportFormat format = ReportFormat.TEXT;

    @Option(names = "--all", description = "Show every finding in full, repeats too.")
    boolean all;

    private Optional<Phases.Progress> progress = Optional.empty();

    CheckCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() {
        Cache cache = cache("site", false);
        Project project = project(cache);
        progress = Pipeline.check(project, Optional.ofNullable(pattern), cache, diagnostics);
        cache.save();
    }

    @Override
    boolean failed() {
        Diagnostics shown = new Diagnostics();
        shown.addAll(relevant(diagnostics.sorted()));
        return shown.fail(strict);
    }

    @Override
    void report(List<Diagnostic> everything) {
        List<Diagnostic> findings = relevant(everything);
        switch (format) {
            case JSON -> terminal.out().print(JsonReport.format(findings, List.of(), List.of()));
            case GITHUB -> terminal.out().print(GithubReport.format(findings, pathInRepository()));
            case TEXT -> {
                printText(findings, all ? TextReport.Detail.ALL : TextReport.Detail.GROUPED);
                progress.ifPresent(this::printPhases);
                String tally = TextReport.tally(findings);
                terminal.out().println(tally.isEmpty() ? "No faults found." : "Found " + tally + ".");
            }
        }
    }

    /** Keeps the chosen pattern's findings, and every error, since an error anywhere stops the build. */
    private List<Diagnostic> relevant(List<Diagnostic> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR
                        || progress.map(own ->
                                        own.files().contains(finding.place().file()))
                                .orElse(true))
                .toList();
    }

    private void printPhases(Phases.Progress made) {
        int number = 1;
        for (Phases.Phase phase : made.phases()) {
            terminal.out()
                    .println(number++ + ". " + phase.name() + ": "
                            + (phase.missing().isEmpty() ? "done" : "not done"));
            phase.missing().forEach(missing -> terminal.out().println("     " + missing));
        }
    }
}
