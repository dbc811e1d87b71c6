package io.patterndocs.samples.internal.plan;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Problem;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Script;
import io.patterndocs.runner.Scripts;
import io.patterndocs.runner.Solver;
import io.patterndocs.samples.internal.find.Sample;
import io.patterndocs.samples.internal.scripts.ScriptCases;
import io.patterndocs.source.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What the project knows about a sample's problem: its solution script, and its statement. */
public final class Problems {
    private final Runner runner;
    private final Scripts scripts;
    private final Catalog catalog;
    private final List<Diagnostic> unreadable;
    private final Diagnostics diagnostics;
    private final Map<String, Statement> statements = new ConcurrentHashMap<>();

    /** @param unreadable the errors in the problems' files */
    public Problems(
            Runner runner, Scripts scripts, Catalog catalog, List<Diagnostic> unreadable, Diagnostics diagnostics) {
        this.runner = runner;
        this.scripts = scripts;
        this.catalog = catalog;
        this.unreadable = unreadable;
        this.diagnostics = diagnostics;
    }

    /** The problem that a sample names, else the one whose solution it includes, else its snippet's; or empty. */
    public String name(Sample sample) {
        return sample.says("problem")
                ? sample.words().getOrDefault("problem", "")
                : included(sample).map(Script::stem).orElse(sample.problem());
    }

    public Optional<Script> script(Sample sample) {
        return Optional.of(name(sample)).filter(it -> !it.isEmpty()).flatMap(scripts::ofProblem);
    }

    public boolean hasScripts() {
        return !scripts.all().isEmpty();
    }

    /** From the problem's file, which is completed from its solution, or from the solution alone. */
    public Statement statement(Sample sample) {
        return name(sample).isEmpty()
                ? Statement.NONE
                : statements.computeIfAbsent(
                        name(sample),
                        name -> catalog.problem(name)
                                .map(Problem::statement)
                                .or(() -> scripts.ofProblem(name).flatMap(this::docstring))
                                .orElse(Statement.NONE));
    }

    Optional<ScriptCases> cases(Sample sample) {
        return script(sample).map(it -> new ScriptCases(runner, new Solver(runner, it), scripts.cases(), diagnostics));
    }

    /** Throws the error in the file of the sample's problem, or in the solution that it includes, if there is one. */
    void requireReadable(Sample sample) {
        String id = Problem.idOf(name(sample));
        Optional<Diagnostic> error = unreadable.stream()
                .filter(it -> !name(sample).isEmpty()
                        && Problem.idOf(Names.stem(it.place().file())).equals(id))
                .findFirst()
                .or(() -> included(sample).flatMap(it -> new Solver(runner, it).fault()));
        if (error.isPresent()) {
            throw new Fault(error.get());
        }
    }

    /** The error for a sample that names a problem, and solves nothing that the problem has cases for. */
    Fault unbound(Sample sample) {
        String name = name(sample);
        boolean isKnown = !statement(sample).examples().isEmpty();
        Diagnostic finding = Code.BAD_SAMPLE.at(
                sample.place(),
                "cannot bind this sample: "
                        + (isKnown
                                ? "it defines nothing that the examples of problem \"" + name + "\" fit"
                                : "problem \"" + name + "\" has no solution in " + scripts.folder()
                                        + ", and no examples"));
        return new Fault(
                isKnown
                        ? finding
                        : finding.suggesting(
                                name, scripts.all().stream().map(Script::stem).toList()));
    }

    private Optional<Script> included(Sample sample) {
        return sample.isIncluded()
                ? scripts.all().stream()
                        .filter(it -> it.path().equals(sample.source()))
                        .findFirst()
                : Optional.empty();
    }

    private Optional<Statement> docstring(Script script) {
        return diagnostics.attempt(() -> script.statement(runner.project()));
    }
}
