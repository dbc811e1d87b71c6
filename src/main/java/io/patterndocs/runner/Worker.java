package io.patterndocs.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One warm Python process, which does one job at a time, each in a child of its own. */
final class Worker implements AutoCloseable {
    private static final String REPLY_MARK = "patterndocs-reply:";

    /** The worker enforces the time limit on each of a job's steps; this is for a worker that hangs itself. */
    private static final int PATIENCE_IN_LIMITS = 6;

    private static final int PATIENCE_SECONDS = 30;

    private final Scratch scratch = Scratch.withHarness();
    private final Process process;
    private final BufferedReader replies;

    Worker(Interpreter python, Path root, boolean forking) {
        String entry = scratch.folder().resolve("patterndocs_worker.py").toString();
        try {
            process = python.command(root, entry, forking ? "--fork" : "--spawn")
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            scratch.close();
            throw new Fault(Code.MISSING_RUNTIME.at(
                    Place.of("site.toml"), "cannot start " + python.executable() + ": " + Fault.reason(e)));
        }
        replies = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
    }

    boolean isAlive() {
        return process.isAlive();
    }

    Reply ask(Job job, double timeoutSeconds) {
        CompletableFuture<Boolean> answered = new CompletableFuture<>();
        CompletableFuture<Boolean> watchdog = answered.completeOnTimeout(
                        false, (long) (PATIENCE_IN_LIMITS * timeoutSeconds) + PATIENCE_SECONDS, TimeUnit.SECONDS)
                .thenApply(inTime -> {
                    if (!inTime) {
                        Processes.kill(process);
                    }
                    return inTime;
                });
        String lastWords = "";
        try {
            OutputStream requests = process.getOutputStream();
            requests.write(JSON.std.asBytes(job.fields()));
            requests.write('\n');
            requests.flush();
            for (String line = replies.readLine(); line != null; line = replies.readLine()) {
                if (line.startsWith(REPLY_MARK)) {
                    return Reply.from(JSON.std.mapFrom(line.substring(REPLY_MARK.length())));
                }
                lastWords = line.isBlank() ? lastWords : ": " + line.strip();
            }
        } catch (IOException e) {
            lastWords = ": " + Fault.reason(e);
        } finally {
            answered.complete(true);
        }
        close();
        return watchdog.join()
                ? Reply.lost(Verdict.ERROR, "the Python worker ended" + lastWords)
                : Reply.lost(Verdict.TIMEOUT, "the Python worker stopped answering");
    }

    @Override
    public void close() {
        Processes.dismiss(process);
        scratch.close();
    }
}
