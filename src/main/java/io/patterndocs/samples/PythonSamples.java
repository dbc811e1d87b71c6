package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.internal.languages.python.PythonToolchain;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks the Python samples of one file. It parses them all, and {@link PythonFence} does the rest.
 *
 * @param onExamples judges the last of some fences on its page's examples
 */
record PythonSamples(
        PythonToolchain python, ProblemLookup problems, Function<List<Sample>, Optional<SampleResult>> onExamples) {
    /** The errors that a typo causes. An attribute that None or an immutable value lacks is more often the lesson. */
    private static final Pattern TYPO =
            Pattern.compile("(?:Name|Import|ModuleNotFound|Syntax)Error: .*|does not parse: .*"
                    + "|AttributeError: (?!'(?:NoneType|tuple|str|int|frozenset)').* has no attribute .*");

    private static final Pattern UNDEFINED = Pattern.compile("NameError: name '([^']+)'");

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
        python.outlines(code.stream().map(Sample::code).toList());
        List<Sample> earlier = new ArrayList<>();
        List<Supplier<SampleResult>> checks = new ArrayList<>();
        for (Sample sample : code) {
            Optional<CallResult.Failed> error = python.outline(sample.code()).error();
            List<Sample> scope = new ArrayList<>(earlier);
            scope.add(sample);
            List<Sample> later = code.subList(code.indexOf(sample) + 1, code.size());
            if (chosen.test(sample)) {
                checks.add(() -> asMarked(
                        sample,
                        later,
                        error.map(it -> unparsed(sample, it))
                                .orElseGet(() -> new PythonFence(python, problems, onExamples, scope).check())));
            }
            if (error.isEmpty() && !sample.says("fails")) {
                earlier.add(sample);
            }
        }
        results.addAll(problems.runner().map(checks, Supplier::get));
        return results;
    }

    private SampleResult unparsed(Sample sample, CallResult.Failed error) {
        if (error.cause() == Cause.CRASHED) {
            Diagnostic crash = Code.BAD_SAMPLE.at(sample.place(), "cannot read this sample: " + error.message());
            return SampleResult.of(sample, SampleResult.Level.SYNTAX, Verdict.ERROR, crash);
        }
        // The solution's own finding, which is reported once however many samples and cases meet it.
        return sample.included(problems.scripts())
                .flatMap(script -> new Solver(problems.runner(), script).fault())
                .map(broken -> SampleResult.of(sample, SampleResult.Level.SYNTAX, Verdict.ERROR, broken))
                .orElseGet(() -> SampleResult.unparsed(
                        sample, sample.at(error), "this Python does not parse: " + error.message()));
    }

    /** A failure that comes from a name is not always the code's fault, nor the lesson of a {@code fails} fence. */
    private SampleResult asMarked(Sample sample, List<Sample> later, SampleResult result) {
        String failure = result.finding()
                .filter(finding -> finding.code() == Code.SAMPLE_FAILED)
                .map(Diagnostic::message)
                .orElse("");
        Matcher typo = TYPO.matcher(failure);
        if (sample.says("fails") && typo.find() && !namesError(sample, typo.group())) {
            return SampleResult.misspelt(sample, result.level(), typo.group());
        }
        Matcher undefined = UNDEFINED.matcher(failure);
        if (undefined.find()
                && !(sample.says("run") || sample.says("fails") || sample.says("problem"))
                && later.stream().anyMatch(it -> python.outline(it.code()).defines(undefined.group(1)))) {
            String why = "it uses " + undefined.group(1) + ", which only a later fence defines";
            return SampleResult.unproved(sample, result.level(), why, "move that fence above this one");
        }
        return result.asMarked(sample);
    }

    /** Whether a comment or the output block says that this error is meant. */
    private static boolean namesError(Sample sample, String message) {
        String error =
                message.startsWith("does not parse") ? "(?:Syntax|Indentation|Tab)Error" : message.split(":", 2)[0];
        return Pattern.compile(error)
                .matcher(sample.code() + sample.output().orElse(""))
                .find();
    }
}
