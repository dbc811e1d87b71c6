package io.patterndocs.internal.languages.go;

import io.patterndocs.parallel.Once;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.DriverCalls;
import io.patterndocs.runner.internal.toolchains.InstalledTool;
import io.patterndocs.runner.internal.toolchains.OutlinedToolchain;
import io.patterndocs.runner.internal.toolchains.Workbench;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Go. A batch is one module, which is built without a network: see {@link GoModule} and {@code driver.go}. */
final class GoToolchain extends OutlinedToolchain {
    /** They keep Go from the network, from the user's modules and from a C compiler, and make it collect garbage less often. */
    private static final Map<String, String> VARIABLES = Map.of(
            "GOTOOLCHAIN",
            "local",
            "GOPROXY",
            "off",
            "GOWORK",
            "off",
            "GO111MODULE",
            "on",
            "GOFLAGS",
            "-buildvcs=false",
            "GOGC",
            "400",
            "CGO_ENABLED",
            "0");

    private static final InstalledTool.Wanted WANTED =
            new InstalledTool.Wanted("Go 1.21 or later", "go", List.of("go"), 121, "version", VARIABLES);
    private static final Pattern READS_OUTSIDE =
            Pattern.compile("\\b(?:os|ioutil|filepath|exec|syscall|net|http)\\.(?!Std|Exit)");

    /** A variable that is computed by a call, which would run before the calls of every program in its batch. */
    private static final Pattern COMPUTED = Pattern.compile(
            "(?s)var\\b[^=]*+=(?!\\s*func\\b[^\\n]*\\{\\n.*}\\s*$).*?(?<!\\bmake|\\bint|\\bint64|\\berrors\\.New)\\(");

    /** Go keeps the standard library in its own build cache. Without optimisation, filling that takes half as long. */
    private static final List<String> BUILD = List.of(
            "-C", GoModule.FOLDER, "build", "-p=4", "-gcflags=all=-e -N -l -dwarf=false", "-ldflags=-s -w", "-o");

    /** A first build compiles the standard library too. */
    private static final int BUILD_SECONDS = 120;

    private final Runner runner;
    private final Supplier<InstalledTool> tool;
    private boolean hasBuilt;

    GoToolchain(Workbench bench) {
        super(bench, READS_OUTSIDE);
        this.runner = bench.runner();
        this.tool = new Once<>(() -> InstalledTool.find(WANTED, runner.limits().go(), runner, bench.cache()));
    }

    @Override
    public String version() {
        return tool.get().toString();
    }

    @Override
    public String selfTest() {
        return "func twice(n int) int { return 2 * n }";
    }

    @Override
    public boolean needsOwnBatch(Submission submission) {
        return submission.isMain()
                || submission.sources().stream()
                        .map(this::outline)
                        .anyMatch(code -> code.declarations().stream()
                                .anyMatch(it ->
                                        (it.name().equals("init") && it.owner().isEmpty())
                                                || COMPUTED.matcher(code.bare())
                                                        .region(it.start(), it.end())
                                                        .lookingAt()));
    }

    /** Only the standard library can be imported, so a missing package stays missing. */
    @Override
    public boolean versionCoversPackages() {
        return true;
    }

    @Override
    public int batchSize() {
        return 300;
    }

    @Override
    public Prepared prepare(List<Submission> batch, Scratch folder) {
        Map<Integer, Failed> unmet =
                new GoModule(batch, this::outline).write(folder, tool.get().number());
        if (!unmet.isEmpty()) {
            return new Rejected(unmet);
        }
        String program = folder.folder().resolve("batch.exe").toString();
        List<String> command = Stream.of(List.of(tool.get().path()), BUILD, List.of(program))
                .flatMap(List::stream)
                .toList();
        DriverCalls.Compiled compiled = build(new DriverCalls(runner, folder, command, VARIABLES));
        GoFailures failures = new GoFailures(batch, tool.get());
        if (compiled.failure().isPresent()) {
            return new Broken(compiled.failure().get());
        } else if (compiled.status() != 0) {
            return failures.ofBuild(compiled.stderr());
        }
        String seconds = String.valueOf((long) runner.limits().timeoutSeconds() + 2);
        // Since Go 1.24, rand.Seed does nothing unless GODEBUG says so.
        Map<String, String> variables = Map.of("GODEBUG", "randseednop=0", "GOTRACEBACK", "single");
        return new DriverCalls(runner, folder, List.of(program, seconds, String.valueOf(batch.size())), variables)
                .explainingStatus(failures::ofCall)
                .prepare(batch, Map.of());
    }

    /** Builds wait for each other until one has succeeded, so that the standard library is compiled only once. */
    private DriverCalls.Compiled build(DriverCalls go) {
        synchronized (this) {
            if (!hasBuilt) {
                DriverCalls.Compiled first = go.compile(BUILD_SECONDS);
                hasBuilt = first.status() == 0;
                return first;
            }
        }
        return go.compile(BUILD_SECONDS);
    }
}
