package io.patterndocs.samples.internal.examples;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.checker.Expected;
import io.patterndocs.internal.checker.Wording;
import io.patterndocs.internal.examples.Answers;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Example;
import io.patterndocs.internal.examples.ExampleValues;
import io.patterndocs.model.FrontMatter;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.parallel.Once;
import io.patterndocs.samples.internal.find.Sample;
import io.patterndocs.samples.internal.prose.StatedLimits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The examples of one problem, and what is stated or suggested about their answers.
 *
 * @param wording lazy, since most answers can be checked without it
 * @param limits empty if the problem says that it is not to be stressed
 * @param from the first line of the page that they may be for
 * @param until the line at which another problem of the same section begins
 */
record ExampleSet(
        List<Placed> examples,
        Optional<Answers> answers,
        Optional<Double> tolerance,
        Supplier<Wording> wording,
        Optional<Supplier<StatedLimits>> limits,
        int from,
        int until) {

    /** An example, its values, and where it was written. */
    record Placed(Example example, ExampleValues values, Place place) {
        Placed(Example example, Place place) {
            this(example, ExampleValues.of(example), place);
        }

        /** How a finding about a sample names it. */
        String nameFor(Sample sample) {
            return "the example at " + place.seenFrom(sample.place().file());
        }
    }

    /** The problem's {@code answers} and {@code tolerance} override those in the page's front matter. */
    static ExampleSet of(
            List<Placed> examples,
            Statement statement,
            FrontMatter front,
            Supplier<Wording> wording,
            Supplier<StatedLimits> limits,
            int from,
            int until) {
        return new ExampleSet(
                examples,
                statement.answers().or(() -> Answers.named(front.answers())),
                statement.tolerance().or(front::tolerance),
                new Once<>(wording),
                Optional.of(limits).filter(it -> statement.stress() && front.stress()),
                from,
                until);
    }

    /** The examples in a problem's file or docstring, which apply to the whole page. */
    static ExampleSet of(Statement statement, FrontMatter front) {
        return of(
                statement.examples().stream()
                        .map(it -> new Placed(it.example(), it.place()))
                        .toList(),
                statement,
                front,
                () -> Wording.of(statement.wording()),
                () -> StatedLimits.of(statement),
                0,
                Integer.MAX_VALUE);
    }

    /** The line of the first example. */
    int line() {
        return examples.get(0).example().line();
    }

    Place place() {
        return examples.get(0).place();
    }

    List<ExampleValues.Read> readable() {
        return examples.stream()
                .map(Placed::values)
                .filter(ExampleValues.Read.class::isInstance)
                .map(ExampleValues.Read.class::cast)
                .toList();
    }

    Expected expected(ExampleCall.Fit fit) {
        List<Datum> results = fit.values().output().items();
        long listingMethods = IntStream.range(
                        0, Math.min(results.size(), fit.methods().size()))
                .filter(i -> results.get(i).items().size() > 1)
                .mapToObj(i -> fit.methods().get(i).name())
                .distinct()
                .count();
        return expected(
                fit.values().output(),
                listingMethods > 1 ? () -> wording.get().withOrderUnsaid() : wording,
                fit.example().example().explanation(),
                fit.values().arguments());
    }

    /** What is expected for an input that is not an example's, such as another solution's answer. */
    Expected expected(List<Datum> input, Datum output) {
        return expected(output, wording, "", input);
    }

    private Expected expected(Datum output, Supplier<Wording> guessed, String explanation, List<Datum> input) {
        return new Expected(output, answers, tolerance.map(BigDecimal::valueOf), guessed, explanation, input);
    }
}
