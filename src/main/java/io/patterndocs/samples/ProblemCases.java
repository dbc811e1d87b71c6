package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.CaseFolder;
import io.patterndocs.runner.Generator;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.GeneratedInputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Judges a fence, in any language, through its problem's {@code solve()}: on the cases, then on generated inputs. */
record ProblemCases(Runner runner, Solver solver, CaseFolder folder, Diagnostics diagnostics) {
    /** The definitions that solve the problem. It is a fault if the solution cannot be loaded. */
    SolutionMatch match(Sample sample, List<Signature> signatures, Predicate<Signature> inherits) {
        SolutionMatch match = SolutionMatch.of(sample, signatures, targets(sample), inherits);
        if (!sample.says("problem")) {
            diagnostics.addAll(match.typos());
        }
        return match;
    }

    private List<SolutionClass> targets(Sample sample) {
        Outcome found = runner.run(solver.job("targets"));
        if (found.verdict().failed()) {
            throw new Fault(solver.fault()
                    .orElse(Code.BAD_SAMPLE.at(sample.place(), "cannot bind this sample: " + found.message())));
        }
        return found.rows().stream().map(SolutionClass::of).toList();
    }

    /** Whether there is anything to judge on. */
    boolean hasInputs() {
        return !cases().isEmpty() || (runner.limits().generatedInputs() > 0 && new Generator(runner, solver).exists());
    }

    /** The generated inputs, with the cases that have an expected output or a judge. */
    GeneratedInputs inputs() {
        return GeneratedInputs.of(runner, solver, cases(), diagnostics);
    }

    private List<Case> cases() {
        return folder.cases(stem()).stream().filter(solver::canJudge).toList();
    }

    /** The result that the match settles by itself: something in the fence cannot be judged, or nothing is to be. */
    Optional<SampleResult> unmatched(Sample sample, SolutionMatch match) {
        boolean absent = sample.says("problem") && match.entries().stream().allMatch(SolutionMatch.Entry::variant);
        if (!absent && match.unfit().isEmpty()) {
            return Optional.empty();
        }
        String wanted =
                targets(sample).stream().map(SolutionClass::wanted).distinct().collect(Collectors.joining(" or "));
        String hint = wanted.isEmpty() ? "the solution has no class that a sample could replace" : "define " + wanted;
        return Optional.of(
                absent
                        ? unbound(sample, "it does not define the solution's method", hint)
                        : SampleResult.unproved(sample, match.unfit().get(0), hint));
    }

    /** The result for a solution that there is nothing to judge on. */
    SampleResult noCases(Sample sample) {
        String why = hasInputs() ? ", and none of its generated inputs can be used" : "";
        return SampleResult.unproved(
                sample,
                stem() + " has no cases" + why,
                solver.script().noCases(runner.project()).hint() + ", a generator, or an example");
    }

    /**
     * Judges one definition.
     *
     * @param scope the sample, last, after those that run before it
     * @param solving the job that runs {@code solve()} with the definition in its class's place
     */
    SampleResult judge(
            List<Sample> scope, SolutionMatch.Entry entry, GeneratedInputs inputs, Function<Case, Job> solving) {
        Sample sample = scope.get(scope.size() - 1);
        if (inputs.cases().isEmpty() && inputs.reference().isEmpty()) {
            return noCases(sample);
        }
        List<Proofs.Check> checks = new ArrayList<>();
        boolean reached = false;
        for (Case input : inputs.cases()) {
            Trial trial = trial(input, solver.attempt(solving.apply(input), input));
            if (trial.outcome().verdict() != Verdict.PASS) {
                return failed(scope, entry, trial);
            }
            checks.add(trial.check());
            reached |= trial.outcome().reached();
        }
        GeneratedInputs.Result generated = inputs.check(solving);
        if (generated.failure().isPresent()) {
            return failed(scope, entry, generated.failure().get());
        }
        if (!reached
                && inputs.inputs().stream()
                        .noneMatch(it -> solver.attempt(solving.apply(it), it).reached())) {
            return unbound(
                    sample,
                    "the solution never passes its input to the class in its table",
                    "read stdin and call get_solver(SOLUTIONS) in solve()");
        }
        checks.addAll(generated.passed());
        return checks.isEmpty()
                ? noCases(sample)
                : SampleResult.proved(
                        sample,
                        SampleResult.Level.CASES,
                        Proofs.Proof.passed(
                                inputs.cases().size(), generated.passed().size(), checks));
    }

