package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.GeneratedInputs;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Judges a fence that is not Python through its problem's {@code solve()}, in three steps. The solution runs, and the
 * calls that {@code solve()} makes are recorded. The fence's toolchain makes the same calls. Then {@code solve()} runs
 * again, is given the fence's results, and is judged as usual.
 */
record SolveBridge(ProblemCases problem, Sample sample, List<Signature> signatures, SolutionMatch.Entry entry) {
    private static final Pattern INTEGER = Pattern.compile("(?<![\\w.])\\d{10,}+(?!\\.)");

    Attempt attempt() {
        GeneratedInputs all = problem.inputs();
        List<Case> inputs =
                Stream.concat(all.cases().stream(), all.inputs().stream()).toList();
        double seconds = problem.runner().limits().timeoutSeconds();
        List<Outcome> runs = problem.solver().attemptEach(input -> job(), inputs, false, seconds);
        Map<Case, List<Call>> calls = new LinkedHashMap<>();
        boolean wide = false;
        for (int i = 0; i < inputs.size(); i++) {
            Case input = inputs.get(i);
            // Alone, a case is tried again without its leading blank lines, and a failure has its reason.
            Outcome run = i < runs.size() && runs.get(i).verdict() == Verdict.PASS ? runs.get(i) : recordedAlone(input);
            String log = run.fact("calls").orElse("[]");
            wide |= !input.generated() && passes32Bits(log);
            try {
                if (run.verdict() != Verdict.PASS) {
                    throw new RecordedCalls.Unfit(
                            "solve() cannot hand it " + problem.name(input) + ": " + run.message());
                }
                // A generator that ignores the problem's bounds must not overflow a fence's `int`.
                if (wide || !passes32Bits(log)) {
                    calls.put(input, new RecordedCalls(signatures, entry).read(log));
                }
            } catch (RecordedCalls.Unfit unfit) {
                if (!input.generated()) {
                    String hint =
                            "only numbers, strings, lists, linked lists and trees, in the solution's order, can be passed";
                    return Attempt.reporting(entry.definition(), problem.unbound(sample, unfit.reason(), hint));
                }
            }
        }
        return new Attempt(
                entry.definition(),
                calls.values().stream().flatMap(List::stream).toList(),
                results -> judge(all, calls, results));
    }

    private Outcome recordedAlone(Case input) {
        return problem.solver().attempt(job().with("judged", false), input);
    }

    private Job job() {
        return problem.solver()
                .solving(entry.target().key())
                .with("replaces", entry.target().owner());
    }

    private static boolean passes32Bits(String json) {
        return INTEGER.matcher(json).results().anyMatch(it -> Double.parseDouble(it.group()) > 1L << 31);
    }

    private SampleResult judge(GeneratedInputs all, Map<Case, List<Call>> calls, List<CallResult> results) {
        Map<Case, String> answers = new HashMap<>();
        Optional<SampleResult> crash = Optional.empty();
        int next = 0;
        for (Map.Entry<Case, List<Call>> input : calls.entrySet()) {
            int end = next + input.getValue().size();
            List<CallResult> own = results.subList(next, Math.min(end, results.size()));
            if (!own.isEmpty() && own.get(own.size() - 1) instanceof CallResult.Failed failed) {
                crash = Optional.of(input.getKey())
                        .filter(it -> !it.generated() || all.counts(it, Outcome.of(failed.verdict(), failed.message())))
                        .map(it -> crashed(it, failed));
                break;
            }
            answers.put(input.getKey(), answers(own));
            next = end;
        }
        if (crash.isPresent() && !answers.keySet().containsAll(all.cases())) {
            return crash.get();
        }
        SampleResult judged = problem.judge(
                List.of(sample),
                entry,
                all.only(answers::containsKey),
                input -> job().with("answers", answers.getOrDefault(input, "[]")));
        return judged.verdict().failed() ? judged : crash.orElse(judged);
    }

    /** A timeout on a generated input leaves doubt, since the input may only be too large for the code. */
    private SampleResult crashed(Case input, CallResult.Failed failed) {
        String message = entry.title() + " fails " + problem.name(input) + ": " + failed.message();
        String hint = problem.inputHint(sample, input);
        if (input.generated() && !sample.says("fails") && failed.cause() == Cause.TIMEOUT) {
            return SampleResult.unproved(sample, message, hint);
        }
        Diagnostic finding = Code.SAMPLE_FAILED.at(sample.at(failed), message).withHint(hint);
        return problem.failure(sample, entry, failed.verdict(), finding);
    }

    /** What the harness replies to {@code solve()}: an answer for each invocation. */
    private static String answers(List<CallResult> results) {
        List<Datum> answers = new ArrayList<>();
        for (CallResult result : results) {
            CallResult.Returned returned = (CallResult.Returned) result;
            for (int i = 0; i < returned.results().size(); i++) {
                boolean last = i == returned.results().size() - 1;
                answers.add(answer(returned.results().get(i), last ? returned.arguments() : List.of()));
            }
        }
        return new Datum.Seq(answers).json();
    }

    private static Datum answer(Datum result, List<Datum> arguments) {
        return new Datum.Dict(Map.of("result", result, "arguments", new Datum.Seq(arguments)));
    }
}
