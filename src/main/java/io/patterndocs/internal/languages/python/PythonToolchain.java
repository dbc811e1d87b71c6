package io.patterndocs.internal.languages.python;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.HarnessFailure;
import io.patterndocs.runner.internal.toolchains.OutlinedToolchain;
import io.patterndocs.runner.internal.toolchains.Workbench;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Python. Its driver is the harness: calls are jobs of the {@link Runner}, each job in a process of its own. */
final class PythonToolchain extends OutlinedToolchain {
    /** Standard modules that read no file and keep no state. */
    private static final String PURE = "(?:typing|collections|heapq|bisect|math|functools|itertools|operator)";

    private static final String PURE_AS = PURE + "(?: as \\w++)?[ \\t]*+";

    /** Any other import counts, since it may be one of the project's modules. */
    private static final Pattern READS_OUTSIDE = Pattern.compile("(?m)\\b(?:open|exec|eval|__import__)"
            + "|\\bfrom\\s++(?!" + PURE + "\\s)[\\w.]++\\s++import\\b"
            + "|(?:^|[;:])[ \\t]*+import\\s++(?!(?:" + PURE_AS + ",[ \\t]*+)*+" + PURE_AS + "(?:$|;))");

    private final Runner runner;

    PythonToolchain(Workbench bench) {
        super(bench, READS_OUTSIDE);
        this.runner = bench.runner();
    }

    @Override
    public String version() {
        return runner.stamp();
    }

    @Override
    public String selfTest() {
        return "def twice(n): return 2 * n";
    }

    @Override
    public List<String> sources(List<CodeOutline> fences, int at, List<Integer> cells) {
        return PythonSources.of(fences, at, cells);
    }

    @Override
    public SyntaxCheck syntaxCheck(CodeOutline fence) {
        return SyntaxCheck.PARSED;
    }

    @Override
    public Optional<Job> standIn(Job solving, Submission fence) {
        return Optional.of(withFences(solving, fence));
    }

    /** A fence with no calls is only parsed, so its imports do not matter. */
    @Override
    public boolean isCacheable(Submission submission) {
        return submission.calls().isEmpty() || super.isCacheable(submission);
    }

    @Override
    public boolean needsOwnBatch(Submission submission) {
        return false;
    }

    @Override
    public int batchSize() {
        return 40;
    }

    @Override
    public Prepared prepare(List<Submission> batch, Scratch folder) {
        List<String> fences = batch.stream()
                .filter(it -> it.calls().isEmpty())
                .map(it -> it.sources().get(it.sources().size() - 1))
                .toList();
        Outcome parsed = fences.isEmpty()
                ? Outcome.of(Verdict.PASS, "")
                : runner.run(Job.of("parse").with("fences", fences));
        if (parsed.verdict().failed()) {
            return new Broken(CallResult.Failed.of(Cause.DRIVER, parsed.message()));
        }
        Map<String, Map<String, String>> errors = new HashMap<>();
        IntStream.range(0, fences.size())
                .forEach(i -> errors.put(fences.get(i), parsed.rows().get(i)));
        return new Ready(() -> runner.map(batch, it -> it.calls().isEmpty() ? syntaxError(it, errors) : results(it)));
    }

    private static List<CallResult> syntaxError(Submission submission, Map<String, Map<String, String>> errors) {
        int source = submission.sources().size() - 1;
        Map<String, String> error = errors.getOrDefault(submission.sources().get(source), Map.of());
        return error.isEmpty()
                ? List.of()
                : List.of(new CallResult.Failed(
                        Cause.named(error.getOrDefault("cause", "")),
                        error.getOrDefault("message", ""),
                        "",
                        source,
                        Integer.parseInt(error.getOrDefault("line", "1")),
                        Integer.parseInt(error.getOrDefault("column", "1"))));
    }

    /**
     * A fork costs more than most calls. So a fence that imports only stateless modules makes its calls in one process,
     * and is loaded again for each.
     */
    private List<CallResult> results(Submission submission) {
        List<CallResult> results = new ArrayList<>();
        List<Call> calls = submission.calls();
        boolean mayShare = isCacheable(submission);
        while (results.size() < calls.size()) {
            Call call = calls.get(results.size());
            boolean reload = mayShare && call.pace() == Call.Pace.NORMAL;
            List<Call> next = reload
                    ? calls.stream()
                            .skip(results.size())
                            .takeWhile(it -> it.pace() == Call.Pace.NORMAL)
                            .toList()
                    : submission.seriesFrom(results.size());
            Outcome outcome = call.isMain()
                    ? runProgram(submission)
                    : runner.run(withFences(Job.of("call"), submission)
                            .with("calls", next.stream().map(it -> it.json(0)).toList())
                            .with("reload", reload)
                            .with(
                                    "longest",
                                    call.pace() == Call.Pace.QUICK ? Call.LONGEST_QUICK_REPLY : Integer.MAX_VALUE)
                            .with("seconds", call.pace() == Call.Pace.NORMAL ? 0 : Call.BRIEF_SECONDS));
            List<CallResult> replies = outcome.rows().stream()
                    .filter(row -> row.containsKey("reply"))
                    .map(row -> CallResult.parse(row.getOrDefault("reply", "")))
                    .toList();
            if (reload && outcome.verdict() != Verdict.PASS && !replies.isEmpty()) {
                // An earlier call may have used up the memory or the output, so each is made again by itself.
                mayShare = false;
                continue;
            }
            results.addAll(replies);
            if (outcome.verdict() != Verdict.PASS) {
                results.add(HarnessFailure.of(outcome, submission.sources().size()));
                break;
            } else if (replies.isEmpty()) {
                results.add(new CallResult.Returned(List.of(), List.of(), outcome.stdout()));
            }
        }
        return results;
    }

    /** A main guard may want input or a test runner, which the fence's own tests do not. Those then run without it. */
    private Outcome runProgram(Submission submission) {
        Submission.Setup setup = submission.setup();
        Job job = withFences(Job.of("claims"), submission)
                .with("keep_output", true)
                .with("run", setup.promised());
        job = setup.script().isEmpty() ? job : job.with("script", runner.locate(setup.script()));
        Outcome outcome = runner.run(job.with("module", "__main__"));
        CodeOutline fence =
                outline(submission.sources().get(submission.sources().size() - 1));
        boolean lacksSomething = EnumSet.of(
                        Cause.NO_INPUT, Cause.NO_FILE, Cause.NOT_INSTALLED, Cause.UNDEFINED, Cause.TIMEOUT)
                .contains(outcome.cause());
        return lacksSomething && !setup.promised() && fence.hasTests() && fence.has(CodeOutline.Feature.GUARD)
                ? runner.run(job.with("module", "sample"))
                : outcome;
    }

    private static Job withFences(Job job, Submission submission) {
        return job.with("fences", submission.sources())
                .with("cells", submission.setup().cells());
    }
}
