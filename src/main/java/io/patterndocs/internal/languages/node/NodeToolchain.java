package io.patterndocs.internal.languages.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.Cache;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.ScriptSyntax;
import io.patterndocs.internal.syntax.SourceText;
import io.patterndocs.parallel.Once;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.DriverCalls;
import io.patterndocs.runner.internal.toolchains.EarlierFences;
import io.patterndocs.runner.internal.toolchains.InstalledTool;
import io.patterndocs.runner.internal.toolchains.OutlinedToolchain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** JavaScript and TypeScript, with Node.js, which strips the types itself. See {@code node-driver.js}. */
public final class NodeToolchain extends OutlinedToolchain {
    private static final Pattern READS_OUTSIDE =
            Pattern.compile("\\b(?:require\\s*\\(|import\\b|fetch\\(|process\\.env)");

    private final Runner runner;
    private final boolean typed;
    private final Supplier<InstalledTool> node;

    public NodeToolchain(Runner runner, Cache cache, boolean typed) {
        super(ScriptSyntax::outline, READS_OUTSIDE);
        this.runner = runner;
        this.typed = typed;
        InstalledTool.Wanted wanted = new InstalledTool.Wanted(
                typed ? "Node.js 22.13 or later" : "Node.js 18 or later",
                "node",
                List.of("node", "nodejs"),
                typed ? 2213 : 1800);
        this.node = new Once<>(() -> InstalledTool.find(wanted, runner.limits().node(), runner, cache));
    }

    /** It includes the project's packages, which may be installed at any time. */
    @Override
    public String version() {
        return (typed ? "typescript " : "javascript ")
                + node.get().version()
                + runner.project()
                        .sources()
                        .root()
                        .resolve("node_modules")
                        .toFile()
                        .lastModified();
    }

    @Override
    public Shape shape(String code) {
        String rest = outline(code).remainder(Declaration.Kind.TYPE, Declaration.Kind.FUNCTION);
        return rest.replace(';', ' ').isBlank() ? Shape.DEFINITIONS : Shape.PROGRAM;
    }

    @Override
    public List<String> sources(List<String> fences, int line) {
        return EarlierFences.sources(outlines(fences), line, declaration -> true);
    }

    @Override
    public List<String> programSources(List<String> fences, Set<Integer> cells) {
        List<String> sources = new ArrayList<>(sources(fences, 0));
        for (int cell : cells) {
            // A cell runs whole, with whatever it uses of the fences before it.
            List<String> own = sources(fences.subList(0, cell + 1), 0);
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
        return 200;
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
