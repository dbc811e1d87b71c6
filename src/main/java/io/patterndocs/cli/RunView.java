package io.patterndocs.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.Method;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Script;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.Verdict;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Prints the human-readable output of {@code site run} while it works.
 *
 * @param listsTrials false when another format reports them
 */
record RunView(PrintWriter out, boolean listsTrials) {
    private static final int SHOWN_LINES = 20;
    private static final int SHOWN_COLUMNS = 200;
    private static final int DIFFED_LINES = 2000;

    void say(String line) {
        out.println(Mismatch.printable(line));
    }

    void method(Script script, Method method) {
        if (listsTrials) {
            say(script.stem() + ", method " + method.key()
                    + (method.complexity().isEmpty() ? "" : ": " + method.complexity()));
        }
    }

    void trial(Trial trial) {
        Outcome outcome = trial.outcome();
        Case input = trial.input();
        if (!listsTrials) {
            return;
        }
        String why = outcome.verdict() != Verdict.SKIP
                ? ""
                : input.generated() ? "  (no judge)" : "  (no .out file and no judge)";
        boolean ran = outcome.verdict() != Verdict.SKIP || input.generated();
        say(String.format(Locale.ROOT, "  %-7s %s", outcome.verdict().id(), input.name())
                + (ran ? "  " + millis(outcome.millis()) : "")
                + why);
        if (!trial.failed()) {
            return;
        }
        block("input", input.input().lines().toList());
        List<String> actual = Mismatch.normalize(outcome.stdout()).lines().toList();
        List<String> expected =
                Mismatch.normalize(input.expected().orElse("")).lines().toList();
        if (outcome.verdict() != Verdict.FAIL) {
            block("cause", List.of(outcome.message()));
            block(
                    "at",
                    outcome.frames().stream()
                            .map(frame -> frame.file() + ":" + frame.line())
                            .toList());
            block("output", actual);
        } else if (expected.size() > 1 && !expected.equals(actual) && expected.size() + actual.size() < DIFFED_LINES) {
            block(
                    "diff",
                    UnifiedDiffUtils.generateUnifiedDiff(
                            "expected", "actual", expected, DiffUtils.diff(expected, actual), 2));
        } else {
            block("expected", expected);
            block("actual", actual.isEmpty() ? List.of("(nothing)") : actual);
        }
        block("stderr", outcome.stderr().lines().toList());
    }

    void recorded(Case input, Optional<String> file) {
        say(file.map(path -> "Recorded " + path).orElse("Not recorded, as it fails: " + input.name()));
    }

    void total(List<Trial> trials) {
        if (listsTrials && !trials.isEmpty()) {
            say("Cases: " + VerdictCounts.ofTrials(trials));
        }
    }

    /** Prints a caution if the cases had no expected output, so that a method was only compared with itself. */
    void selfComparison(Solver solver, List<Trial> trials) {
        Method reference = solver.reference();
        if (trials.stream()
                .anyMatch(trial ->
                        trial.method().equals(reference) && trial.input().expectsOwnOutput() && !trial.failed())) {
            say((solver.hasJudge() ? "The judge needs an expected output" : "There is no judge") + ", so method "
                    + reference.key() + " only ran on the generated inputs: it was compared with itself.");
        }
    }

    /** Prints a titled table. The first row holds the column headings. */
    void table(String title, List<List<String>> rows) {
        say("\n" + title);
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                int column = i;
                int width = rows.stream()
                        .mapToInt(other -> other.get(column).length())
                        .max()
                        .orElse(0);
                line.append("  ")
                        .append(row.get(i))
                        .append(" ".repeat(width - row.get(i).length()));
            }
            say(line.toString().stripTrailing());
        }
    }

    static String millis(double millis) {
        return String.format(Locale.ROOT, millis < 10 ? "%.3f ms" : "%.0f ms", millis);
    }

    private void block(String label, List<String> lines) {
        for (int i = 0; i < Math.min(lines.size(), SHOWN_LINES + 1); i++) {
            String line = i < SHOWN_LINES
                    ? lines.get(i)
                    : "... and " + TextReport.count(lines.size() - (long) i, "more line");
            String shown = line.length() > SHOWN_COLUMNS ? line.substring(0, SHOWN_COLUMNS) + "..." : line;
            say(String.format(Locale.ROOT, "          %-9s %s", i == 0 ? label + ":" : "", shown));
        }
    }
}
