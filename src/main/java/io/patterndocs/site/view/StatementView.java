package io.patterndocs.site.view;

import io.patterndocs.internal.examples.Answers;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.site.view.internal.html.PassageHtml;
import java.util.List;

/**
 * What a problem asks. Every string is HTML, except {@code answers} and an example's input and output.
 *
 * @param answers {@code exact}, {@code any-order}, {@code any-outer-order} or {@code several}
 * @param approach the part of a docstring that gives the solution away
 */
record StatementView(
        List<String> text,
        List<ExampleView> examples,
        String answers,
        List<String> constraints,
        List<String> followUps,
        List<String> approach) {

    record ExampleView(String input, String output, String explanation) {}

    static StatementView of(Statement statement, PassageHtml html) {
        return new StatementView(
                html.of(statement.text()),
                statement.examples().stream()
                        .map(example ->
                                new ExampleView(example.input(), example.output(), html.of(example.explanation())))
                        .toList(),
                statement.answers().orElse(Answers.EXACT).id(),
                html.of(statement.constraints()),
                html.of(statement.followUps()),
                html.of(statement.approach()));
    }
}
