package io.patterndocs.internal.languages.python;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.Language;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Python on the toolchain seam. Each call is a job of the {@link Runner}, in a process of its own. */
public final class PythonToolchain implements Toolchain {
    private static final Pattern UNDEFINED = Pattern.compile("NameError: name '([^']+)' is not defined.*");

    /** A node was needed where the signature did not ask for one. */
    private static final Pattern UNTYPED_NODE =
            Pattern.compile("AttributeError: 'list' object has no attribute '(?:val|next|left|right)'.*");

    private final Runner runner;
    private final Map<String, PythonOutline> outlines = new ConcurrentHashMap<>();

    public PythonToolchain(Runner runner) {
        this.runner = runner;
    }

    /** Reads many fences in one job, which is much faster than one at a time. */
    public List<PythonOutline> outlines(List<String> fences) {
        if (!outlines.keySet().containsAll(fences)) {
            Outcome read = runner.run(Job.of("outline").with("fences", fences));
            for (int i = 0; i < fences.size(); i++) {
                if (!read.verdict().failed()) {
                    outlines.put(fences.get(i), new PythonOutline(read.rows().get(i)));
                } else if (fences.size() == 1) {
                    outlines.put(fences.get(i), new PythonOutline(Map.of("error", read.message(), "crashed", "")));
                } else {
                    outline(fences.get(i)); // Alone, so that a crash lands on the fence that causes it.
                }
            }
        }
        return fences.stream().map(outlines::get).toList();
    }

    public PythonOutline outline(String code) {
        return outlines(List.of(code)).get(0);
    }

    /** The runner's own cache keys cover the interpreter. */
    @Override
    public String version() {
        return Language.PYTHON.id();
    }

    @Override
    public List<Signature> signatures(String code) {
        PythonOutline outline = outline(code);
        return outline.signatures().stream().filter(it -> !outline.isStub(it)).toList();
    }

    @Override
    public List<String> sources(List<String> fences, int line) {
        return sources(fences, line, List.of());
    }

    /**
     * An earlier fence is taken whole if it defines or may change a name that is needed. Any other gives its imports.
     *
     * @param cells the indexes of the fences to take in any case
     */
    public List<String> sources(List<String> fences, int line, List<Integer> cells) {
        List<PythonOutline> read = outlines(fences);
        int last = fences.size() - 1;
        Set<String> defined = read.subList(0, last).stream()
                .flatMap(it -> it.defines().stream())
                .collect(Collectors.toSet());
        Set<String> needed = new HashSet<>(read.get(last).needs());
        List<String> sources = new ArrayList<>(fences);
        sources.set(last, read.get(last).codeFor(fences.get(last), line));
        for (int i = last - 1; i >= 0; i--) {
            PythonOutline earlier = read.get(i);
            needed.retainAll(defined);
            Set<String> touched = earlier.touches();
            for (int j = i; j >= 0 && !needed.isEmpty() && !touched.isEmpty(); j--) {
                touched.addAll(read.get(j).usedBy(touched));
            }
            if (cells.contains(i)
                    || !Collections.disjoint(needed, earlier.defines())
                    || !Collections.disjoint(needed, touched)) {
                needed.removeAll(earlier.defines());
                needed.addAll(earlier.needs());
            } else {
                sources.set(i, earlier.imports());
            }
        }
        return sources;
    }

    /** The runner caches each call, together with the files that it read. */
    @Override
    public boolean isCacheable(Submission submission) {
        return false;
    }

    @Override
    public int batchSize() {
        return 1;
    }

    @Override
    public Prepared prepare(List<Submission> batch, Scratch folder) {
        return new Ready(() -> batch.stream().map(this::results).toList());
    }

    /** Makes a submission's calls at once, up to and including the first that fails. */
    public List<CallResult> results(Submission submission) {
        List<CallResult> results = new ArrayList<>();
        for (Call call : submission.calls()) {
            Outcome outcome = runner.run(
                    Job.of("call").with("fences", submission.sources()).with("call", call.json(0)));
            results.add(
                    outcome.fact("reply").map(CallResult::parse).orElseGet(() -> failed(outcome, submission, call)));
            if (results.get(results.size() - 1) instanceof CallResult.Failed) {
                break;
            }
        }
        return results;
    }

    private static CallResult failed(Outcome outcome, Submission submission, Call call) {
        int source = submission.sources().size() - 1;
        int line = outcome.frames().stream()
                .filter(frame -> frame.file().equals("<sample " + source + ">"))
                .map(Place::line)
                .reduce(0, (outer, inner) -> inner);
        String message = outcome.message();
        Matcher undefined = UNDEFINED.matcher(message);
        if (undefined.matches()) {
            return new CallResult.Failed(Cause.UNDEFINED, message, undefined.group(1), source, line, 0);
        }
        boolean untyped = UNTYPED_NODE.matcher(message).matches()
                && call.invocations().stream()
                        .flatMap(it -> it.types().stream())
                        .anyMatch(ValueType.ANY::equals);
        Cause cause = outcome.verdict() == Verdict.SKIP
                        || untyped
                        || message.matches("(?:ModuleNotFound|Import|Syntax)Error.*|an earlier fence .*")
                ? Cause.UNSUPPORTED
                : outcome.verdict() == Verdict.TIMEOUT ? Cause.TIMEOUT : Cause.THROWN;
        String why = untyped ? "its signature does not say which parameter is a ListNode or a TreeNode" : message;
        return new CallResult.Failed(cause, why, "", source, line, 0);
    }
}
