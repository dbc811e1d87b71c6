package io.patterndocs.source.internal.metadata;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.internal.examples.Answers;
import io.patterndocs.model.internal.Passage;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.source.internal.PathText;
import io.patterndocs.source.internal.values.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads the keys of a problem's file that state the problem. A value of the wrong shape is a warning and not an error,
 * because problem files may carry keys of their own under these names.
 */
final class StatementReader {
    private StatementReader() {}

    static Statement read(Function<String, Field> key) {
        return new Statement(
                passages(key.apply("statement"), "a string"),
                examples(key.apply("examples")),
                passages(key.apply("constraints"), "a list of strings"),
                answers(key.apply("answers")),
                tolerance(key.apply("tolerance")),
                judge(key.apply("judge")),
                List.of(),
                passages(key.apply("hints"), "a list of strings"),
                List.of(),
                !key.apply("stress").isFalse());
    }

    private static List<Passage> passages(Field field, String wanted) {
        List<Passage> passages = new ArrayList<>();
        for (Field item : field.items()) {
            if (!isText(item)) {
                ignore(item, "it must be " + wanted);
            } else if (!item.text().isEmpty()) {
                String text = PathText.composed(item.literal().orElseThrow());
                // Indented as a whole, the text would be a block of code.
                String flush = text.stripTrailing().stripIndent().strip();
                passages.add(new Passage(flush, Passage.Format.MARKDOWN, start(item, text)));
            }
        }
        return passages;
    }

    private static List<Statement.WorkedExample> examples(Field field) {
        List<Statement.WorkedExample> examples = new ArrayList<>();
        for (Field item : field.items()) {
            if (!item.isTable() || !isText(item.get("input")) || !isText(item.get("output"))) {
                ignore(item, "an example needs two strings, such as input = \"nums = [1, 2]\" and output = \"[3]\"");
                continue;
            }
            item.reportMisspelt(List.of("input", "output", "explanation"));
            String explanation = passages(item.get("explanation"), "a string").stream()
                    .map(Passage::text)
                    .reduce("", (before, next) -> (before + "\n\n" + next).strip());
            examples.add(new Statement.WorkedExample(
                    item.get("input").text(),
                    item.get("output").text(),
                    new Passage(
                            explanation,
                            Passage.Format.MARKDOWN,
                            item.get("input").place())));
        }
        return examples;
    }

    private static Optional<Answers> answers(Field field) {
        Optional<Answers> answers = isText(field) ? Answers.named(field.text()) : Optional.empty();
        if (field.isPresent() && answers.isEmpty()) {
            ignore(field, "it must be one of " + String.join(", ", Answers.ids()));
        }
        return answers;
    }

    /** The same key in a problem's file and in front matter. */
    static Optional<Double> tolerance(Field field) {
        Optional<Double> tolerance = field.literal()
                .map(String::strip)
                .filter(text -> text.matches("\\+?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?"))
                .map(Double::valueOf)
                .filter(Double::isFinite);
        if (field.isPresent() && tolerance.isEmpty()) {
            field.report(Code.BAD_VALUE
                    .at(field.place(), "tolerance is ignored: it should be a number that is not negative, such as 1e-3")
                    .withSeverity(Severity.WARNING));
        }
        return tolerance;
    }

    /** Blank lines at its start are kept, so that its lines count from its place. */
    private static Optional<Passage> judge(Field field) {
        if (field.isPresent() && !isText(field)) {
            ignore(field, "it must be a string of Python that defines judge");
        }
        return field.literal()
                .filter(source -> !source.isBlank())
                .map(source -> new Passage(
                        source.stripTrailing().stripIndent() + "\n", Passage.Format.VERBATIM, start(field, source)));
    }

    /** A string of several lines usually starts on the line after its quotes. */
    private static Place start(Field field, String text) {
        return text.contains("\n")
                ? new Place(field.place().file(), field.place().line() + 1, 1)
                : field.place();
    }

    private static boolean isText(Field field) {
        return field.isPresent() && !field.isList() && !field.isTable();
    }

    private static void ignore(Field field, String why) {
        field.report(
                Code.UNKNOWN_SETTING.at(field.place(), "this value of \"" + field.key() + "\" is not read: " + why));
    }
}
