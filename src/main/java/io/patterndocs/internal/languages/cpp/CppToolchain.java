package io.patterndocs.internal.languages.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.syntax.SourceText;
import io.patterndocs.parallel.Once;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.process.Executables;
import io.patterndocs.runner.internal.toolchains.DriverCalls;
import io.patterndocs.runner.internal.toolchains.InstalledTool;
import io.patterndocs.runner.internal.toolchains.OutlinedToolchain;
import io.patterndocs.runner.internal.toolchains.Workbench;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** C++, with g++ or clang++. A batch is one translation unit: see {@link CppUnit} and {@code driver.hpp}. */
final class CppToolchain extends OutlinedToolchain {
    private static final InstalledTool.Wanted WANTED = new InstalledTool.Wanted(
            "g++ or clang++, version 10 or later", "cxx", List.of("g++", "clang++", "c++"), 1000);
    private static final Pattern READS_OUTSIDE =
            Pattern.compile("fstream|open\\s*\\(|filesystem|getenv|\\bsystem\\s*\\(|#\\s*include[ \\t]*\"");

    /** Code that means something else inside a namespace, or that changes what comes after it. */
    private static final Pattern NEEDS_GLOBAL_SCOPE = Pattern.compile(
            "(?<!using )namespace\\s+std\\b|template\\s*<\\s*>|(?<![\\w>)]\\s?)::\\w|#\\s*(?:if|undef|pragma\\s+pack)|operator\\s+new|extern\\s");

    private final Runner runner;
    private final Supplier<CppCompiler> compiler;
    private final Supplier<PrecompiledHeader> header;

    CppToolchain(Workbench bench) {
        super(bench, READS_OUTSIDE);
        this.runner = bench.runner();
        this.compiler = new Once<>(() ->
                new CppCompiler(InstalledTool.find(WANTED, runner.limits().cxx(), runner, bench.cache()), runner));
        this.header = new Once<>(
                () -> new PrecompiledHeader(compiler.get(), bench.cache().sharedFolder()));
    }

    @Override
    public String version() {
        if (Executables.WINDOWS) {
            throw new Fault(Code.MISSING_RUNTIME
                    .at(Place.of("site.toml"), "on Windows, C++ needs WSL")
                    .withHint("run this command inside WSL"));
        }
        return compiler.get().identity();
    }

    @Override
    public String selfTest() {
        return "int twice(int n) { return 2 * n; }";
    }

    @Override
    public boolean needsOwnBatch(Submission submission) {
        return submission.isMain()
                || submission.sources().stream()
                        .map(this::outline)
                        .anyMatch(it -> !SourceText.isBalanced(it.bare())
                                || NEEDS_GLOBAL_SCOPE.matcher(it.bare()).find());
    }

    @Override
    public void warmUp() {
        header.get().ensure();
    }

    @Override
    public int batchSize() {
        return 240;
    }

    @Override
    public Prepared prepare(List<Submission> batch, Scratch folder) {
        boolean inNamespaces = batch.size() > 1 || !needsOwnBatch(batch.get(0));
        String seconds = String.valueOf((long) runner.limits().timeoutSeconds() + 1);
        folder.write(
                "batch.cpp",
                new CppUnit(this::outline).write(batch, inNamespaces, seconds).getBytes(UTF_8));
        Prepared prepared = build(batch, folder);
        // A damaged file in the cache gives an error that names no fence.
        boolean unnamed = prepared instanceof Broken broken && broken.failure().cause() == Cause.TOOLCHAIN;
        return unnamed && header.get().renew() ? build(batch, folder) : prepared;
    }

    private Prepared build(List<Submission> batch, Scratch folder) {
        DriverCalls.Compiled compiled =
                compiler.get().build(folder, header.get().arguments(folder));
        if (compiled.failure().isPresent()) {
            return new Broken(compiled.failure().get());
        } else if (compiled.status() != 0) {
            return new CppErrors(
                            batch, compiler.get().title(), code -> outline(code).parses())
                    .read(compiled.stderr());
        }
        List<String> program = List.of(folder.folder().resolve("batch").toString());
        return new DriverCalls(runner, folder, program).prepare(batch, Map.of());
    }
}
