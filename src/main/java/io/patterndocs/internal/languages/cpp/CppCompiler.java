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
            "-w",
            "-pipe",
            "-pthread",
            "-fsigned-char",
            "-fdiagnostics-color=never",
            "-D_GLIBCXX_ASSERTIONS",
            "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE");

    /** Clang rejects some code that g++ only warns about, such as narrowing inside braces. */
    private static final List<String> CLANG = List.of("-Wno-everything", "-ferror-limit=0");

    /** The first lets a member be {@code stack<int> stack}, as clang does. The others make g++ first collect garbage at about 260 MB. */
    private static final List<String> GCC =
            List.of("-fms-extensions", "--param=ggc-min-heapsize=200000", "--param=ggc-min-expand=30");

    private final InstalledTool tool;
    private final Runner runner;
    private final List<String> command = new ArrayList<>();

    CppCompiler(InstalledTool tool, Runner runner) {
        this.tool = tool;
        this.runner = runner;
        command.add(tool.path());
        command.addAll(OPTIONS);
        boolean clang = tool.version().contains("clang");
        command.add(tool.number() >= (clang ? 1300 : 1100) ? "-std=c++2b" : "-std=c++20");
        command.addAll(clang ? CLANG : GCC);
        if (!clang && tool.number() >= 1200) {
            command.add("-ffold-simple-inlines"); // No code is generated for std::move and std::forward.
        }
    }

    /** The first line of its {@code --version}. */
    String title() {
        return tool.version();
    }

    /** Text that changes with the compiler, also where it is a script that adds options. */
    String identity() {
        return tool + Executables.stamp(Path.of(tool.path())) + command;
    }

    boolean succeeds(Scratch folder, String... arguments) {
        DriverCalls.Compiled compiled = run(folder, List.of(arguments));
        return compiled.failure().isEmpty() && compiled.status() == 0;
    }

    /** Makes the program {@code batch} of the folder's {@code batch.cpp}, and of the arguments that add the driver. */
    DriverCalls.Compiled build(Scratch folder, List<String> driver) {
        List<String> arguments = new ArrayList<>(driver);
        arguments.addAll(List.of("-iquote", runner.project().sources().root().toString(), "batch.cpp", "-o", "batch"));
        if (System.getProperty("os.name").startsWith("Mac")) {
            arguments.add("-Wl,-stack_size,0x8000000"); // There a running process cannot enlarge its stack.
        }
        return run(folder, arguments);
    }

    private DriverCalls.Compiled run(Scratch folder, List<String> arguments) {
        List<String> all = new ArrayList<>(command);
        all.addAll(arguments);
        return new DriverCalls(runner, folder, all).compile(0);
    }
}
