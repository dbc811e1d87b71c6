package io.patterndocs.samples.internal.scripts;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Script;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.GeneratedInputs;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.toolchains.HarnessFailure;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.match.Match;
import io.patterndocs.samples.internal.verdict.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Runs a script's {@code solve()} with a fence or its recorded answers, on the cases and then on generated inputs. */
record SolveCheck(ScriptCases source, Fence fence) {
    /** @param solving the job that runs {@code solve()} with the fence, or its answers, in the place of its class */
    Observation observe(Match match, GeneratedInputs inputs, Function<Case, Job> solving) {
        List<Proofs.Check> checks = new ArrayList<>();
        boolean reached = false;
        for (Case input : inputs.cases()) {
            Trial trial =
                    new Trial(script(), solver().reference(), input, solver().attempt(solving.apply(input), input));
            if (trial.outcome().verdict() != Verdict.PASS) {
                return failed(match, trial);
            }
            checks.add(trial.check());
            reached |= trial.outcome().reached();
        }
        GeneratedInputs.Result generated = inputs.check(solving);
        checks.addAll(generated.passed());
        if (generated.failure().isPresent()) {
            return failed(match, generated.failure().get());
        } else if (checks.isEmpty()) {
            return noCases();
        } else if (!reached
                && inputs.inputs().stream()
                        .noneMatch(it -> solver().attempt(solving.apply(it), it).reached())) {
            return unbound(
                    "the solution never passes its input to the class in its table",
                    "read stdin and call get_solver(SOLUTIONS) in solve()");
        }
        return new Observation.Passed(
                Proofs.Proof.passed(inputs.cases().size(), generated.passed().size(), checks));
    }

    /** A timeout on a generated input proves nothing, since the input may only be too large for the code. */
    Observation stopped(Match match, Case input, CallResult.Failed failed) {
        String lead = lead(match, input);
        return input.generated() && !fence.sample().says("fails") && failed.cause() == Cause.TIMEOUT
                ? new Observation.Unproved(lead + failed.message(), inputHint(input))
                : new Observation.Stopped(failed, lead, inputHint(input), false);
    }

    Observation noCases() {
        String why = source.hasInputs() ? ", and none of its generated inputs can be used" : "";
        return new Observation.NoCases(
                script().stem() + " has no cases" + why,
                script().noCases(source.runner().project()).hint() + ", a generator, or an example");
    }

    /** An error if the fence names its problem, and otherwise a note. */
    Observation unbound(String why, String hint) {
        Diagnostic finding = Code.BAD_SAMPLE.at(
                fence.sample().place(), "cannot bind this sample to " + script().stem() + ": " + why);
        return fence.sample().says("problem")
                ? new Observation.Blocked(Verdict.ERROR, finding.withHint(hint))
                : new Observation.Unproved(why, hint);
    }

    /** How a failure names an input. */
    String name(Case input) {
        return input.generated()
                ? "generated input " + input.number() + " of " + script().stem() + " (seed " + GeneratedInputs.SEED
                        + ")"
                : input.name();
    }

    Solver solver() {
        return source.solver();
    }

    private Observation failed(Match match, Trial trial) {
        Case input = trial.input();
        Outcome outcome = trial.outcome();
        CallResult.Failed failure = HarnessFailure.of(outcome, fence.scope().size());
        boolean isWrong = outcome.verdict() == Verdict.FAIL;
        String message =
                lead(match, input) + (isWrong ? Mismatch.explain(outcome, input.expected()) : failure.message());
        String hint = inputHint(input) + (outcome.hint().isEmpty() ? "" : "\n" + outcome.hint());
        if (failure.line() == 0
                && outcome.cause() != Cause.DRIVER
                && solver().test(solver().reference(), input).failed()) {
            hint += "\nthe solution fails this case too: fix " + script().path() + " or the case first";
            // The crash may be in solve(), and a `fails` fence must not pass on a case that the solution fails too.
            if (!isWrong || fence.sample().says("fails")) {
                return new Observation.Unproved(message, hint);
            }
        }
        if (isWrong) {
            return new Observation.Wrong(message, hint);
        } else if (failure.line() > 0 && fence.sample().source().equals(script().path())) {
            // The solution's own run is reported at that line, so its copy on a page is reported at the fence.
            String where = " (at " + script().path() + ":"
                    + fence.sample().at(failure.line()).line() + ")";
            return stopped(match, input, CallResult.Failed.of(failure.cause(), failure.message() + where));
        }
        return stopped(match, input, failure);
    }

    private String lead(Match match, Case input) {
        return match.title() + " fails " + name(input) + ": ";
    }

    /** The input, and for a generated one the command that tries it again. */
    private String inputHint(Case input) {
        String file = fence.sample().place().file();
        String quoted = file.matches("[\\w./-]+") ? file : "\"" + file + "\"";
        return "the input is " + Mismatch.excerpt(input.input())
                + (input.generated()
                        ? "; run it with `site test " + quoted + "`\nif the problem does not allow this input, fix "
                                + script().generator()
                        : "");
    }

    private Script script() {
        return solver().script();
    }
}
