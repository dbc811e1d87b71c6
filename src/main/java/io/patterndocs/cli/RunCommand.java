package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.CaseFolder;
import io.patterndocs.runner.Generator;
import io.patterndocs.runner.Method;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Script;
import io.patterndocs.runner.Scripts;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.internal.SolutionRun;
import io.patterndocs.samples.Results;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Run one problem's solution on its cases or on generated inputs, and measure it.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  site run 78                       the default method on its cases",
            "  site run 78 --all --benchmark     every method, with time and memory",
            "  site run 78 -a -g 100 --seed 7    and on 100 generated inputs",
            "  site run 78 --estimate            measured growth beside the declared",
            "  site run 78 --case 2              one case's raw output"
        })
final class RunCommand extends ProjectCommand {
    private static final int SEEDS = 1_000_000;

    @Parameters(paramLabel = "PROBLEM", description = "A number, a file's stem, or the start of one.")
    String problem = "";

    @Mixin
    RunOptions options = new RunOptions();

    @Mixin
    TimeLimit timeLimit = new TimeLimit();

    @Option(names = "--format", paramLabel = "F", description = "text (default), json, github or junit.")
    TestFormat format = TestFormat.TEXT;

    private final List<Trial> trials = new ArrayList<>();
    private boolean crashedAttached;

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() {
        Optional<String> contradiction = options.contradiction();
        if (contradiction.isPresent()) {
            throw usage(contradiction.get());
        }
        timeLimit.check(this);
        Project project = project(Cache.inMemory());
        Scripts scripts = Scripts.of(project, caseFolder(project));
        Script script = scripts.named(problem);
        long seed = options.seed != null
                ? options.seed
                : ThreadLocalRandom.current().nextInt(SEEDS);
        try (Runner runner = timeLimit.runner(project, Cache.inMemory())) {
            SolutionRun run =
                    new SolutionRun(runner, new Solver(runner, script), trial -> reproducing(trial, seed), diagnostics);
            if (options.single != null) {
                runSingle(run, run.numberedCase(scripts.cases(), options.single));
            } else {
                runAll(run, scripts.cases(), seed);
            }
        }
    }

    private void runAll(SolutionRun run, CaseFolder folder, long seed) {
        Solver solver = run.solver();
        String stem = solver.script().stem();
        // With a machine-readable format, stdout holds only the report.
        RunView view =
                new RunView(format == TestFormat.TEXT ? terminal.out() : terminal.err(), format == TestFormat.TEXT);
        List<Method> methods = run.methods(options.allMethods(), options.methodKey());
        if (options.record) {
            run.recordOutputs(methods, folder, view::recorded);
        }
        if (options.generated() > 0 && solver.fault().isEmpty()) {
            view.say("Generating " + TextReport.count(options.generated(), "input") + " with seed " + seed + ".");
        }
        CaseFolder current = options.record ? caseFolder(run.runner().project()) : folder;
        List<Case> inputs =
                run.inputs(options.generateOnly == null ? current.cases(stem) : List.of(), options.generated(), seed);
        for (Method method : inputs.isEmpty() ? List.<Method>of() : methods) {
            view.method(solver.script(), method);
            run.judge(method, inputs, trial -> {
                trials.add(trial);
                view.trial(trial);
            });
        }
        view.total(trials);
        view.selfComparison(solver, trials);
        List<Trial> failures = trials.stream()
                .filter(trial -> trial.failed() && trial.input().generated())
                .toList();
        failures.stream().map(run.command()).distinct().forEach(command -> view.say("To reproduce: " + command));
        if (options.saveFailed) {
            folder.saveFailures(stem, failures.stream().map(Trial::input).toList())
                    .forEach(path -> view.say("Saved " + path));
        }
        if (solver.fault().isEmpty()) {
            MeasurementTables tables = new MeasurementTables(view, solver, options);
            tables.usage(trials);
            if (options.estimate) {
                tables.estimate(new Generator(run.runner(), solver), methods, seed);
            }
        }
    }

    private void runSingle(SolutionRun run, Case input) {
        Method method = run.methods(false, options.methodKey()).get(0);
        if (format == TestFormat.TEXT && terminal.interactive() && timeLimit.seconds == null) {
            crashedAttached = !run.solver().attach(method, input);
            return;
        }
        Trial trial = run.observe(method, input);
        trials.add(trial);
        if (format == TestFormat.TEXT) {
            terminal.out().print(trial.outcome().stdout());
            terminal.out().flush();
        }
        terminal.err().print(trial.outcome().stderr());
    }

    private CaseFolder caseFolder(Project project) {
        if (options.testsDir == null) {
            return new CaseFolder(project.sources(), project.folders().tests());
        }
        Path top = project.sources().root();
        Path inProject = top.resolve(options.testsDir).normalize();
        Path fromHere = terminal.workingFolder().resolve(options.testsDir).normalize();
        Path folder = Files.isDirectory(fromHere) && (fromHere.startsWith(top) || !Files.isDirectory(inProject))
                ? fromHere
                : inProject;
        if (!Files.isDirectory(folder)) {
            throw usage("--tests-dir: there is no folder " + options.testsDir);
        }
        return folder.startsWith(top)
                ? new CaseFolder(
                        project.sources(), top.relativize(folder).toString().replace('\\', '/'))
                : new CaseFolder(new Sources(folder), "");
    }

    private String reproducing(Trial trial, long seed) {
        String command = trial.input().generated()
                ? "site run " + trial.script().stem() + " -m " + trial.method().key() + " --generate-only "
                        + options.generated() + " --seed " + seed
                : trial.command() + flag("--tests-dir", options.testsDir);
        return command + flag("--root", root);
    }

    private static String flag(String name, @Nullable Path value) {
        return value == null
                ? ""
                : " " + name + " " + (value.toString().matches("[\\w./-]+") ? value : "\"" + value + "\"");
    }

    @Override
    boolean failed() {
        return crashedAttached || diagnostics.hasErrors();
    }

    @Override
    void report(List<Diagnostic> all) {
        List<Diagnostic> findings = withoutSiteNotes(all);
        terminal.out().print(format.format(findings, trials, Results.NONE, false, pathInRepository()));
        if (format == TestFormat.TEXT) {
            // Each failure was shown in full as it came, so the first of each method is enough to point at the code.
            Set<Place> seen = new HashSet<>();
            printText(
                    findings.stream()
                            .filter(found -> found.code() != Code.CASE_FAILED || seen.add(found.place()))
                            .toList(),
                    TextReport.Detail.GROUPED);
        }
    }
}
