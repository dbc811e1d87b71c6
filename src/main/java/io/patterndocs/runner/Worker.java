package io.patterndocs.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.checker.Checker;
import io.patterndocs.runner.internal.process.Processes;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** One warm Python process, which does one job at a time, each in a child of its own. See {@code worker.py}. */
final class Worker implements AutoCloseable {
    private static final String STATUS_MARK = "patterndocs-status:";
    private static final int POLL_MILLIS = 25;

    /** How long the worker itself may take to start, or to stop a job. */
    private static final double PATIENCE_SECONDS = 20;

    private static final Map<Integer, String> SIGNALS =
            Map.of(4, "SIGILL", 6, "SIGABRT", 8, "SIGFPE", 9, "SIGKILL", 11, "SIGSEGV", 15, "SIGTERM");

    private final Scratch scratch = Scratch.withHarness();
    private final int outputMb;
    private final boolean forking;
    private final JobFiles exchange;
    private final Process process;
    private final BufferedReader answers;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private List<Object> warm = List.of();
    private List<?> imported = List.of();

    Worker(Interpreter python, Path root, int outputMb, boolean forking) {
        this.outputMb = outputMb;
        this.forking = forking;
        String entry = scratch.folder().resolve("patterndocs_worker.py").toString();
        try {
            exchange = new JobFiles(scratch.folder());
            process = python.command(root, entry, forking ? "--fork" : "--once")
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            scratch.close();
            throw new Fault(Code.MISSING_RUNTIME.at(
                    Place.of("site.toml"), "cannot start " + python.executable() + ": " + Fault.reason(e)));
        }
        answers = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
    }

    boolean isAlive() {
        return process.isAlive();
    }

