package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Equivalence;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Judges one definition's results against the examples that fit it, in any language. */
record ExampleJudge(
        Sample sample,
        Signature entry,
        ExampleSet.Accepts accepts,
        List<ExampleCall.Fit> fits,
        List<ExampleCall.Misfit> unused) {
    static final String HOW_TO_WRITE =
            "write the input as `name = value` for each parameter, and the output as one JSON value; or add `skip` after the language";

    SampleResult judge(List<CallResult> results) {
        Optional<SampleResult> doubt = Optional.empty();
        List<Proofs.Check> checks = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            ExampleCall.Fit fit = fits.get(i);
            if (results.get(i) instanceof CallResult.Failed failed) {
                return failure(fit, failed.verdict(), sample.at(failed), failed.message(), "");
            }
            Datum actual = actual(fit.expected(), (CallResult.Returned) results.get(i));
            boolean sameItems = entry.isConstructor()
                    ? IntStream.range(0, actual.items().size())
                            .allMatch(n -> Equivalence.sameInAnyOrder(
                                    fit.expected().items().get(n),
                                    actual.items().get(n)))
                    : Equivalence.sameInAnyOrder(fit.expected(), actual);
            String difference = Mismatch.between(fit.expected().json(), actual.json());
            if (Equivalence.same(fit.expected(), actual) || (sameItems && accepts.anyOrder())) {
                checks.add(new Proofs.Check(fit.example().example().input(), actual.json()));
            } else if (isTruthValue(fit.expected(), actual)) {
                doubt = doubt.or(() ->
                        doubt(fit, "only some judges take a number for a boolean", difference, "return true or false"));
            } else if (accepts.several()) {
                doubt = doubt.or(() -> doubt(
                        fit,
                        "the problem accepts several answers",
                        difference,
                        "if only one is right, say `answers: exact`"));
            } else if (sameItems && accepts.listsAll() && entry.result().base() != ValueType.Base.VOID) {
                doubt = doubt.or(() -> doubt(
                        fit,
                        "the page does not say whether order matters",
                        difference,
                        "say `answers: any-order` or `answers: exact`"));
            } else {
                return failure(
                        fit,
                        Verdict.FAIL,
                        sample.place(),
                        difference,
                        sameItems && !entry.result().isNode()
                                ? "\nif the order is free, say `answers: any-order` in the front matter"
                                : "");
            }
        }
        SampleResult proved =
                SampleResult.proved(sample, SampleResult.Level.CASES, Proofs.Proof.passed(checks.size(), 0, checks));
        return doubt.orElse(unused.stream()
                .findFirst()
                .map(ExampleJudge::note)
                .map(proved::with)
                .orElse(proved));
    }

    /** The result in the form in which the example gives it. */
    private Datum actual(Datum expected, CallResult.Returned returned) {
        if (entry.isConstructor()) {
            // Where the example shows null the method returns nothing, and what it returns all the same is ignored.
            return new Datum.Seq(IntStream.range(0, expected.items().size())
                    .mapToObj(i -> i == 0 || expected.items().get(i) instanceof Datum.Null
                            ? expected.items().get(i)
                            : returned.results().get(i - 1))
                    .toList());
        }
        Datum result = returned.results().get(0);
        ValueType type = entry.result();
        boolean undeclared = type.equals(ValueType.ANY);
        boolean mayBeNode = type.isNode()
                || (undeclared
                        && entry.parameters().stream()
                                .anyMatch(it -> it.type().isNode()
                                        || it.type().depth() > 0
                                        || it.type().equals(ValueType.ANY)));
        if (mayBeNode && isEmpty(expected) && isEmpty(result)) {
            return expected;
        }
        boolean inPlace = type.base() == ValueType.Base.VOID
                || (undeclared && result instanceof Datum.Null && expected instanceof Datum.Seq);
        Datum value = inPlace && !returned.arguments().isEmpty()
                ? returned.arguments().get(0)
                : result;
        boolean isNode =
                type.isNode() || (inPlace && entry.parameters().get(0).type().isNode());
        return isNode && Equivalence.same(Equivalence.asNodes(expected), Equivalence.asNodes(value))
                ? expected
                : isNode ? Equivalence.asNodes(value) : value;
    }

    /** Whether JavaScript gave 1 for true or 0 for false, as its bitwise operators do. */
    private boolean isTruthValue(Datum expected, Datum actual) {
        return (sample.language() == Language.JAVASCRIPT || sample.language() == Language.TYPESCRIPT)
                && expected instanceof Datum.Bool bool
                && actual.equals(Datum.Num.of(bool.value() ? 1 : 0));
    }

    private static boolean isEmpty(Datum value) {
        return value instanceof Datum.Null || value.equals(new Datum.Seq(List.of()));
    }

    private SampleResult failure(ExampleCall.Fit fit, Verdict verdict, Place place, String what, String advice) {
        return SampleResult.of(
                sample,
                SampleResult.Level.CASES,
                verdict,
                Code.SAMPLE_FAILED
                        .at(
                                place,
                                entry.name() + " fails " + name(fit.example(), sample) + ": "
                                        + Mismatch.printable(what))
                        .withHint("the input is "
                                + Mismatch.excerpt(
                                        fit.example().example().input().replaceAll("\\s*\\n\\s*", " ")) + advice));
    }

    private Optional<SampleResult> doubt(ExampleCall.Fit fit, String why, String difference, String hint) {
        return Optional.of(SampleResult.unproved(
                sample,
                why + ", and " + entry.name() + " differs from " + name(fit.example(), sample) + ": " + difference,
                hint));
    }

    private static Diagnostic note(ExampleCall.Misfit misfit) {
        return Code.UNPROVED_SAMPLE
                .at(misfit.example().place(), "this example is not used: it " + misfit.why())
                .withHint(HOW_TO_WRITE.split(";", 2)[0]);
    }

    static String name(ExampleSet.Placed example, Sample sample) {
        Place place = example.place();
        return "the example at " + (place.file().equals(sample.place().file()) ? "line " : place.file() + ":")
                + place.line();
    }
}
