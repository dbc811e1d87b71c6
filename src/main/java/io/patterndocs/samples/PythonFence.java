package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.internal.languages.python.PythonOutline;
import io.patterndocs.internal.languages.python.PythonToolchain;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Script;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.GeneratedInputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Checks one Python fence that parses: as a solution if it is one, and as a program if it runs or claims anything.
 *
 * @param scope the fence, last, after the earlier fences of its file that it may build on
 * @param onExamples judges a scope on its page's examples; the result is empty if the fence is not a solution
 */
record PythonFence(
        PythonToolchain python,
        ProblemLookup problems,
        Function<List<Sample>, Optional<SampleResult>> onExamples,
        List<Sample> scope) {

    SampleResult check() {
        Sample sample = sample();
        Optional<SampleResult> solved;
        try {
            solved = asSolution();
        } catch (Fault fault) {
            return ProblemLookup.blocked(sample, fault);
        }
        Job job = withFences(Job.of("claims"), 0);
        Optional<Script> script = problems.scripts().ofProblem(sample.problemIn(problems.scripts()));
        PythonClaims claims = new PythonClaims(
                problems.runner(),
                scope,
                outline(),
                script.map(it -> job.with("script", problems.runner().locate(it.path())))
                        .orElse(job));
        if (solved.isEmpty()) {
            return claims.exist() || sample.says("fails") ? claims.check() : SampleResult.parsed(sample);
        }
        if (!claims.exist() && !outline().acts()) {
            return solved.get();
        }
        // A solution's main guard runs only here. Unless it claims something, all that counts is that it does not
        // crash.
        SampleResult ran = claims.check();
        if (solved.get().verdict() == Verdict.SKIP
                && claims.exist()
                && ran.proof().isPresent()
                && !sample.says("fails")
                && problems.of(sample).filter(ProblemCases::hasInputs).isEmpty()) {
            return ran; // With no cases, its own checks are the best proof that there is.
        }
        boolean counts =
                claims.exist() ? ran.verdict() != Verdict.PASS : ran.verdict().failed() && !sample.says("fails");
        return counts
                ? AttemptResults.worst(List.of(ran.at(solved.get().level()), solved.get()))
                        .orElseThrow()
                : solved.get();
    }

    private Optional<SampleResult> asSolution() {
        Sample sample = sample();
        if (outline().signatures().isEmpty() && !sample.says("problem")) {
            return Optional.empty();
        }
        Optional<ProblemCases> found = problems.of(sample);
        if (found.isEmpty()) {
            return onExamples.apply(scope).or(() -> sample.says("problem") ? Optional.of(unknown()) : Optional.empty());
        }
        ProblemCases problem = found.get();
        Optional<SampleResult> judged = problem.hasInputs() ? Optional.empty() : onExamples.apply(scope);
        if (judged.filter(it -> it.verdict() != Verdict.SKIP).isPresent()) {
            return judged;
        }
        SolutionMatch match = problem.match(sample, outline().signatures(), outline()::inherits);
        List<SampleResult> results =
                new ArrayList<>(problem.unmatched(sample, match).stream().toList());
        if (!match.entries().isEmpty()
                && results.stream().noneMatch(it -> it.verdict().failed())) {
            GeneratedInputs inputs = problem.inputs();
            match.entries().forEach(entry -> results.add(judge(problem, entry, inputs)));
        }
        return results.isEmpty() ? judged : AttemptResults.worst(results);
    }

    private SampleResult judge(ProblemCases problem, SolutionMatch.Entry entry, GeneratedInputs inputs) {
        Signature definition = entry.definition();
        SolutionClass target = entry.target();
        if (isPlaceholder(definition)) {
            return SampleResult.unproved(
                    sample(),
                    entry.title() + " has only a placeholder for a body",
                    "write it, or mark the fence `skip`");
        }
        Job job = withFences(problem.solver().solving(target.key()), definition.line())
                .with("owner", definition.owner())
                .with("name", definition.isConstructor() || target.isDesign() ? target.method() : definition.name())
                .with("replaces", target.owner())
                .with("called", target.method());
        if (!isReference(problem.solver(), entry) || inputs.inputs().stream().noneMatch(it -> it.expectsOwnOutput())) {
            return problem.judge(scope, entry, inputs, input -> job);
        }
        // The class that others are compared with cannot but agree with itself.
        return inputs.cases().isEmpty()
                ? SampleResult.proved(sample(), SampleResult.Level.RUN, Proofs.Claim.RAN, 0)
                : problem.judge(scope, entry, inputs.only(input -> false), input -> job);
    }

    private boolean isPlaceholder(Signature definition) {
        List<Signature> bodies = outline().signatures().stream()
                .filter(it -> definition.isConstructor()
                        ? it.owner().equals(definition.owner()) && !it.isConstructor()
                        : it.equals(definition))
                .toList();
        return !bodies.isEmpty() && bodies.stream().allMatch(outline()::isStub);
    }

    private boolean isReference(Solver solver, SolutionMatch.Entry entry) {
        return sample().source().equals(solver.script().path())
                && solver.reference().key().equals(entry.target().key())
                && entry.definition().owner().equals(entry.target().owner());
    }

    /** Adds the fence, as it must be to call the definition at this line, and the fences that run before it. */
    private Job withFences(Job job, int line) {
        List<Integer> cells = IntStream.range(0, scope.size() - 1)
                .filter(i -> scope.get(i).says("run"))
                .boxed()
                .toList();
        List<String> fences = scope.stream().map(Sample::code).toList();
        return job.with("fences", python.sources(fences, line, cells)).with("cells", cells);
    }

    private SampleResult unknown() {
        String name = sample().problemIn(problems.scripts());
        String message = "cannot bind this sample: problem \"" + name + "\" has no solution in "
                + problems.scripts().folder();
        List<String> stems = problems.scripts().all().stream().map(Script::stem).toList();
        return SampleResult.of(
                sample(),
                SampleResult.Level.CASES,
                Verdict.ERROR,
                Code.BAD_SAMPLE.at(sample().place(), message).suggesting(name, stems));
    }

    private PythonOutline outline() {
        return python.outline(sample().code());
    }

    private Sample sample() {
        return scope.get(scope.size() - 1);
    }
}
