package io.patterndocs.internal.languages.cpp;

import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.process.Executables;
import io.patterndocs.runner.internal.toolchains.DriverCalls;
import io.patterndocs.runner.internal.toolchains.InstalledTool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command lines of g++ and clang++. */
final class CppCompiler {
    private static final List<String> OPTIONS = List.of(
            "-std=c++20",
            "-w",
            "-pipe",
            "-pthread",
            "-fsigned-char",
            "-fdiagnostics-color=never",
            "-D_GLIBCXX_ASSERTIONS",
            "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE");

    private final InstalledTool tool;
    private final Runner runner;
    private final List<String> command = new ArrayList<>();

    CppCompiler(InstalledTool tool, Runner runner) {
        this.tool = tool;
        this.runner = runner;
        command.add(tool.path());
        command.addAll(OPTIONS);
        if (!tool.version().contains("clang")) {
            command.add("-fms-extensions"); // Lets a member be `stack<int> stack`, as clang++ and online judges do.
        }
    }

    /** Text that changes with the compiler, also where it is a script that adds options. */
    String identity() {
        return tool + Executables.stamp(Path.of(tool.path())) + OPTIONS;
    }

    boolean precompile(Scratch folder, Path header, Path output) {
        DriverCalls.Compiled compiled = run(folder, "-x", "c++-header", header.toString(), "-o", output.toString());
        return compiled.failure().isEmpty() && compiled.status() == 0;
    }

    /** Makes the program {@code batch} of the folder's {@code batch.cpp}. */
    DriverCalls.Compiled build(Scratch folder, String header) {
        String root = runner.project().sources().root().toString();
        return run(folder, "-include", header, "-iquote", root, "batch.cpp", "-o", "batch");
    }

    private DriverCalls.Compiled run(Scratch folder, String... arguments) {
        List<String> all = new ArrayList<>(command);
        all.addAll(List.of(arguments));
        return new DriverCalls(runner, folder, all).compile(0);
    }
}
