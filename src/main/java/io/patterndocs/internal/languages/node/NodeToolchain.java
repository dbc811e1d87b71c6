package io.patterndocs.internal.languages.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.SourceText;
import io.patterndocs.parallel.Once;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.DriverCalls;
import io.patterndocs.runner.internal.toolchains.EarlierFences;
import io.patterndocs.runner.internal.toolchains.InstalledTool;
import io.patterndocs.runner.internal.toolchains.OutlinedToolchain;
import io.patterndocs.runner.internal.toolchains.Workbench;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** JavaScript and TypeScript, with Node.js, which strips the types itself. See {@code node-driver.js}. */
final class NodeToolchain extends OutlinedToolchain {
    private static final Pattern READS_OUTSIDE =
            Pattern.compile("\\b(?:require\\s*\\(|import\\b|fetch\\(|process\\.env)");

    private final Runner runner;
    private final boolean typed;
    private final Supplier<InstalledTool> node;
    private final Supplier<List<Long>> packages = new Once<>(this::packageTimes);

    NodeToolchain(Workbench bench, boolean typed) {
        super(bench, READS_OUTSIDE);
        this.runner = bench.runner();
        this.typed = typed;
        InstalledTool.Wanted wanted = new InstalledTool.Wanted(
                typed ? "Node.js 22.13 or later" : "Node.js 18 or later",
                "node",
                List.of("node", "nodejs"),
                typed ? 2213 : 1800);
        this.node = new Once<>(() -> InstalledTool.find(wanted, runner.limits().node(), runner, bench.cache()));
    }

    /** It includes the times of the folders in which Node.js looks for packages, which may be installed at any time. */
    @Override
    public String version() {
        return (typed ? "typescript " : "javascript ") + node.get().version() + packages.get();
    }

    @Override
    public boolean versionCoversPackages() {
        return true;
    }

    private List<Long> packageTimes() {
        Stream<File> nearby = Stream.iterate(
                        runner.project().sources().root().toAbsolutePath().toFile(),
                        Objects::nonNull,
                        File::getParentFile)
                .map(it -> new File(it, "node_modules"));
        Stream<File> named = Stream.of(
                        System.getenv().getOrDefault("NODE_PATH", "").split(File.pathSeparator, -1))
                .map(File::new);
        return Stream.concat(nearby, named)
                .flatMap(it -> Stream.concat(
                        Stream.of(it, new File(it, "lodash")),
                        Stream.ofNullable(new File(it, "@datastructures-js").listFiles())
                                .flatMap(Stream::of)
                                .sorted()))
                .map(File::lastModified)
                .toList();
    }

    @Override
    public List<String> sources(List<CodeOutline> fences, int at, List<Integer> cells) {
        List<String> sources = EarlierFences.sources(fences, at, declaration -> true);
        for (int cell : at < 0 ? cells : List.<Integer>of()) {
            // A cell runs whole, with whatever it uses of the fences before it.
            List<String> own = EarlierFences.sources(fences.subList(0, cell + 1), -1, declaration -> true);
            for (int i = 0; i <= cell; i++) {
                sources.set(i, SourceText.overlay(sources.get(i), own.get(i)));
            }
        }
        return sources;
    }

    @Override
    public String selfTest() {
        return "function twice(n" + (typed ? ": number" : "") + ") { return 2 * n; }";
    }

    @Override
    public int batchSize() {
        return 400;
    }

    @Override
    public Prepared prepare(List<Submission> batch, Scratch folder) {
        List<Datum> programs = batch.stream()
                .<Datum>map(it -> new Datum.Seq(
                        it.sources().stream().<Datum>map(Datum.Str::new).toList()))
                .toList();
        Datum description = new Datum.Dict(Map.of(
                "typed",
                new Datum.Bool(typed),
                "seconds",
                Datum.Num.of((long) runner.limits().timeoutSeconds() + 1),
                "programs",
                new Datum.Seq(programs)));
        folder.write("batch.json", description.json().getBytes(UTF_8));
        folder.write("package.json", "{}".getBytes(UTF_8));
        List.of("node-driver.js", "node-failures.js", "node-names.js", "node-sources.js", "node-values.js")
                .forEach(name -> folder.copy("/io/patterndocs/internal/languages/node/" + name, name));
        List<String> command = List.of(
                node.get().path(),
                "--no-warnings",
                "--max-old-space-size=" + runner.limits().memoryMb(),
                folder.folder().resolve("node-driver.js").toString());
        return new DriverCalls(runner, folder, command).prepare(batch, Map.of());
    }
}
