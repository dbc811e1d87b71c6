package io.patterndocs.samples.internal.examples;

import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.checker.Answer;
import io.patterndocs.internal.checker.Checker;
import io.patterndocs.internal.checker.Ruling;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.match.SolutionMatcher;
import io.patterndocs.samples.internal.verdict.Attempt;
import io.patterndocs.samples.internal.verdict.Ballot;
import io.patterndocs.samples.internal.verdict.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Calls one definition on the examples that fit it, and has the {@link Checker} or the author's judge rule on the answers. */
final class ExampleCheck {
    static final String HOW_TO_WRITE =
            "write the input as `name = value` for each parameter, and the output as one JSON value";

    /** Code that has one of these words is called with several seeds. */
    private static final Pattern MAY_BE_RANDOM =
            Pattern.compile("(?i)rand|shuffle|\\bchoices?\\(|\\bsample\\(|uniform|mt19937");

    private static final Pattern PRINTS = Pattern.compile("\\b[Pp]rint|console\\.log");
    private static final int SEEDS = 6;

    final Signature entry;
    final List<ExampleCall.Fit> fits = new ArrayList<>();
    final List<ExampleCall.Misfit> misfits = new ArrayList<>();
    private final Fence fence;
    private final ExampleSet set;
    private final TypedDefinitions types;

    ExampleCheck(Fence fence, TypedDefinitions types, Signature entry, ExampleSet set) {
        this.fence = fence;
        this.types = types;
        this.entry = entry;
        this.set = set;
        for (ExampleSet.Placed example : set.examples()) {
            ExampleCall call = ExampleCall.of(example, entry, types.all());
            if (call instanceof ExampleCall.Fit fit) {
                fits.add(fit);
            } else {
                misfits.add((ExampleCall.Misfit) call);
            }
        }
    }

    boolean namesItsInputs() {
        return !fits.isEmpty() && fits.get(0).named();
    }

    ReturnedAnswers reader() {
        return new ReturnedAnswers(set, fits, fence.outline().bare().contains("Node"));
    }

    /** @param nameIsGuess see {@link Ballot} */
    Attempt attempt(Attempt.Confidence confidence, boolean nameIsGuess, Optional<AuthorsJudge> judge) {
        if (SolutionMatcher.isPlaceholder(entry, types.all())) {
            return Attempt.ofPlaceholder(entry, fence.sample());
        }
        int seeds = MAY_BE_RANDOM.matcher(fence.outline().bare()).find() ? SEEDS : 1;
        List<Call> calls = fits.stream()
                .flatMap(fit -> IntStream.rangeClosed(1, seeds).mapToObj(fit.call()::withSeed))
                .toList();
        return new Attempt(entry, confidence, calls, results -> check(results, seeds, nameIsGuess, judge), true);
    }

    private Attempt.Checked check(
            List<CallResult> results, int seeds, boolean nameIsGuess, Optional<AuthorsJudge> judge) {
        ReturnedAnswers reader = reader();
        // The first observation of each kind, worst kind first.
        NavigableMap<Ruling.Kind, Observation> seen = new TreeMap<>();
        List<Proofs.Check> checks = new ArrayList<>();
        List<Place> agreed = new ArrayList<>();
        Optional<Ballot.Dissent> dissent = Optional.empty();
        for (int i = 0; i * seeds < results.size(); i++) {
            ExampleCall.Fit fit = fits.get(i);
            List<CallResult> own = results.subList(i * seeds, Math.min(results.size(), (i + 1) * seeds));
            Optional<CallResult.Failed> failed = CallResult.firstFailure(own);
            if (failed.isPresent()) {
                seen.putIfAbsent(
                        failed.get().cause() == Cause.UNFIT ? Ruling.Kind.UNDECIDED : Ruling.Kind.WRONG,
                        new Observation.Stopped(
                                failed.get(),
                                lead(fit, " fails "),
                                inputOf(fit),
                                types.hasGuessedShape(entry) || mayBeText(fit)));
                continue;
            }
            List<Answer> answers = own.stream()
                    .map(it -> reader.of(fit, (CallResult.Returned) it))
                    .toList();
            Ruling ruling;
            try {
                ruling = rule(fit, answers, judge);
                ruling = ruling.kind() == Ruling.Kind.RIGHT && mayShowTheCode(fit, (CallResult.Returned) own.get(0))
                        ? new Ruling(
                                Ruling.Kind.UNDECIDED,
                                "its example may show the encoded text and not the round trip",
                                "add an example whose output is the encoded text")
                        : ruling;
            } catch (Fault broken) {
                return new Attempt.Checked(new Observation.Blocked(Verdict.SKIP, broken.diagnostic()));
            }
            Datum expected = fit.values().output();
            Datum got = answers.stream()
                    .map(Answer::value)
                    .filter(it -> !it.equals(expected))
                    .findFirst()
                    .orElse(expected);
            String difference = Mismatch.between(expected.json(), got.json())
                    + (judge.isPresent() ? ", which the judge rejects" : "");
            if (ruling.kind() == Ruling.Kind.RIGHT) {
                checks.add(new Proofs.Check(fit.example().example().input(), got.json()));
                agreed.add(fit.example().place());
            } else if (seen.putIfAbsent(ruling.kind(), observation(fit, ruling, difference, got.equals(expected)))
                            == null
                    && ruling.kind() == Ruling.Kind.WRONG
                    && judge.isEmpty()) {
                dissent = Optional.of(new Ballot.Dissent(fit.example().place(), Digest.of(got.json()), difference));
            }
        }
        Observation worst = seen.isEmpty()
                ? new Observation.Passed(Proofs.Proof.passed(checks.size(), 0, checks), unusedExample())
                : seen.firstEntry().getValue();
        return new Attempt.Checked(
                worst,
                Optional.of(new Ballot(set.place(), entry.name(), nameIsGuess, seen.isEmpty(), agreed, dissent)));
    }

