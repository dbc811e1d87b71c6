package io.patterndocs.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.runner.internal.process.Executables;
import io.patterndocs.runner.internal.process.Processes;
import io.patterndocs.source.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The user's Python.
 *
 * @param executable the real program, behind any shim or launcher
 * @param libraries the folders that it imports from
 */
record Interpreter(String executable, String version, List<String> libraries) {
    private static final List<String> NAMES =
            Executables.WINDOWS ? List.of("python", "py", "python3") : List.of("python3", "python");
    private static final String MARK = "patterndocs-probe";

    /** Any version of Python can run this, and it imports nothing from the working folder. */
    private static final String PROBE = "import sys; sys.stdout.write(chr(10).join(['', '" + MARK
            + "', '%d.%d.%d' % sys.version_info[:3], sys.executable] + sys.path))";

    private static final long PROBE_MILLIS = 30_000;

    /** @throws Fault if there is none that is new enough */
    static Interpreter find(Project project, Cache cache) {
        Path root = project.sources().root();
        String configured = project.settings().runner().python();
        String why = configured.isEmpty() ? "none was found on PATH" : "\"" + configured + "\" was not found";
        for (String name : configured.isEmpty() ? NAMES : List.of(configured)) {
            for (Path command : Executables.locate(name, root)) {
                Optional<Interpreter> found = recall(command, root, cache);
                if (found.isPresent() && found.get().isSupported()) {
                    return found.get();
                }
                why = command + found.map(old -> " is version " + old.version).orElse(" does not run as Python");
            }
        }
        throw new Fault(Code.MISSING_RUNTIME
                .at(project.settings().runner().pythonPlace(), "running code needs Python 3.9 or later, and " + why)
                .withHint(
                        configured.isEmpty()
                                ? "install Python, or name it in site.toml: [runner] python = \"...\""
                                : "give the name or path of a Python, or remove this key to use the one on PATH"));
    }

    /** Changes when the interpreter does, or when a package is installed or removed. */
    String stamp() {
        List<String> stamps = new ArrayList<>(List.of(executable, version, Executables.stamp(Path.of(executable))));
        libraries.forEach(folder -> stamps.add(folder + Executables.stamp(Path.of(folder))));
        return Digest.of(stamps, environment());
    }

    ProcessBuilder command(Path root, String... arguments) {
        List<String> command = new ArrayList<>(List.of(executable));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
        Map<String, String> environment = builder.environment();
        List.of("PYTHONOPTIMIZE", "PYTHONINSPECT", "PYTHONSAFEPATH", "PYTHONWARNINGS", "PYTHONBREAKPOINT")
                .forEach(environment::remove);
        environment.remove("SOLUTION_METHOD");
        environment.put("PYTHONUTF8", "1");
        environment.put("PYTHONIOENCODING", "utf-8");
        environment.put("PYTHONDONTWRITEBYTECODE", "1");
        environment.putIfAbsent("PYTHONHASHSEED", "0");
        return builder;
    }

    private boolean isSupported() {
        String[] parts = version.split("\\.", -1);
        return parts[0].equals("3") && Integer.parseInt(parts[1]) >= 9;
    }

    private static List<String> environment() {
        return Stream.of("PYTHONPATH", "PYTHONHOME", "PYTHONHASHSEED", "PYTHONUSERBASE", "PYTHONNOUSERSITE")
                .map(name -> Objects.requireNonNullElse(System.getenv(name), ""))
                .toList();
    }

    /**
     * Probes a command, with caching. A real interpreter is cached by its file. A shim, such as pyenv's, may switch
     * interpreters at any time, so it is probed once per process.
     */
    private static Optional<Interpreter> recall(Path command, Path root, Cache cache) {
        String byFile = Digest.of("interpreter", command.toString(), Executables.stamp(command), environment());
        ProcessHandle self = ProcessHandle.current();
        String byProcess =
                Digest.of(byFile, self.pid(), self.info().startInstant().toString());
        return cache.find(Interpreter.class, byFile)
                .or(() -> cache.find(Interpreter.class, byProcess))
                .or(() -> {
                    Optional<Interpreter> found = probe(command, root);
                    found.ifPresent(it -> cache.put(it.executable.equals(command.toString()) ? byFile : byProcess, it));
                    return found;
                });
    }

    private static Optional<Interpreter> probe(Path command, Path root) {
        try {
            Process process = new Interpreter(command.toString(), "", List.of())
                    .command(root, "-c", PROBE)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            if (!Processes.await(process, PROBE_MILLIS)) {
                Processes.kill(process);
                return Optional.empty();
            }
            List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .dropWhile(line -> !line.equals(MARK))
                    .filter(line -> !line.isEmpty())
                    .toList();
            return lines.size() < 3
                    ? Optional.empty()
                    : Optional.of(
                            new Interpreter(lines.get(2), lines.get(1), List.copyOf(lines.subList(3, lines.size()))));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
