package io.patterndocs.internal.languages.rust;

import io.patterndocs.internal.syntax.SourceText;
import io.patterndocs.parallel.Once;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.process.Executables;
import io.patterndocs.runner.internal.toolchains.DriverCalls;
import io.patterndocs.runner.internal.toolchains.InstalledTool;
import io.patterndocs.runner.internal.toolchains.OutlinedToolchain;
import io.patterndocs.runner.internal.toolchains.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Rust. A batch is one crate, which needs no other: see {@link RustCrate} and {@code driver.rs}. */
final class RustToolchain extends OutlinedToolchain {
    private static final Map<String, String> OFFLINE = Map.of("RUSTUP_AUTO_INSTALL", "0");
    private static final InstalledTool.Wanted WANTED =
            new InstalledTool.Wanted("rustc 1.75 or later", "rustc", List.of("rustc"), 175, "--version", OFFLINE);
    private static final Pattern READS_OUTSIDE =
            Pattern.compile("\\b(?:fs|env|net|File|Path|Command)::|\\b(?:include\\w*|\\w*env)!");

    /** Attributes that reach the whole crate. */
    private static final Pattern GLOBAL =
            Pattern.compile("\\b(?:macro_export|no_mangle|global_allocator|link)\\b[^\\[\\n]*](?<=#\\[.{1,80})");

    /** A {@code let} that is joined to another condition, which only the edition of 2024 has. */
    private static final Pattern LET_CHAIN =
            Pattern.compile("&&\\s*+let\\b|\\b(?:if|while) let\\b[^{(]*+(?:\\([^{&]*)?(?<=[\\w)?\\]]\\s{1,40})&&");

    private static final int LET_CHAINS_SINCE = 188;
    private static final List<String> OPTIONS =
            List.of("--cap-lints=allow", "--color=never", "-Ccodegen-units=2", "-Cstrip=debuginfo");

    /** Online judges make release builds, in which integers wrap. A program is built as plain {@code rustc} would. */
    private static final List<String> FOR_SOLUTIONS = List.of("-Cdebug-assertions=off", "-Cpanic=abort");

    /** A panic or a stack overflow is an abort, which could leave a core file in the project. */
    private static final List<String> NO_CORE_FILE = List.of("/bin/sh", "-c", "ulimit -c 0; exec \"$0\" \"$@\"");

    private final Runner runner;
    private final Supplier<InstalledTool> tool;

    RustToolchain(Workbench bench) {
        super(bench, READS_OUTSIDE);
        this.runner = bench.runner();
        this.tool = new Once<>(() -> InstalledTool.find(WANTED, runner.limits().rustc(), runner, bench.cache()));
    }

    @Override
    public String version() {
        return tool.get().toString();
    }

    @Override
    public String selfTest() {
        return "fn twice(n: i32) -> i32 { 2 * n }";
    }

    @Override
    public boolean needsOwnBatch(Submission submission) {
        return submission.isMain()
                || has(submission, GLOBAL)
                || has(submission, LET_CHAIN)
                || submission.sources().stream()
                        .anyMatch(it -> !SourceText.isBalanced(outline(it).bare()));
    }

    private boolean has(Submission submission, Pattern pattern) {
        return submission.sources().stream()
                .anyMatch(it -> pattern.matcher(outline(it).bare()).find());
    }

    /** No other crate can be used, so a missing one stays missing. */
    @Override
    public boolean versionCoversPackages() {
        return true;
    }

    @Override
    public int batchSize() {
        return 240;
    }

    @Override
    public Prepared prepare(List<Submission> batch, Scratch folder) {
        RustCrate crate = new RustCrate(batch, this::outline);
        crate.write(folder);
        boolean isNewer = has(batch.get(0), LET_CHAIN) && tool.get().number() >= LET_CHAINS_SINCE;
        List<String> command = new ArrayList<>(
                List.of(tool.get().path(), "main.rs", "-o", "batch.exe", "--edition", isNewer ? "2024" : "2021"));
        command.addAll(OPTIONS);
        command.addAll(batch.get(0).isMain() ? List.of() : FOR_SOLUTIONS);
        DriverCalls.Compiled compiled = new DriverCalls(runner, folder, command, OFFLINE).compile(0);
        RustFailures failures = new RustFailures(batch, tool.get());
        if (compiled.failure().isPresent()) {
            return new Broken(compiled.failure().get());
        } else if (compiled.status() != 0) {
            return failures.ofBuild(compiled.stderr(), crate.imports());
        }
        String seconds = String.valueOf((long) runner.limits().timeoutSeconds() + 2);
        List<String> driver = new ArrayList<>(Executables.WINDOWS ? List.of() : NO_CORE_FILE);
        driver.addAll(List.of(folder.folder().resolve("batch.exe").toString(), seconds));
        return new DriverCalls(runner, folder, driver, Map.of("RUST_BACKTRACE", "0"))
                .explainingStatus(failures::ofCall)
                .prepare(batch, Map.of());
    }
}
