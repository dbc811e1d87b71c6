package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.internal.languages.java.jvm.ChildJvm;
import io.patterndocs.internal.languages.java.jvm.JavaDriver;
import io.patterndocs.model.Settings;
import io.patterndocs.runner.internal.process.ChildProcess;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Runs compiled Java in a JVM of its own, within the limits.
 *
 * @deprecated Samples in every language are run by {@code Verifier}.
 */
@Deprecated
public final class JavaProgram {
    private JavaProgram() {}

    /** Runs a main class in the folder. The outcome holds its output whatever the verdict. */
    public static Outcome run(Runner runner, Scratch classes, String mainClass) {
        Settings.Runner limits = runner.limits();
        List<String> command = ChildJvm.command(JavaDriver.class, classes.folder(), limits.memoryMb());
        try (ChildProcess child =
                new ChildProcess(command, runner.project().sources().root(), classes.folder(), limits.outputMb())) {
            child.await(ChildProcess.START_SECONDS, Integer.MAX_VALUE);
            child.send(new Datum.Dict(Map.of("class", new Datum.Str(mainClass))).json(), true);
            ChildProcess.Event event = child.await(limits.timeoutSeconds(), Integer.MAX_VALUE);
            if (event instanceof ChildProcess.Stopped stopped) {
                return Outcome.of(stopped.timedOut() ? Verdict.TIMEOUT : Verdict.ERROR, "the code " + stopped.what());
            }
            String message = event instanceof ChildProcess.Replied thrown
                    ? Literals.value(thrown.json()).orElseThrow().get("message").text()
                    : event instanceof ChildProcess.Exited exited && exited.status() != 0
                            ? "the code ended with status " + exited.status()
                            : "";
            return new Outcome(
                    message.isEmpty() ? Verdict.PASS : Verdict.ERROR,
                    message,
                    "",
                    List.of(),
                    child.stdout(),
                    child.stderr(),
                    0,
                    List.of(),
                    false);
        } catch (IOException e) {
            throw new Fault(Code.MISSING_RUNTIME.at(Place.of("site.toml"), "cannot start Java: " + Fault.reason(e)));
        }
    }
}