    Reply ask(Job job, double timeoutSeconds) {
        Watch watch = new Watch(timeoutSeconds);
        String lastWords = "";
        try {
            exchange.post(job);
            send(command(job));
            Future<?> watching = clock.scheduleWithFixedDelay(watch, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
            try {
                for (String line = answers.readLine(); line != null; line = answers.readLine()) {
                    if (line.startsWith(STATUS_MARK)) {
                        return reply(job, Integer.parseInt(line.substring(STATUS_MARK.length())), watch);
                    }
                    lastWords = line.isBlank() ? lastWords : ": " + line.strip();
                }
                // A worker that cannot fork was the job's own process.
                if (!forking && exchange.progress() > 0 && Processes.await(process, Long.MAX_VALUE)) {
                    return reply(job, process.exitValue(), watch);
                }
            } finally {
                watch.end();
                watching.cancel(false);
            }
        } catch (IOException e) {
            lastWords = ": " + Fault.reason(e);
        }
        killOrphan();
        close();
        return Reply.lost(
                watch.end().map(LimitExceeded::verdict).orElse(Verdict.ERROR), "the Python worker ended" + lastWords);
    }

    /** Kills the job's process, which outlives a worker that was killed. */
    private void killOrphan() {
        try {
            Map<String, Object> fields = exchange.reported();
            if (!fields.containsKey("verdict") && fields.get("pid") instanceof Number pid) {
                ProcessHandle.of(pid.longValue()).ifPresent(Processes::kill);
            }
        } catch (IOException closed) {
            // The worker was closed normally, and has ended its child.
        }
    }

    /**
     * The line that starts a job. It first has the worker precompile the job's solution and the last job's imports,
     * unless it already has.
     */
    private String command(Job job) throws IOException {
        List<Object> wanted = new ArrayList<>(List.of(job.fields().getOrDefault("script", "")));
        wanted.addAll(imported);
        if (warm.containsAll(wanted)) {
            return "run";
        }
        warm = wanted;
        return "warm" + JSON.std.asString(wanted);
    }

    private Reply reply(Job job, int status, Watch watch) throws IOException {
        Optional<LimitExceeded> stopped = watch.end();
        Optional<LimitExceeded> flooded = LimitExceeded.output(exchange.printedBytes(), outputMb);
        Optional<LimitExceeded> exceeded = flooded.or(() -> stopped);
        Map<String, Object> fields = exchange.reported();
        boolean unfinished = !fields.containsKey("verdict");
        boolean leftEarly = unfinished && exceeded.isEmpty() && status == 0;
        if (unfinished || flooded.isPresent()) {
            LimitExceeded ending = exceeded.orElse(new LimitExceeded(Verdict.ERROR, ending(status)));
            fields.put("verdict", ending.verdict().id());
            fields.put(
                    "message",
                    fields.getOrDefault("actor", job.fields().containsKey("actual") ? "the judge" : "the code") + " "
                            + ending.what());
            fields.put(
                    "cause",
                    Objects.requireNonNullElse(
                            fields.get("stop_cause"),
                            Outcome.causeOf(ending.verdict()).name()));
            fields.putIfAbsent("nanos", watch.seconds() * 1e9);
            fields.put("passing_fault", true);
            fields.put("left_early", leftEarly);
        }
        if (fields.get("compare") instanceof String mode && "pass".equals(fields.get("verdict"))) {
            compare(job, mode, fields);
        }
        if (fields.containsKey("by_judge")) {
            fields.put("hint", Mismatch.literalHint(output(job)));
        }
        // A wrong answer is shown around its first difference, wherever that is.
        boolean whole = exceeded.isEmpty()
                && (leftEarly || job.fields().containsKey("keep_output") || "fail".equals(fields.get("verdict")));
        if (whole || !"pass".equals(fields.get("verdict"))) {
            fields.putAll(exchange.printed(whole));
        }
        if (fields.get("sources") instanceof List<?> sources && !sources.isEmpty()) {
            imported = sources;
        }
        return Reply.from(fields);
    }

    /** Compares the output with the expected one. The harness judges only solutions that have a {@code JUDGE_FUNC}. */
    private void compare(Job job, String mode, Map<String, Object> fields) throws IOException {
        if (!(job.fields().get("expected") instanceof String expected)) {
            fields.put("verdict", Verdict.SKIP.id());
            return;
        }
        String actual = output(job);
        if (!Checker.acceptsOutput(mode, Mismatch.normalize(expected), Mismatch.normalize(actual))) {
            fields.put("verdict", Verdict.FAIL.id());
            fields.put("hint", Mismatch.spellingHint(expected, actual));
        }
    }

    private String output(Job job) throws IOException {
        return job.fields().get("actual") instanceof String given ? given : exchange.output();
    }

    private static String ending(int status) {
        return status >= 0
                ? "ended the interpreter with status " + status
                : "crashed the interpreter (" + SIGNALS.getOrDefault(-status, "signal " + -status) + ")";
    }

    private void send(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    @Override
    public void close() {
        Processes.dismiss(process);
        clock.shutdownNow();
        exchange.close();
        scratch.close();
    }

    /**
     * Enforces one job's limits. The time limit restarts whenever the child reports a step, such as the start of
     * judging.
     */
    private final class Watch implements Runnable {
        private final long started = System.nanoTime();
        private final double limit;
        private double deadline = PATIENCE_SECONDS;
        private long progress;
        private Optional<LimitExceeded> exceeded = Optional.empty();
        private boolean ended;

        Watch(double limit) {
            this.limit = limit;
        }

        double seconds() {
            return (System.nanoTime() - started) / 1e9;
        }

        synchronized Optional<LimitExceeded> end() {
            ended = true;
            return exceeded;
        }

        @Override
        public synchronized void run() {
            try {
                if (!ended && exceeded.isEmpty()) {
                    look();
                } else if (!ended && seconds() > deadline) {
                    Processes.kill(process);
                }
            } catch (IOException e) {
                Processes.kill(process);
            }
        }

        private void look() throws IOException {
            if (exchange.progress() != progress) {
                progress = exchange.progress();
                deadline = seconds() + limit;
            }
            exceeded = LimitExceeded.output(exchange.printedBytes(), outputMb)
                    .or(() -> seconds() > deadline ? Optional.of(LimitExceeded.time(limit)) : Optional.empty());
            if (exceeded.isPresent()) {
                deadline = seconds() + (forking ? PATIENCE_SECONDS : 0);
                if (forking) {
                    send("stop");
                }
            }
        }
    }
}
