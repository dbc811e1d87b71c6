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
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes a batch's calls through a driver, and starts a new one whenever a call ends or spoils it. A driver replies once
 * when it is ready, and then once to each request: as {@link CallResult#parse} reads, or with the {@code status} of a
 * process that it forked. A line may hold several requests with tabs between them, which share the loaded
 * code; the first failure ends that line. The driver ends, with the program's own status, after running a program.
 */
public final class DriverCalls {
    /** What a runtime may use beside the code's own memory. */
    private static final int RUNTIME_MB = 256;

    private static final int COMPILER_MB = 2048;
    private static final int COMPILER_OUTPUT_MB = 64;

    /** A compiler gets this many times the time limit of a call. */
    private static final int COMPILER_TIME_FACTOR = 6;

    private static final Pattern DISK_FULL = Pattern.compile("(?m)^\\S.*(No space left on device|Disk quota exceeded)");

    private final Runner runner;
    private final Scratch folder;
    private final List<String> command;
    private final Map<String, String> variables;
    private BiFunction<Integer, String, Optional<Failed>> lastWords = (program, stderr) -> Optional.empty();
    private @Nullable ChildProcess driver;

    /** The end of a compiler's run. {@code reply} is empty unless it made one. */
    public record Compiled(Optional<Failed> failure, int status, String reply, String stderr) {}

    public DriverCalls(Runner runner, Scratch folder, List<String> command) {
        this(runner, folder, command, Map.of());
    }

    /** @param variables are added to the command's environment */
    public DriverCalls(Runner runner, Scratch folder, List<String> command, Map<String, String> variables) {
        this.runner = runner;
        this.folder = folder;
        this.command = command;
        this.variables = variables;
    }

    /** When the driver replies with a status, the reader gets the program's index and its stderr, and may find the cause. */
    public DriverCalls explainingStatus(BiFunction<Integer, String, Optional<Failed>> reader) {
        lastWords = reader;
        return this;
    }

    /** Runs the command as a compiler, in the scratch folder. Throws a {@link Fault} if that is full. */
    public Compiled compile(double leastSeconds) {
        try (ChildProcess compiler = start(true)) {
            compiler.closeInput();
            ChildProcess.Event event = compiler.awaitWork(
                    Math.max(
                            leastSeconds, COMPILER_TIME_FACTOR * runner.limits().timeoutSeconds()),
                    COMPILER_MB);
            Matcher full = DISK_FULL.matcher(compiler.stderr());
            if (full.find()) {
                throw new Fault(Code.WRITE_FAILED.at(
                        Place.of("site.toml"), "the compiler cannot write its output: " + full.group(1)));
            }
            return new Compiled(
                    event instanceof ChildProcess.Stopped stopped
                            ? Optional.of(Endings.stopped("the compiler ", stopped))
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
                Submission submission = batch.get(program);
                while (results.size() < submission.calls().size()
                        && (results.isEmpty()
                                || !(results.get(results.size() - 1) instanceof Failed last)
                                || last.cause() == Cause.UNFIT)) {
                    results.addAll(call(submission.seriesFrom(results.size()), program));
                }
                all.add(List.copyOf(results));
            }
            return all;
        } finally {
            stop();
        }
    }

    /** The results up to the first failure. */
    private List<CallResult> call(List<Call> series, int program) {
        Optional<Failed> notStarted = ensureStarted();
        ChildProcess child = driver;
        if (child == null) {
            return List.of(notStarted.orElseThrow());
        }
        child.send(
                series.stream().map(it -> it.json(program)).collect(Collectors.joining("\t")),
                series.get(0).isMain());
        List<CallResult> results = new ArrayList<>();
        do {
            results.add(result(series.get(results.size()), program, child));
        } while (results.size() < series.size() && !(results.get(results.size() - 1) instanceof Failed));
        return results;
    }

    private CallResult result(Call call, int program, ChildProcess child) {
        ChildProcess.Event event = child.await(
                call.pace() == Call.Pace.NORMAL ? runner.limits().timeoutSeconds() : Call.BRIEF_SECONDS,
                runner.limits().memoryMb() + RUNTIME_MB);
        if (event instanceof ChildProcess.Replied replied) {
            if (call.pace() == Call.Pace.QUICK && replied.json().length() > Call.LONGEST_QUICK_REPLY) {
                stop();
                return Failed.of(Cause.TIMEOUT, "its answer is very long");
            }
            Datum reply = Literals.value(replied.json()).orElse(new Datum.Null());
            CallResult result = reply.get("status") instanceof Datum.Num status
                    ? lastWords
                            .apply(program, child.stderr())
                            .orElseGet(() -> Endings.exited(status.value().intValue(), child.stderr()))
                    : CallResult.of(reply);
            if (call.isMain() && result instanceof Failed failed) {
                result = failed.withStdout(child.stdout());
            }
            if (call.isMain() || reply.get("restart").equals(new Datum.Bool(true))) {
                stop();
            }
            return result;
        }
        stop();
        boolean finished = call.isMain() && event.equals(new ChildProcess.Exited(0));
        return finished ? new CallResult.Returned(List.of(), List.of(), child.stdout()) : Endings.of(event, child);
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
        return Optional.of(Endings.of(event, child));
    }

    private ChildProcess start(boolean compiler) {
        try {
            return compiler
                    ? new ChildProcess(command, variables, folder.folder(), folder.folder(), COMPILER_OUTPUT_MB)
                    : new ChildProcess(
                            command,
                            variables,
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
}
