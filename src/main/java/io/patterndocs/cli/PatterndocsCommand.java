package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.compose.Rewrite;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.pipeline.Composition;
import io.patterndocs.source.Project;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "patterndocs",
        description = "Compose each pattern's snippets into its numbered guide, and keep the pattern table current.",
        versionProvider = Version.class,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  patterndocs                        compose every guide",
            "  patterndocs --pattern bitmask_dp   compose one",
            "  patterndocs --check                in CI: fail if a guide is stale"
        })
final class PatterndocsCommand extends ProjectCommand {
    @Option(
            names = {"-p", "--pattern"},
            paramLabel = "NAME",
            description = "Only this pattern.")
    @Nullable
    String pattern;

    @Option(
            names = {"-l", "--list"},
            description = "List the patterns and their kernels.")
    boolean list;

    @Option(
            names = {"-v", "--validate"},
            description = "Compose and report, but write nothing.")
    boolean validate;

    @Option(names = "--check", description = "Write nothing; show a diff and fail if a file on disk is stale.")
    boolean check;

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Option(names = "--version", versionHelp = true, order = 92, description = "Show the version.")
    boolean version;

    private boolean outOfDate;

    PatterndocsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() {
        Cache cache = cache("compose", false);
        Project project = project(cache);
        Composition composition = new Composition(project, Optional.ofNullable(pattern), cache, diagnostics);
        if (list) {
            terminal.out().println("Available patterns:");
            composition.kernels().forEach((name, kernel) -> terminal.out().println("  " + name + " -> " + kernel));
        } else {
            finish(composition.rewrites(), project);
        }
        if (!failed()) {
            cache.save();
        }
    }

    private void finish(List<Rewrite> rewrites, Project project) {
        List<Rewrite> stale = rewrites.stream().filter(Rewrite::isStale).toList();
        if (failed()) {
            return;
        }
        if (check) {
            for (Rewrite rewrite : stale) {
                terminal.out().print(rewrite.diff());
                diagnostics.add(rewrite.staleness().withSeverity(Severity.ERROR));
            }
            outOfDate = !stale.isEmpty();
        } else if (!validate) {
            Composition.write(stale, project).forEach(file -> terminal.out().println("Wrote " + file));
        }
        if (rewrites.isEmpty()) {
            terminal.out()
                    .println(
                            "No patterns in " + project.folders().patterns() + "; `site new pattern NAME` starts one.");
        } else if (validate && !check) {
            terminal.out().println("Composed " + TextReport.count(rewrites.size(), "file") + "; nothing was written.");
        } else if (stale.size() < rewrites.size() && !outOfDate) {
            terminal.out()
                    .println(TextReport.count(rewrites.size() - (long) stale.size(), "file") + " already up to date.");
        }
    }

    @Override
    boolean failed() {
        return outOfDate || diagnostics.fail(strict);
    }

    @Override
    void report(List<Diagnostic> findings) {
        super.report(withoutSiteNotes(findings));
    }
}
