package io.patterndocs.cli;

import io.patterndocs.runner.Trial;
import io.patterndocs.runner.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** Counts verdicts in words. */
final class VerdictCounts {
    private VerdictCounts() {}

    /** Returns text such as "12 passed, 1 failed". */
    static String of(List<Verdict> verdicts) {
        StringJoiner tally = new StringJoiner(", ");
        for (Verdict verdict : Verdict.values()) {
            int count = Collections.frequency(verdicts, verdict);
            if (count > 0 || verdict == Verdict.PASS) {
                tally.add(count + " "
                        + switch (verdict) {
                            case PASS -> "passed";
                            case FAIL -> "failed";
                            case ERROR -> "crashed";
                            case TIMEOUT -> "timed out";
                            case SKIP -> "skipped";
                        });
            }
        }
        return tally.toString();
    }

    static String ofTrials(List<Trial> trials) {
        return of(trials.stream().map(trial -> trial.outcome().verdict()).toList());
    }
}
