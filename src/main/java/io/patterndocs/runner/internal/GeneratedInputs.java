package io.patterndocs.runner.internal;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.internal.checker.Checker;
import io.patterndocs.internal.checker.Expected;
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
import io.patterndocs.runner.internal.calls.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    private static final double REFERENCE_SECONDS = 0.1;

    private static final double OTHER_SECONDS = 0.3;

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /**
     * How some code did on the inputs.
     *
     * @param failure its run on the smallest input that it did not pass. If that is a timeout, the code is unproved,
     *     not failed
     */
    public record Result(List<Proofs.Check> passed, Optional<Trial> failure) {}

    /** There are none if the problem has no generator. A generator that does not work is one warning. */
    public static GeneratedInputs of(Runner runner, Solver solver, List<Case> cases, Diagnostics diagnostics) {
        Generator generator = new Generator(runner, solver);
        int count = runner.limits().generatedInputs();
        String path = solver.script().generator();
        Consumer<Diagnostic> warn = cause -> diagnostics.add(Code.BAD_GENERATOR
                .at(cause.place().file().equals(path) ? cause.place() : Place.of(path), cause.message())
                .withSeverity(cause.severity() == Severity.NOTE ? Severity.NOTE : Severity.WARNING)
                .withHint("run it with `" + command(solver, solver.reference().key(), count) + "`"));
        List<Trial> accepted =
                count > 0 && generator.exists() ? generator.accepted(count, SEED, REFERENCE_SECONDS, warn) : List.of();
        return new GeneratedInputs(runner, solver, cases, accepted, diagnostics);
    }

    /** The command that runs a method on the same inputs, and stops short of the one that breaks the generator. */
    String command(String key) {
        int asked = runner.limits().generatedInputs();
        return command(solver, key, new Generator(runner, solver).available(asked, SEED));
    }

    private static String command(Solver solver, String key, int count) {
        return "site run " + solver.script().stem() + " -m " + key + " --generate-only " + count + " --seed " + SEED;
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
            if (outcome.verdict() == Verdict.TIMEOUT && !finishedLarger(known.input(), shared)) {
                continue; // The input may only be too large for this code.
            }
            if (outcome.verdict() != Verdict.PASS || !sameText(outcome, known.outcome())) {
                outcome = solver.attempt(solving.apply(known.input()), known.input());
            }
            Trial trial = new Trial(known.script(), known.method(), known.input(), outcome);
            if (outcome.verdict() == Verdict.PASS) {
                passed.add(trial.check());
            } else if (trial.failed() && !ranOutOfRoom(trial, shared) && counts(known.input(), outcome)) {
                return new Result(passed, Optional.of(trial));
            }
        }
        return new Result(passed, Optional.empty());
    }

    /** Whether a failure on one of these inputs is the code's fault. If the input may be invalid, this adds a note. */
    public boolean counts(Case input, Outcome failure) {
        // Trust the reference method only if it passes this input in a fresh process and, if its output is the expected
        // one, passes the problem's cases too.
        Stream<Case> trusted = Stream.concat(Stream.of(input), input.expectsOwnOutput() ? cases.stream() : Stream.of());
        if (trusted.anyMatch(it -> solver.test(solver.reference(), it).failed()) || differsByRounding(input, failure)) {
            return false;
        }
        Optional<Diagnostic> doubt =
                new DoubtfulInputs(runner, solver, cases).note(reference.get(inputs().indexOf(input)), failure);
        doubt.ifPresent(diagnostics::add);
        return doubt.isEmpty();
    }

    private boolean differsByRounding(Case input, Outcome failure) {
        return !solver.hasJudge()
                && failure.verdict() == Verdict.FAIL
                && input.expected()
                        .filter(text -> text.contains("."))
                        .filter(text -> Checker.isSameValue(text, failure.stdout(), Expected.DEFAULT_TOLERANCE))
                        .isPresent();
    }

    private static boolean sameText(Outcome one, Outcome other) {
        return Mismatch.normalize(one.stdout()).equals(Mismatch.normalize(other.stdout()));
    }

    /** Whether the code finished a larger input than this one, so that size does not explain its trouble here. */
    private boolean finishedLarger(Case input, List<Outcome> shared) {
        Stream<Case> finished = IntStream.range(0, shared.size())
                .filter(i -> shared.get(i).verdict() == Verdict.PASS)
                .mapToObj(i -> reference.get(i).input());
        return Stream.concat(cases.stream(), finished)
                .anyMatch(
                        other -> other.input().length() > input.input().length() && greatest(other) >= greatest(input));
    }

    private static double greatest(Case input) {
        return DIGITS.matcher(input.input())
                .results()
                .mapToDouble(it -> Double.parseDouble(it.group()))
                .max()
                .orElse(0);
    }

    /** Whether the code ran out of stack or memory and finished no larger input. That is normal for brute force. */
    private boolean ranOutOfRoom(Trial trial, List<Outcome> shared) {
        return trial.outcome().cause() == Cause.EXHAUSTED && !finishedLarger(trial.input(), shared);
    }
}
