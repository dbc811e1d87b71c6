package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Script;
import io.patterndocs.runner.Scripts;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Checks the Python samples of one file: parses all, runs those that ask for it, and binds those that can be. */
record PythonSamples(Runner runner, Scripts scripts, Diagnostics diagnostics) {
    /** @param chosen which of them to check; the others only lend their definitions */
    List<SampleResult> check(List<Sample> file, Predicate<Sample> chosen) {
        List<Sample> code = file.stream().filter(sample -> !sample.says("skip")).toList();
        List<SampleResult> results = new ArrayList<>(file.stream()
                .filter(sample -> sample.says("skip") && chosen.test(sample))
                .map(SampleResult::skipped)
                .toList());
        if (code.stream().noneMatch(chosen)) {
            return results;
        }
        Outcome parsed = runner.run(Job.of("parse").with("fences", fences(code)));
        List<Sample> scope = new ArrayList<>();
        List<Supplier<SampleResult>> checks = new ArrayList<>();
        for (int i = 0; i < code.size(); i++) {
            Sample sample = code.get(i);
            Map<String, String> shape = parsed.verdict().failed()
                    ? Map.of("error", parsed.message())
                    : parsed.rows().get(i);
            if (!shape.containsKey("error")) {
                scope.add(sample);
            }
            List<Sample> visible = List.copyOf(scope);
            if (chosen.test(sample)) {
                checks.add(() -> (shape.containsKey("error") ? unparsed(sample, shape) : check(visible, shape))
                        .asMarked(sample));
            }
        }
        results.addAll(runner.map(checks, Supplier::get));
        return results;
    }

    /** Samples as the harness takes them. Nothing here says where they stand, so editing prose keeps them cached. */
    static List<Map<String, Object>> fences(List<Sample> samples) {
        return samples.stream()
                .<Map<String, Object>>map(
                        sample -> new TreeMap<>(Map.of("code", sample.code(), "fails", sample.says("fails"))))
                .toList();
    }

    private SampleResult unparsed(Sample sample, Map<String, String> shape) {
        // The solution's own finding, which is reported once however many samples and cases meet it.
        Optional<Diagnostic> broken = sample.included(scripts).flatMap(script -> new Solver(runner, script).fault());
        if (broken.isPresent()) {
            return SampleResult.of(sample, SampleResult.Level.SYNTAX, Verdict.ERROR, broken.get());
        }
        Place place = sample.at(
                Integer.parseInt(shape.getOrDefault("line", "1")), Integer.parseInt(shape.getOrDefault("column", "1")));
        return SampleResult.unparsed(sample, place, "this Python does not parse: " + shape.get("error"));
    }

    private SampleResult check(List<Sample> scope, Map<String, String> shape) {
        Sample sample = scope.get(scope.size() - 1);
        String problem = sample.problemIn(scripts);
        Optional<Script> script = scripts.ofProblem(problem);
        if (script.isEmpty() && sample.says("problem")) {
            return SampleResult.of(
                    sample,
                    SampleResult.Level.CASES,
                    Verdict.ERROR,
                    Code.BAD_SAMPLE
                            .at(
                                    sample.place(),
                                    "cannot bind this sample: problem \"" + problem + "\" has no solution in "
                                            + scripts.folder())
                            .suggesting(
                                    problem,
                                    scripts.all().stream().map(Script::stem).toList()));
        }
        boolean runs = sample.says("run") || Boolean.parseBoolean(shape.get("examples"));
        Optional<SampleResult> ran = runs ? Optional.of(run(scope, script)) : Optional.empty();
        if (ran.isPresent() && ran.get().verdict().failed()) {
            return ran.get();
        }
        Optional<SampleResult> bound = script.filter(
                        it -> sample.says("problem") || Boolean.parseBoolean(shape.get("defines")))
                .flatMap(
                        it -> new Binding(runner, new Solver(runner, it), scripts.cases(), scope, diagnostics).check());
        return bound.filter(result -> result.verdict() != Verdict.SKIP || ran.isEmpty())
                .or(() -> ran)
                .orElseGet(() -> sample.says("fails") ? run(scope, script) : SampleResult.parsed(sample));
    }

    private SampleResult run(List<Sample> scope, Optional<Script> script) {
        Sample sample = scope.get(scope.size() - 1);
        boolean asProgram = sample.says("run") || sample.says("fails");
        Job job = Job.of("examples").with("fences", fences(scope)).with("main", asProgram);
        if (script.isPresent()) {
            job = job.with("script", runner.locate(script.get().path()));
        }
        if (asProgram && sample.output().isPresent()) {
            job = job.with("expected", sample.output().get());
        }
        Outcome outcome = runner.run(job);
        return outcome.verdict().failed()
                ? SampleResult.of(
                        sample, SampleResult.Level.RUN, outcome.verdict(), new FailureReport(scope, outcome).ofRun())
                : SampleResult.proved(sample, SampleResult.Level.RUN, Proofs.Claim.RAN, 0);
    }
}
