package io.patterndocs.runner.internal;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.Generator;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.Verdict;
import io.patterndocs.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The generated inputs that {@code site test} adds to a problem's cases.
 *
 * @param cases the problem's own
 * @param reference the reference method's run on each input that counts, smallest first
 */
public record GeneratedInputs(
        Runner runner, Solver solver, List<Case> cases, List<Trial> reference, Diagnostics diagnostics) {
    public static final long SEED = 1;

    /** An input that takes the reference method and its judge more processor time than this is left out. */
    private static final double REFERENCE_SECONDS = 0.05;

    private static final double OTHER_SECONDS = 0.25;

    /** Outputs that say there is no answer, and how Python code writes each. */
    private static final Map<String, String> FALLBACKS = Map.of(
            "0", "0", "-1", "-1", "[]", "\\[]", "null", "None", "None", "None", "", "''|\"\"", "\"\"", "''|\"\"");

    /**
     * How some code did on the inputs.
     *
     * @param failure its run on the smallest input that it did not pass. A timeout there leaves doubt, and is no fault
     */
    public record Result(List<Proofs.Check> passed, Optional<Trial> failure) {}

    /** There are none if the problem has no generator. A generator that does not work is one warning. */
    public static GeneratedInputs of(Runner runner, Solver solver, List<Case> cases, Diagnostics diagnostics) {
        Generator generator = new Generator(runner, solver);
        int count = runner.limits().generatedInputs();
        List<Trial> accepted = List.of();
        try {
            accepted = count > 0 && generator.exists() ? generator.accepted(count, SEED, REFERENCE_SECONDS) : accepted;
        } catch (Fault fault) {
            Diagnostic cause = fault.diagnostic();
            if (cause.code() != Code.BAD_SOLUTION) {
                throw fault;
            }
            String path = solver.script().generator();
            diagnostics.add(Code.BAD_GENERATOR
                    .at(cause.place().file().equals(path) ? cause.place() : Place.of(path), cause.message())
                    .withHint("run it with `" + command(runner, solver, "default") + "`"));
        }
        return new GeneratedInputs(runner, solver, cases, accepted, diagnostics);
    }

    /** The command that runs a method on the same inputs. */
    public static String command(Runner runner, Solver solver, String key) {
        return "site run " + solver.script().stem() + " -m " + key + " --generate-only "
                + runner.limits().generatedInputs() + " --seed " + SEED;
    }

    public List<Case> inputs() {
        return reference.stream().map(Trial::input).toList();
    }

    public GeneratedInputs only(Predicate<Case> kept) {
        List<Trial> some =
                reference.stream().filter(it -> kept.test(it.input())).toList();
        return new GeneratedInputs(runner, solver, cases, some, diagnostics);
    }

    /**
     * Runs code that has passed the cases on all the inputs in one process. Wherever it does not print what the reference
     * method printed, it is run again and judged in a process of its own.
     */
    public Result check(Function<Case, Job> solving) {
        List<Outcome> shared = solver.attemptEach(solving, inputs(), false, OTHER_SECONDS);
        List<Proofs.Check> passed = new ArrayList<>();
        for (int i = 0; i < shared.size(); i++) {
            Trial known = reference.get(i);
            Outcome outcome = shared.get(i);
            if (outcome.verdict() == Verdict.TIMEOUT && !finishedLonger(known.input(), shared)) {
                continue; // It is right, as far as can be told, and does not scale.
            }
            if (outcome.verdict() != Verdict.PASS || !sameText(outcome, known.outcome())) {
                outcome = solver.attempt(solving.apply(known.input()), known.input());
            }
            Trial trial = new Trial(known.script(), known.method(), known.input(), outcome);
            if (outcome.verdict() == Verdict.PASS) {
                passed.add(trial.check());
            } else if (trial.failed() && !ranOutOfRoom(trial, shared) && isTrusted(known.input())) {
                if (!isFallback(known)) {
                    return new Result(passed, Optional.of(trial));
                }
                diagnostics.add(fallbackNote(known));
            }
        }
        return new Result(passed, Optional.empty());
    }

    private static boolean sameText(Outcome one, Outcome other) {
        return Mismatch.normalize(one.stdout()).equals(Mismatch.normalize(other.stdout()));
    }

    /** Whether the code finished a longer input than this one, so that size does not explain its trouble here. */
    private boolean finishedLonger(Case input, List<Outcome> shared) {
        int length = input.input().length();
        return cases.stream().anyMatch(other -> other.input().length() > length)
                || IntStream.range(0, shared.size())
                        .anyMatch(i -> shared.get(i).verdict() == Verdict.PASS
                                && reference.get(i).input().input().length() > length);
    }

    /** Online judges allow deeper recursion than Python does, and a brute-force method is not meant for every size. */
    private boolean ranOutOfRoom(Trial trial, List<Outcome> shared) {
        return trial.outcome().message().matches("(?s)(?:RecursionError|MemoryError).*")
                && !finishedLonger(trial.input(), shared);
    }

    /**
     * Whether the input may break the problem's constraints: the reference method answers it with a constant that its
     * code falls back on, as in {@code return best if found else 0}, and no case has that answer.
     */
    private boolean isFallback(Trial known) {
        String answer = Mismatch.normalize(known.outcome().stdout());
        String literal = FALLBACKS.get(answer);
        if (literal == null
                || cases.isEmpty()
                || cases.stream()
                        .anyMatch(it -> it.expected().map(Mismatch::normalize).equals(Optional.of(answer)))) {
            return false;
        }
        return runner.project()
                .sources()
                .text(solver.script().path(), Sources.MAX_FILE_BYTES)
                .lines()
                .skip(solver.reference().place().line())
                .takeWhile(line -> line.matches("(?:[\\s#].*)?"))
                .anyMatch(line -> line.matches(".*\\b(?:return|return .* else) (?:" + literal + ")\\s*(?:#.*)?"));
    }

    private Diagnostic fallbackNote(Trial known) {
        String message = "generated input " + known.input().number() + " is left out: solutions disagree on it, and the"
                + " default one falls back on "
                + Mismatch.excerpt(known.outcome().stdout()) + ", which no case expects";
        return Code.BAD_GENERATOR
                .at(Place.of(solver.script().generator()), message)
                .withSeverity(Severity.NOTE)
                .withHint("if " + Mismatch.excerpt(known.input().input()) + " is a valid input, add it as a case");
    }

    /** The output of a reference method that fails its own cases is no standard for other code. */
    private boolean isTrusted(Case input) {
        return !input.expectsOwnOutput()
                || cases.stream()
                        .noneMatch(it -> solver.test(solver.reference(), it).failed());
    }
}