    private Ruling rule(ExampleCall.Fit fit, List<Answer> answers, Optional<AuthorsJudge> judge) {
        Ruling ruling = judge.map(it -> answers.stream().distinct().allMatch(answer -> it.accepts(fit, answer.value()))
                        ? Ruling.RIGHT
                        : Ruling.WRONG)
                .orElseGet(() -> Checker.check(set.expected(fit), answers));
        boolean returnsNothing = answers.get(0).value() instanceof Datum.Null
                || answers.get(0).other().equals(Optional.of(new Datum.Null()))
                || entry.result().base() == ValueType.Base.VOID;
        if (ruling.kind() == Ruling.Kind.RIGHT) {
            return ruling;
        } else if (!entry.isConstructor() && types.expectsOtherObjects(entry, fit.arguments())) {
            return new Ruling(
                    Ruling.Kind.UNDECIDED,
                    "its signature does not say what shape its arguments have",
                    "declare the types of its parameters, such as TreeNode or ListNode");
        } else if (entry.result().base() == ValueType.Base.VOID && fit.values().output() instanceof Datum.Null) {
            return new Ruling(
                    Ruling.Kind.UNDECIDED,
                    "its example shows only that nothing is returned",
                    "write the changed argument as the output");
        } else if (returnsNothing && prints()) {
            return new Ruling(Ruling.Kind.UNDECIDED, "it may print its answer", "return the answer");
        }
        return ruling;
    }

    /**
     * Whether a round trip passed by accident. If an example's output equals its input string, the output may be meant
     * as the encoded text, and the encoder gave another.
     */
    private boolean mayShowTheCode(ExampleCall.Fit fit, CallResult.Returned returned) {
        Datum output = fit.values().output();
        return !entry.isConstructor()
                && returned.results().size() > 1
                && output instanceof Datum.Str
                && !output.equals(returned.results().get(0));
    }

    /**
     * Whether untyped parameters may expect strings, and the example left out the quotes, as in {@code a = 1010, b =
     * 11}.
     */
    private boolean mayBeText(ExampleCall.Fit fit) {
        return entry.parameters().stream().allMatch(it -> it.type().equals(ValueType.ANY))
                && fit.values().input().stream()
                        .allMatch(it -> it.value().json().matches("\\d+"))
                && fit.values().input().stream()
                        .anyMatch(it -> it.value().json().length() > 1);
    }

    private boolean prints() {
        return fence.outline().declarations().stream()
                .filter(it -> it.nameAt() == entry.at())
                .anyMatch(it -> PRINTS.matcher(fence.outline().bare())
                        .region(it.start(), it.end())
                        .find());
    }

    private Observation observation(ExampleCall.Fit fit, Ruling ruling, String difference, boolean isEqual) {
        String differs = lead(fit, " differs from ") + difference;
        return switch (ruling.kind()) {
            case IN_DOUBT -> new Observation.Doubt(differs + "; " + ruling.why(), ruling.hint());
            case UNDECIDED ->
                new Observation.Unproved(ruling.why() + (isEqual ? "" : ", and " + differs), ruling.hint());
            default -> new Observation.Wrong(lead(fit, " fails ") + difference, inputOf(fit));
        };
    }

    private Optional<Diagnostic> unusedExample() {
        return misfits.stream()
                .findFirst()
                .map(it -> Code.UNPROVED_SAMPLE
                        .at(it.example().place(), "this example is not used: it " + it.why())
                        .withHint(HOW_TO_WRITE));
    }

    private String lead(ExampleCall.Fit fit, String verb) {
        return entry.name() + verb + fit.example().nameFor(fence.sample()) + ": ";
    }

    private static String inputOf(ExampleCall.Fit fit) {
        return "the input is "
                + Mismatch.excerpt(fit.example()
                        .example()
                        .input()
                        .lines()
                        .map(String::strip)
                        .collect(Collectors.joining(" ")));
    }
}
