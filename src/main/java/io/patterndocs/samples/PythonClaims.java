package io.patterndocs.samples;

import io.patterndocs.internal.languages.python.PythonOutline;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Verdict;
import java.util.List;
import java.util.Optional;

/**
 * Runs a Python fence as a program, and checks what it claims: its asserts, tests, {@code >>>} examples and output.
 *
 * @param scope the fence, last, after those that run before it
 * @param job the harness's {@code claims} job, with the fences
 */
record PythonClaims(Runner runner, List<Sample> scope, PythonOutline outline, Job job) {
    /** Whether the fence asks to be run, or makes a claim. */
    boolean exist() {
        return sample().says("run") || outline.hasAsserts() || hasOwnTests() || output().isPresent();
    }

    SampleResult check() {
        Sample sample = sample();
        boolean marked = sample.says("run") || sample.says("fails");
        if (!marked && output().isPresent() && !outline.acts()) {
            return unproved("it prints nothing, so its output block is not checked", "add the call that prints it");
        }
        Job program =
                output().map(text -> job.with("expected", text)).orElse(job).with("run", marked);
        Outcome outcome = runner.run(program.with("module", "__main__"));
        if (outcome.verdict() != Verdict.PASS && !marked && hasOwnTests() && output().isEmpty() && !isWrong(outcome)) {
            // Its main guard may want input or a test runner, which its tests do not.
            outcome = runner.run(program.with("module", "sample"));
        }
        if (outcome.verdict() == Verdict.PASS) {
            boolean shown = outline.runsItsCode() || outline.hasAsserts() || hasOwnTests() || output().isPresent();
            return shown
                    ? SampleResult.proved(sample, SampleResult.Level.RUN, Proofs.Claim.RAN, 0)
                    : SampleResult.parsed(sample);
        }
        FailureReport report = new FailureReport(scope, outcome);
        Optional<SampleResult> blameless = report.blameless(SampleResult.Level.RUN, marked || outline.hasExamples());
        if (blameless.isPresent()) {
            return blameless.get();
        }
        if (!marked && !outline.hasExamples() && !isWrong(outcome)) {
            return unproved(outcome.message(), "define or import what it needs, or mark it `run`, `fails` or `skip`");
        }
        return SampleResult.of(sample, SampleResult.Level.RUN, outcome.verdict(), report.ofRun());
    }

    /** A fence that does not ask to be run may be a fragment, need a file, never end, or show the error that it raises. */
    private boolean isWrong(Outcome outcome) {
        boolean shown = output().filter(text -> Mismatch.normalize(text).endsWith(outcome.message()))
                .isPresent();
        return outcome.verdict() == Verdict.FAIL
                ? outcome.message().isEmpty() || !shown
                : outcome.verdict() == Verdict.ERROR
                        && !shown
                        && !outcome.message().matches("(?s)(?:.*: )?(?:Name|ModuleNotFound|FileNotFound)Error: .*");
    }

    private boolean hasOwnTests() {
        return outline.hasExamples() || outline.hasTests();
    }

    /** An output block after a transcript is not the fence's own. */
    private Optional<String> output() {
        return sample().output().filter(text -> sample().says("run") || outline.acts() || !hasOwnTests());
    }

    private SampleResult unproved(String why, String hint) {
        return SampleResult.unproved(sample(), SampleResult.Level.RUN, why, hint);
    }

    private Sample sample() {
        return scope.get(scope.size() - 1);
    }
}