    /** How a failure names an input. */
    String name(Case input) {
        return input.generated()
                ? "generated input " + input.number() + " of " + stem() + " (seed " + GeneratedInputs.SEED + ")"
                : input.name();
    }

    /** The input, and for a generated one the command that tries it again. */
    String inputHint(Sample sample, Case input) {
        String file = sample.place().file();
        String quoted = file.matches("[\\w./-]+") ? file : "\"" + file + "\"";
        return "the input is " + Mismatch.excerpt(input.input())
                + (input.generated()
                        ? "; run it with `site test " + quoted + "`\nif the problem does not allow this input, fix "
                                + solver.script().generator()
                        : "");
    }

    /** A variant that fails may be meant for another task, so it is only in doubt. */
    SampleResult failure(Sample sample, SolutionMatch.Entry entry, Verdict verdict, Diagnostic finding) {
        if (entry.variant() && !sample.says("fails")) {
            return SampleResult.unproved(
                    sample,
                    finding.message(),
                    "if it solves this problem, correct it; if it does something else, give it a fence of its own");
        }
        return SampleResult.of(sample, SampleResult.Level.CASES, verdict, finding);
    }

    private SampleResult failed(List<Sample> scope, SolutionMatch.Entry entry, Trial trial) {
        Sample sample = scope.get(scope.size() - 1);
        Case input = trial.input();
        Outcome outcome = trial.outcome();
        FailureReport report = new FailureReport(scope, outcome);
        Optional<SampleResult> blameless = report.blameless(SampleResult.Level.CASES, sample.says("problem"));
        if (blameless.isPresent()) {
            return blameless.get();
        }
        Diagnostic finding = report.diagnostic(
                entry.title() + " fails " + name(input) + ": " + Mismatch.explain(outcome, input.expected()));
        List<String> hints = new ArrayList<>(List.of(inputHint(sample, input)));
        if (!outcome.hint().isEmpty()) {
            hints.add(outcome.hint());
        }
        boolean doubtful = input.generated() && outcome.verdict() == Verdict.TIMEOUT && !sample.says("fails");
        if (!report.isInSample() && solver.test(solver.reference(), input).failed()) {
            hints.add("the solution fails this case too: fix " + solver.script().path() + " or the case first");
            // A crash in solve() shows nothing about the sample, and a wrong answer here is not its lesson.
            doubtful = outcome.verdict() != Verdict.FAIL || sample.says("fails");
        }
        return doubtful
                ? SampleResult.unproved(sample, finding.message(), String.join("\n", hints))
                : failure(sample, entry, outcome.verdict(), finding.withHint(String.join("\n", hints)));
    }

    /** An error if the fence names its problem, and otherwise a note. */
    SampleResult unbound(Sample sample, String why, String hint) {
        if (!sample.says("problem")) {
            return SampleResult.unproved(sample, why, hint);
        }
        Diagnostic finding = Code.BAD_SAMPLE.at(sample.place(), "cannot bind this sample to " + stem() + ": " + why);
        return SampleResult.of(sample, SampleResult.Level.CASES, Verdict.ERROR, finding.withHint(hint));
    }

    private Trial trial(Case input, Outcome outcome) {
        return new Trial(solver.script(), solver.reference(), input, outcome);
    }

    private String stem() {
        return solver.script().stem();
    }
}
