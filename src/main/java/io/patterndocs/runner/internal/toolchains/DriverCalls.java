package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.process.ChildProcess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes a batch's calls through a driver, and starts a new one whenever a call ends or spoils it. A driver replies once
 * when it is ready, and then once to each request: as {@link CallResult#parse} reads, or with the {@code status} of a
 * process that it forked. It ends, with the program's own status, after running a program.
 */
public final class DriverCalls {
    /** What a runtime may use beside the code's own memory. */
    private static final int RUNTIME_MB = 256;

    private static final int COMPILER_MB = 2048;
    private static final int COMPILER_OUTPUT_MB = 64;

    /** A compiler gets this many times the time limit of a call. */
    private static final int COMPILER_TIME_FACTOR = 6;

    private static final Map<Integer, String> SIGNALS = Map.of(
            4,
            "an illegal instruction",
            5,
            "a trap",
            6,
            "an abort",
            7,
            "a bus error",
            8,
            "a division by zero",
            9,
            "a kill signal",
            11,
            "a segmentation fault, from a bad pointer or a stack overflow");
    private static final Pattern LAST_WORDS = Pattern.compile(
            "(?:fence-\\d+-(\\d{1,6}):(\\d{1,6}):.*)?([Aa]ssertion .*)|(terminate called.*(?:\\s+what.*)?|heap out of memory|(?:double )?free.*)");

    private final Runner runner;
    private final Scratch folder;
    private final List<String> command;
    private @Nullable ChildProcess driver;

    /** The end of a compiler's run. {@code reply} is empty unless it made one. */
    public record Compiled(Optional<Failed> failure, int status, String reply, String stderr) {}

    public DriverCalls(Runner runner, Scratch folder, List<String> command) {
        this.runner = runner;
        this.folder = folder;
        this.command = command;
    }

    /** Runs the command as a compiler, in the scratch folder. */
    public Compiled compile(double leastSeconds) {
        try (ChildProcess compiler = start(true)) {
            compiler.send("", true);
            ChildProcess.Event event = compiler.awaitWork(
                    Math.max(
                            leastSeconds, COMPILER_TIME_FACTOR * runner.limits().timeoutSeconds()),
                    COMPILER_MB);
            return new Compiled(
                    event instanceof ChildProcess.Stopped stopped
                            ? Optional.of(failure("the compiler ", stopped))
                            : Optional.empty(),
                    event instanceof ChildProcess.Exited exited ? exited.status() : 0,
                    event instanceof ChildProcess.Replied replied ? replied.json() : "",
                    compiler.stderr());
        }
    }

    /** Starts the command as a driver. The programs with an error, by their index in the batch, are not called. */
    public Toolchain.Prepared prepare(List<Submission> batch, Map<Integer, Failed> errors) {
        boolean hasCalls =
                batch.stream().anyMatch(submission -> !submission.calls().isEmpty());
        Optional<Failed> failure = hasCalls ? ensureStarted() : Optional.empty();
        return failure.isPresent()
                ? new Toolchain.Broken(failure.get())
                : new Toolchain.Ready(() -> callAll(batch, errors));
    }

    private List<List<CallResult>> callAll(List<Submission> batch, Map<Integer, Failed> errors) {
        try {
            List<List<CallResult>> all = new ArrayList<>();
            for (int program = 0; program < batch.size(); program++) {
                List<CallResult> results = new ArrayList<>(
                        Optional.ofNullable(errors.get(program)).stream().toList());
                for (Call call : batch.get(program).calls()) {
                    if (results.isEmpty() || results.get(results.size() - 1) instanceof CallResult.Returned) {
                        results.add(call(call, program));
                    }
                }
                all.add(List.copyOf(results));
            }
            return all;
        } finally {
            stop();
        }
    }

    private CallResult call(Call call, int program) {
        Optional<Failed> notStarted = ensureStarted();
        ChildProcess child = driver;
        if (child == null) {
            return notStarted.orElseThrow();
        }
        child.send(call.json(program), call.isMain());
        ChildProcess.Event event =
                child.await(runner.limits().timeoutSeconds(), runner.limits().memoryMb() + RUNTIME_MB);
        if (event instanceof ChildProcess.Replied replied) {
            Datum reply = Literals.value(replied.json()).orElse(new Datum.Null());
            CallResult result = reply.get("status") instanceof Datum.Num status
                    ? crash(status.value().intValue(), child.stderr())
                    : CallResult.of(reply);
            if (call.isMain() || reply.get("restart").equals(new Datum.Bool(true))) {
                stop();
            }
            return result;
        }
        stop();
        boolean finished = call.isMain() && event.equals(new ChildProcess.Exited(0));
        return finished ? new CallResult.Returned(List.of(), List.of(), child.stdout()) : failure(event, child);
    }

    private Optional<Failed> ensureStarted() {
        if (driver != null) {
            return Optional.empty();
        }
        ChildProcess child = start(false);
        driver = child;
        ChildProcess.Event event = child.awaitWork(
                runner.limits().timeoutSeconds() + ChildProcess.START_SECONDS,
                runner.limits().memoryMb() + RUNTIME_MB);
        if (event instanceof ChildProcess.Replied) {
            return Optional.empty();
        }
        stop();
        return Optional.of(failure(event, child));
    }

    private ChildProcess start(boolean compiler) {
        try {
            return compiler
                    ? new ChildProcess(command, folder.folder(), folder.folder(), COMPILER_OUTPUT_MB)
                    : new ChildProcess(
                            command,
                            runner.project().sources().root(),
                            folder.folder(),
                            runner.limits().outputMb());
        } catch (IOException e) {
            throw new Fault(Code.MISSING_RUNTIME.at(
                    Place.of("site.toml"), "cannot start " + command.get(0) + ": " + Fault.reason(e)));
        }
    }

    private void stop() {
        if (driver != null) {
            driver.close();
            driver = null;
        }
    }

    private static Failed failure(ChildProcess.Event event, ChildProcess child) {
        return event instanceof ChildProcess.Stopped stopped
                ? failure("the code ", stopped)
                : crash(((ChildProcess.Exited) event).status(), child.stderr());
    }

    private static Failed failure(String who, ChildProcess.Stopped stopped) {
        return Failed.of(stopped.timedOut() ? Cause.TIMEOUT : Cause.CRASHED, who + stopped.what());
    }

    private static Failed crash(int status, String stderr) {
        String signal = SIGNALS.get(status - 128);
        String message = signal == null ? "the code ended with status " + status : "the code crashed with " + signal;
        Matcher words = LAST_WORDS.matcher(stderr.substring(Math.max(0, stderr.length() - 4000)));
        if (signal == null || !words.find()) {
            return Failed.of(Cause.CRASHED, message);
        }
        String reason = words.group(3) != null ? words.group(3) : words.group(4);
        message += ": "
                + reason.replaceAll("\\s+", " ")
                        .replaceFirst(".*(?:< this->size|<= size)\\(\\).*", "an index is out of range");
        return words.group(1) == null
                ? Failed.of(Cause.CRASHED, message)
                : new Failed(
                        Cause.CRASHED,
                        message,
                        "",
                        Integer.parseInt(words.group(1)),
                        Integer.parseInt(words.group(2)),
                        0);
    }
}
