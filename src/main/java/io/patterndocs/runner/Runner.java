package io.patterndocs.runner;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.model.Settings;
import io.patterndocs.runner.internal.process.Executables;
import io.patterndocs.runner.internal.process.Processes;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs jobs in Python, on all cores and within the limits. Python starts only for a job that is not cached. */
public final class Runner implements AutoCloseable {
    private final Project project;
    private final Settings.Runner limits;
    private final Cache cache;
    private final OutcomeCache outcomes;
    private final boolean forking;
    private final ForkJoinPool threads;
    private final Map<Thread, Worker> workers = new HashMap<>();
    private final Runnable cancelHook = Processes.onShutdown(this::dismissWorkers);
    private @Nullable Interpreter python;
    private @Nullable Fault noPython;
    private String stamp = "";
    private boolean closed;

    public Runner(Project project, Cache cache) {
        this(project, project.settings().runner(), cache, true);
    }

    /** @param timeoutSeconds in place of the project's own limit */
    public Runner(Project project, Cache cache, double timeoutSeconds) {
        this(project, project.settings().runner().withTimeout(timeoutSeconds), cache, true);
    }

    /** @param forking false to spawn an interpreter per job even where Python can fork */
    Runner(Project project, Settings.Runner limits, Cache cache, boolean forking) {
        this.project = project;
        this.limits = limits;
        this.cache = cache;
        this.outcomes = new OutcomeCache(cache, project.sources());
        this.forking = forking && !Executables.WINDOWS;
        int cores = Runtime.getRuntime().availableProcessors();
        threads = new ForkJoinPool(
                cores,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                cores,
                cores,
                1,
                pool -> true,
                1,
                TimeUnit.HOURS);
    }

    public Project project() {
        return project;
    }

    public Settings.Runner limits() {
        return limits;
    }

    /**
     * The results in order, computed on all cores. Calls may nest: an inner one's items stay with the worker that has
     * already compiled their code, unless another core is idle.
     */
    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<ForkJoinTask<R>> tasks = new ArrayList<>();
        for (T item : items) {
            tasks.add(ForkJoinTask.adapt(() -> work.apply(item)));
        }
        if (threads.equals(ForkJoinTask.getPool())) {
            ForkJoinTask.invokeAll(tasks);
        } else {
            tasks.forEach(threads::execute);
        }
        return tasks.stream().map(ForkJoinTask::join).toList();
    }

    /**
     * Runs a job, or returns its cached outcome.
     *
     * @throws Fault if there is no Python
     */
    public Outcome run(Job job) {
        Object script = job.fields().get("script");
        return outcomes.recall(
                Digest.of(stamp(), job.fields()),
                script == null ? List.of() : List.of(script.toString()),
                () -> ask(job, limits.timeoutSeconds()));
    }

    /** Runs a job without the cache, for a measurement. */
    Outcome measure(Job job, double timeoutSeconds) {
        return ask(job, Math.min(timeoutSeconds, limits.timeoutSeconds())).outcome();
    }

    /** The absolute path of a project file, for use in a job. */
    public String locate(String path) {
        return project.sources().locate(path).toString();
    }

    private Reply ask(Job job, double timeoutSeconds) {
        Job limited = job.with("memory_bytes", (long) limits.memoryMb() << 20)
                .with("output_bytes", (long) limits.outputMb() << 20)
                .with(
                        "solutions",
                        project.sources()
                                .root()
                                .resolve(project.folders().solutions())
                                .toString());
        Reply reply = worker().ask(limited, timeoutSeconds);
        if (!reply.leftEarly() || !"solve".equals(job.fields().get("job"))) {
            return reply;
        }
        // A solution may end with os._exit(0), and its output still counts.
        Outcome run = reply.outcome();
        Outcome ruling = job.fields().get("judged") instanceof Boolean judged && judged
                ? worker().ask(limited.with("job", "judge").with("actual", run.stdout()), timeoutSeconds)
                        .outcome()
                : Outcome.of(Verdict.PASS, "");
        return new Reply(run.judged(ruling), List.of(), false, false);
    }

    synchronized Interpreter python() {
        if (noPython != null) {
            throw noPython;
        }
        if (python == null) {
            try {
                python = Interpreter.find(project, cache);
            } catch (Fault missing) {
                noPython = missing;
                throw missing;
            }
        }
        return python;
    }

    /**
     * Text that changes when the interpreter, its packages or the limits do.
     *
     * @throws Fault if there is no Python
     */
    public synchronized String stamp() {
        if (stamp.isEmpty()) {
            stamp = Digest.of(python().stamp(), limits, project.folders().solutions());
        }
        return stamp;
    }

    private synchronized Worker worker() {
        if (closed) {
            throw new CancellationException("the run was stopped");
        }
        Worker worker = workers.get(Thread.currentThread());
        if (worker == null || !worker.isAlive()) {
            if (worker != null) {
                worker.close();
            }
            worker = new Worker(python(), project.sources().root(), limits.outputMb(), forking);
            workers.put(Thread.currentThread(), worker);
        }
        return worker;
    }

    private synchronized void dismissWorkers() {
        closed = true;
        workers.values().forEach(Worker::close);
        workers.clear();
    }

    @Override
    public void close() {
        threads.shutdownNow();
        dismissWorkers();
        cancelHook.run();
    }
}
