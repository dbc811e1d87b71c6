package io.patterndocs.samples.internal.scripts;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.GeneratedInputs;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.samples.internal.match.Match;
import io.patterndocs.samples.internal.verdict.Attempt;
import io.patterndocs.samples.internal.verdict.Observation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Judges a fence that cannot be loaded into a solution script, in three steps. The script runs, and the calls that its
 * {@code solve()} makes are recorded. The fence's toolchain makes the same calls. Then {@code solve()} runs again with
 * the fence's results, and its output is judged as usual.
 */
record SolveBridge(SolveCheck check, Match match, SolutionClass target, Job solving) {
    private static final String WHAT_CAN_PASS =
            "only numbers, strings, lists, linked lists and trees, in the solution's order, can be passed";

    Attempt attempt(Attempt.Confidence confidence) {
        GeneratedInputs all = check.source().inputs();
        List<Case> inputs =
                Stream.concat(all.cases().stream(), all.inputs().stream()).toList();
        double seconds = all.runner().limits().timeoutSeconds();
        List<Outcome> runs = check.solver().attemptEach(input -> solving, inputs, false, seconds);
        Map<Case, List<Call>> calls = new LinkedHashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            Case input = inputs.get(i);
            // Run a failed input again by itself, which retries without leading blank lines and gives an error message.
            Outcome run = i < runs.size() && runs.get(i).verdict() == Verdict.PASS
                    ? runs.get(i)
                    : check.solver().attempt(solving.with("judged", false), input);
            try {
                if (run.verdict() != Verdict.PASS) {
                    throw new RecordedCalls.Unfit("solve() cannot hand it " + check.name(input) + ": " + run.message());
                }
                calls.put(
                        input,
                        new RecordedCalls(check.fence(), match.definition(), target.method(), input.generated())
                                .read(run.fact("calls").orElse("[]")));
            } catch (RecordedCalls.Unfit unfit) {
                if (!input.generated()) {
                    return Attempt.settled(match.definition(), check.unbound(unfit.reason(), WHAT_CAN_PASS));
                }
            }
        }
        return new Attempt(
                match.definition(),
                confidence,
                calls.values().stream().flatMap(List::stream).toList(),
                results -> new Attempt.Checked(observe(all, calls, results)),
                true);
    }

    private Observation observe(GeneratedInputs all, Map<Case, List<Call>> calls, List<CallResult> results) {
        Map<Case, String> answers = new HashMap<>();
        Optional<Observation> crash = Optional.empty();
        int next = 0;
        for (Map.Entry<Case, List<Call>> entry : calls.entrySet()) {
            Case input = entry.getKey();
            List<CallResult> own =
                    results.stream().skip(next).limit(entry.getValue().size()).toList();
            next += entry.getValue().size();
            Optional<CallResult.Failed> failure = CallResult.firstFailure(own);
            if (failure.isEmpty()) {
                answers.put(input, answers(own));
            } else if (!input.generated() || failure.get().cause() != Cause.UNFIT) {
                crash = failure.filter(
                                it -> !input.generated() || all.counts(input, Outcome.of(Verdict.ERROR, it.message())))
                        .map(it -> check.stopped(match, input, it));
                break;
            }
        }
        if (crash.isPresent() && (answers.isEmpty() || !answers.keySet().containsAll(all.cases()))) {
            return crash.get();
        }
        Observation judged = check.observe(
                match,
                all.only(answers::containsKey),
                input -> solving.with("answers", answers.getOrDefault(input, "[]")));
        return judged instanceof Observation.Wrong ? judged : crash.orElse(judged);
    }

    /** The JSON that the harness replays to {@code solve()}: a result and the arguments for each invocation. */
    private static String answers(List<CallResult> results) {
        List<Datum> answers = new ArrayList<>();
        for (CallResult result : results) {
            CallResult.Returned returned = (CallResult.Returned) result;
            for (int i = 0; i < returned.results().size(); i++) {
                boolean last = i == returned.results().size() - 1;
                answers.add(new Datum.Dict(Map.of(
                        "result",
                        returned.results().get(i),
                        "arguments",
                        new Datum.Seq(last ? returned.arguments() : List.of()))));
            }
        }
        return new Datum.Seq(answers).json();
    }
}
