package io.patterndocs.runner.internal;

import io.patterndocs.runner.Footprint;
import io.patterndocs.runner.Method;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.Verdict;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The time and memory that one method took on its inputs.
 *
 * @param footprints sorted with the highest peak first
 */
public record MethodUsage(Method method, List<Trial> trials, List<Footprint> footprints) {
    /** Tracing memory slows a run down, so each input runs a second time for it, and that run's time is not used. */
    public static MethodUsage measure(Solver solver, Method method, List<Trial> allTrials, boolean traced) {
        List<Trial> trials = allTrials.stream()
                .filter(trial -> trial.method().equals(method))
                .toList();
        List<Footprint> footprints = trials.stream()
                .filter(trial -> trial.outcome().verdict() != Verdict.TIMEOUT)
                .flatMap(trial -> solver.footprint(method, trial.input(), traced).stream())
                .sorted(Comparator.comparingLong(Footprint::peakBytes).reversed())
                .toList();
        return new MethodUsage(method, trials, footprints);
    }

    public long peakBytes() {
        return footprints.isEmpty() ? Long.MAX_VALUE : footprints.get(0).peakBytes();
    }

    public long passed() {
        return trials.stream()
                .filter(trial -> trial.outcome().verdict() == Verdict.PASS)
                .count();
    }

    /** The times of the trials that ran, in milliseconds. */
    public DoubleSummaryStatistics times() {
        return trials.stream()
                .mapToDouble(trial -> trial.outcome().millis())
                .filter(millis -> millis > 0)
                .summaryStatistics();
    }
}
