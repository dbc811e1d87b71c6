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
    private static final Map<String, String> OFFLINE = Map.of(
            "GOTOOLCHAIN", "local",
            "GOPROXY", "off",
            "GOWORK", "off",
            "GO111MODULE", "on",
            "GOFLAGS", "-buildvcs=false",
            "CGO_ENABLED", "0");
    private static final InstalledTool.Wanted WANTED =
            new InstalledTool.Wanted("Go 1.21 or later", "go", List.of("go"), 121, "version", OFFLINE);
    private static final Pattern READS_OUTSIDE =
            Pattern.compile("\\b(?:os|ioutil|filepath|exec|syscall|net|http)\\.(?!Std|Exit)");

    /** A variable that is computed by a call, which would run before the calls of every program in its batch. */
    private static final Pattern COMPUTED = Pattern.compile(
            "(?s)var\\b[^=]*+=(?!\\s*func\\b[^\\n]*\\{\\n.*}\\s*$).*?(?<!\\bmake|\\bint|\\bint64|\\berrors\\.New)\\(");

    /** The standard library keeps its usual options, so that it comes from the user's build cache. */
    private static final List<String> BUILD = List.of(
            "-C",
            GoModule.FOLDER,
            "build",
            "-gcflags=" + GoModule.NAME + "/...=-e -N -l -dwarf=false",
            "-ldflags=-s -w",
            "-o");

    /** A first build compiles the standard library too. */
    private static final int BUILD_SECONDS = 120;

    private final Runner runner;
    private final Supplier<InstalledTool> tool;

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

    @Override
    public int batchSize() {
        return 150;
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
        DriverCalls.Compiled compiled = new DriverCalls(runner, folder, command, OFFLINE).compile(BUILD_SECONDS);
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
}
