package io.patterndocs.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Runs a solution on many inputs in one process, through the harness's {@code solve_each}. */
final class SharedProcess {
    /** An output of this many characters is too long to keep, and counts as a timeout. */
    static final int LONGEST_TEXT = 100_000;

    private static final int MOST_SLOW = 4;

    private SharedProcess() {}

    /** See {@link Solver#attemptEach}. */
    static List<Outcome> run(
            Runner runner, List<Case> inputs, Function<Case, Job> jobs, boolean judged, double seconds) {
        Job common = jobs.apply(inputs.get(0));
        List<Map<String, Object>> each = new ArrayList<>();
        for (Case input : inputs) {
            Map<String, Object> own = new TreeMap<>(jobs.apply(input).fields());
            own.entrySet().removeAll(common.fields().entrySet());
            own.put("input", input.input());
            each.add(own);
        }
        Outcome all = runner.run(common.with("job", "solve_each")
                .with("each", each)
                .with("judged", judged)
                .with("seconds", seconds)
                .with("most_slow", MOST_SLOW)
                .with("longest", LONGEST_TEXT));
        if (!all.verdict().failed()) {
            return all.rows().stream().map(row -> outcome(row, judged)).toList();
        }
        if (all.verdict() == Verdict.TIMEOUT) {
            return List.of();
        }
        if (inputs.size() == 1) {
            return List.of(all);
        }
        // Some input ended the process, so each gets its own.
        return inputs.stream()
                .map(input -> run(runner, List.of(input), jobs, judged, seconds))
                .takeWhile(outcomes -> !outcomes.isEmpty())
                .map(outcomes -> outcomes.get(0))
                .toList();
    }

    private static Outcome outcome(Map<String, String> row, boolean judged) {
        String output = row.getOrDefault("output", "");
        if (row.containsKey("slow") || output.length() >= LONGEST_TEXT) {
            return Outcome.of(Verdict.TIMEOUT, "");
        }
        Verdict verdict = !row.containsKey("output")
                ? Verdict.ERROR
                : judged && !row.containsKey("accepted") ? Verdict.FAIL : Verdict.PASS;
        return new Outcome(verdict, "", "", List.of(), output, "", 0, List.of(row), false);
    }
}
