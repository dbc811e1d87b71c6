package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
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
import java.util.stream.Collectors;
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
        try (Runner runner = timeLimit.runner(project, Cache.inMemory())) {
            Solver solver = new Solver(runner, script);
            if (options.single != null) {
                runSingle(solver, scripts.cases().cases(script.stem()), options.single);
            } else {
                runAll(runner, solver, scripts.cases());
            }
        }
    }

    private void runAll(Runner runner, Solver solver, CaseFolder folder) {
        Script script = solver.script();
        // In a format for programs, stdout is the report alone.
        RunView view =
                new RunView(format == TestFormat.TEXT ? terminal.out() : terminal.err(), format == TestFormat.TEXT);
        List<Method> methods = methods(solver);
        if (options.record) {
            record(solver, methods.size() == 1 ? methods.get(0) : solver.reference(), folder, view);
        }
        CaseFolder current = options.record ? caseFolder(runner.project()) : folder;
        List<Case> cases = new ArrayList<>(options.generateOnly == null ? current.cases(script.stem()) : List.of());
        Generator generator = new Generator(runner, solver);
        long seed = options.seed != null
                ? options.seed
                : ThreadLocalRandom.current().nextInt(SEEDS);
        solver.fault().ifPresent(diagnostics::add);
        if (options.generated() > 0 && solver.fault().isEmpty()) {
            view.say("Generating " + TextReport.count(options.generated(), "input") + " with seed " + seed + ".");
            diagnostics
                    .attempt(() -> generator.cases(options.generated(), seed))
                    .ifPresent(cases::addAll);
        } else if (cases.isEmpty() && options.generateOnly == null) {
            diagnostics.add(script.noCases(runner.project()));
        }
        for (Method method : cases.isEmpty() ? List.<Method>of() : methods) {
            view.method(script, method);
            for (Case input : cases) {
                Trial trial = solver.test(method, input);
                trials.add(trial);
                view.trial(trial);
                if (trial.failed() && solver.fault().isEmpty()) {
                    diagnostics.add(trial.diagnostic(reproducing(trial, seed)));
                }
            }
        }
        view.total(trials);
        view.selfComparison(solver, trials);
        List<Trial> failures = trials.stream()
                .filter(trial -> trial.failed() && trial.input().generated())
                .toList();
        failures.stream()
                .map(trial -> reproducing(trial, seed))
                .distinct()
                .forEach(command -> view.say("To reproduce: " + command));
        if (options.saveFailed) {
            folder.saveFailures(
                            script.stem(), failures.stream().map(Trial::input).toList())
                    .forEach(path -> view.say("Saved " + path));
        }
        if (solver.fault().isEmpty()) {
            MeasurementTables measurements = new MeasurementTables(view, solver, options);
            measurements.weigh(trials);
            if (options.estimate) {
                measurements.estimate(generator, methods, seed);
            }
        }
    }

    private void runSingle(Solver solver, List<Case> cases, int number) {
        Case input = cases.stream()
                .filter(known -> known.number() == number)
                .findFirst()
                .orElseThrow(() -> new Fault(Code.UNKNOWN_NAME
                        .at(Place.of(solver.script().path()), solver.script().stem() + " has no case " + number)
                        .withHint(
                                cases.isEmpty()
                                        ? ""
                                        : "its cases are "
                                                + cases.stream()
                                                        .map(known -> String.valueOf(known.number()))
                                                        .collect(Collectors.joining(", ")))));
        Method method = methods(solver).get(0);
        if (format == TestFormat.TEXT && terminal.interactive() && timeLimit.seconds == null) {
            crashedAttached = !solver.attach(method, input);
            return;
        }
        Trial trial = solver.observe(method, input);
        trials.add(trial);
        if (format == TestFormat.TEXT) {
            terminal.out().print(trial.outcome().stdout());
            terminal.out().flush();
        }
        terminal.err().print(trial.outcome().stderr());
        if (trial.failed()) {
            diagnostics.add(solver.fault().orElseGet(() -> trial.diagnostic(reproducing(trial, 0))));
        }
    }

    private void record(Solver solver, Method method, CaseFolder folder, RunView view) {
        for (Case input : folder.cases(solver.script().stem())) {
            if (input.expected().isEmpty()) {
                Trial trial = solver.observe(method, input);
                view.say(
                        trial.failed()
                                ? "Not recorded, as it fails: " + input.name()
                                : "Recorded "
                                        + folder.record(input, trial.outcome().stdout()));
                if (trial.failed() && solver.fault().isEmpty()) {
                    diagnostics.add(trial.diagnostic(reproducing(trial, 0)));
                }
            }
        }
    }

    private List<Method> methods(Solver solver) {
        if (options.all
                || (options.traceCompare && options.method == null)
                || solver.fault().isPresent()) {
            return solver.methods();
        }
        String key = options.method != null ? options.method : System.getenv("SOLUTION_METHOD");
        if (key == null || key.isEmpty()) {
            return List.of(solver.reference());
        }
        List<String> keys = solver.methods().stream().map(Method::key).toList();
        if (!keys.contains(key)) {
            throw new Fault(Code.UNKNOWN_NAME
                    .at(
                            solver.tablePlace(),
                            "there is no method \"" + key + "\"; "
                                    + (keys.size() == 1 ? "the only one is \"" : "the methods are \"")
                                    + String.join("\", \"", keys) + "\"")
                    .suggesting(key, keys));
        }
        return List.of(solver.methods().get(keys.indexOf(key)));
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
        terminal.out().print(format.format(findings, trials, List.of(), false));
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
