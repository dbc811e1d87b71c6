package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.model.internal.Overrides;
import io.patterndocs.source.Project;
import io.patterndocs.source.Projects;
import io.patterndocs.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * What every command shares: {@code --root}, gathering findings, and turning them into a report and an exit status.
 * A subclass does its work in {@link #run}, and overrides {@link #report} if it has a {@code --format}.
 */
abstract class ProjectCommand implements Callable<Integer> {
    final Terminal terminal;
    final Diagnostics diagnostics = new Diagnostics();

    @Spec
    @SuppressWarnings("NullAway.Init")
    CommandSpec spec;

    @Option(
            names = "--root",
            paramLabel = "DIR",
            order = 90,
            description =
                    "The project's folder. Default: the nearest one upward with site.toml, mkdocs.yml or meta/patterns.")
    @Nullable
    Path root;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 91,
            description = "Show this help.")
    boolean help;

    private @Nullable Sources sources;

    ProjectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Does the work. A {@link Fault} ends it and is reported with the other findings. */
    abstract void run();

    /** Whether the exit status is 1. */
    boolean failed() {
        return diagnostics.hasErrors();
    }

    /** The command that lists every finding of this one. */
    String listingCommand() {
        return TextReport.CHECK_ALL;
    }

    /** Prints the findings, even if {@link #run} ended early. */
    void report(List<Diagnostic> findings) {
        printText(findings, TextReport.Detail.GROUPED);
    }

    @Override
    public final Integer call() {
        try {
            run();
        } catch (Fault fault) {
            diagnostics.add(fault.diagnostic());
        }
        report(diagnostics.sorted());
        return failed() ? 1 : 0;
    }

    final Sources sources() {
        if (sources == null) {
            Path folder = rootFolder();
            if (!Files.isDirectory(folder)) {
                throw usage("--root: there is no folder " + folder);
            }
            sources = new Sources(folder);
        }
        return sources;
    }

    /**
     * The project's folder with a final slash, from the root of its git repository, or from the working folder if it is
     * in none. It is empty if the project is at that root.
     */
    final String pathInRepository() {
        Path project = rootFolder().toAbsolutePath().normalize();
        Path top = Stream.iterate(project, Objects::nonNull, Path::getParent)
                .filter(folder -> Files.exists(folder.resolve(".git")))
                .findFirst()
                .orElse(terminal.workingFolder().toAbsolutePath().normalize());
        return project.startsWith(top) && !project.equals(top)
                ? top.relativize(project).toString().replace('\\', '/') + "/"
                : "";
    }

    Path rootFolder() {
        return root == null
                ? Projects.findRoot(terminal.workingFolder())
                : terminal.workingFolder().resolve(root);
    }

    /** Opens one of the project's caches. Call {@link Cache#save} on it when the work is done. */
    final Cache cache(String name, boolean disabled) {
        return disabled ? Cache.inMemory() : Cache.open(sources().root(), name);
    }

    /** Loads the project. Throws a {@link Fault} if its settings have an error, since every stage relies on them. */
    final Project project(Cache cache) {
        return project(Overrides.NONE, cache);
    }

    final Project project(Overrides overrides, Cache cache) {
        Project project = Projects.load(sources(), overrides, cache, diagnostics);
        diagnostics.stopAtError();
        return project;
    }

    /** Removes the note about ignored mkdocs.yml settings, which matters only to commands that build the site. */
    static List<Diagnostic> withoutSiteNotes(List<Diagnostic> findings) {
        return findings.stream()
                .filter(found -> found.code() != Code.UNSUPPORTED_SETTING || found.severity() != Severity.NOTE)
                .toList();
    }

    /** Returns a usage error, which gives exit status 2 when it is thrown. */
    final ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    final void printText(List<Diagnostic> findings, TextReport.Detail detail) {
        if (!findings.isEmpty()) {
            terminal.err()
                    .print(new TextReport(this::sourceText, terminal.colour(), listingCommand())
                            .format(findings, detail));
            terminal.err().flush();
        }
    }

    private Optional<String> sourceText(String file) {
        return sources == null ? Optional.empty() : sources.excerptable(file);
    }
}
