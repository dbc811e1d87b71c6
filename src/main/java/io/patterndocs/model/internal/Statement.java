package io.patterndocs.model.internal;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.Answers;
import io.patterndocs.internal.examples.Example;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a problem asks, from its file or from its solution's docstring.
 *
 * @param text the task itself, in one or more passages
 * @param answers empty unless the problem's file has the key
 * @param tolerance how far from an example's output a number may be
 * @param judge Python source that checks a result; it is never shown
 * @param followUps harder versions of the task
 * @param hints the author's own, in order
 * @param approach text that gives the solution away, and so is shown with the solutions
 * @param stress whether inputs may be made from its constraints
 */
public record Statement(
        List<Passage> text,
        List<WorkedExample> examples,
        List<Passage> constraints,
        Optional<Answers> answers,
        Optional<Double> tolerance,
        Optional<Passage> judge,
        List<Passage> followUps,
        List<Passage> hints,
        List<Passage> approach,
        boolean stress) {
    public static final Statement NONE = new Statement(
            List.of(),
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            List.of(),
            List.of(),
            true);

    /** An example, whose explanation also says which file it is in. */
    public record WorkedExample(String input, String output, Passage explanation) {
        public Place place() {
            return explanation.place();
        }

        /** The example as the judge takes it. Its line is a line of the file that {@link #place} names. */
        public Example example() {
            return new Example(input, output, explanation.text(), place().line());
        }
    }

    /** This statement, with each part that it lacks taken from the other. */
    public Statement orElse(Statement other) {
        return new Statement(
                first(text, other.text),
                first(examples, other.examples),
                first(constraints, other.constraints),
                answers.or(other::answers),
                tolerance.or(other::tolerance),
                judge.or(other::judge),
                first(followUps, other.followUps),
                first(hints, other.hints),
                first(approach, other.approach),
                stress && other.stress);
    }

    /** The task, the explanations and the constraints as one text, for search and for words such as "in any order". */
    public String wording() {
        return Stream.of(text.stream(), examples.stream().map(WorkedExample::explanation), constraints.stream())
                .flatMap(passages -> passages)
                .map(Passage::text)
                .collect(Collectors.joining("\n"));
    }

    /** The task alone, as one text. */
    public String task() {
        return text.stream().map(Passage::text).collect(Collectors.joining("\n"));
    }

    public List<String> constraintLines() {
        return constraints.stream().map(Passage::text).toList();
    }

    /** Every passage that is shown, the examples' explanations included. */
    public List<Passage> passages() {
        List<Passage> all = new ArrayList<>(text);
        examples.forEach(example -> all.add(example.explanation()));
        List.of(constraints, followUps, hints, approach).forEach(all::addAll);
        return all;
    }

    private static <T> List<T> first(List<T> preferred, List<T> fallback) {
        return preferred.isEmpty() ? fallback : preferred;
    }
}
