package io.patterndocs.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.runner.internal.process.Processes;
import java.io.IOException;

/** Runs one case through {@code debug_case.py}, which shares this process's terminal. */
final class AttachedRun {
    private AttachedRun() {}

    /** Whether the script ended without an error. */
    static boolean run(Runner runner, String script, Method method, Case input) {
        try (Scratch scratch = Scratch.withHarness()) {
            String debugger = scratch.folder().resolve("debug_case.py").toString();
            String given =
                    scratch.write("case.in", input.input().getBytes(UTF_8)).toString();
            Process process = runner.python()
                    .command(runner.project().sources().root(), debugger, script, given, method.key())
                    .inheritIO()
                    .start();
            Runnable cancelHook = Processes.killOnShutdown(process, scratch::close);
            boolean ended = Processes.await(process, Long.MAX_VALUE);
            Processes.kill(process);
            cancelHook.run();
            return ended && process.exitValue() == 0;
        } catch (IOException e) {
            throw new Fault(Code.MISSING_RUNTIME.at(Place.of("site.toml"), "cannot start Python: " + Fault.reason(e)));
        }
    }
}
