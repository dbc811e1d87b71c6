package io.patterndocs.internal.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Finds examples without labels, in the form {@code Given nums = [2,7], target = 9, return [0,1]}. */
public final class GivenReturn {
    private static final Pattern GIVEN = Pattern.compile("\\b[Gg]iven:?\\s++(?=\\w++ ?=|[-\\d\\[{\"])");
    private static final Pattern RETURN = Pattern.compile("(?:(?:you )?should )?\\b[Rr]eturn\\b ?:?");
    private static final Pattern ANNOUNCED = Pattern.compile("(?i)(?:example[ \\d]*+|e\\.g\\.)[\\s,:]*+\\z");

    private static final Pattern OPENING = Pattern.compile("(?i)\\s*+(?:(?:for )?example[\\d\\s,:]*+)?given\\b");

    private GivenReturn() {}

    /** Whether a fence's text opens with such an example, and so is not code. */
    public static boolean opens(String text) {
        return OPENING.matcher(text).lookingAt() && !read(text, line -> true).isEmpty();
    }

    /**
     * The examples whose values can all be parsed. In prose such a sentence may describe a special case, so outside
     * preformatted text it counts only on a line where it follows "example" or "e.g.".
     *
     * @param isSetApart whether a line, counted from 1, is in a block of preformatted text
     */
    public static List<Example> read(String text, IntPredicate isSetApart) {
        List<Example> examples = new ArrayList<>();
        var givens = GIVEN.matcher(text).results().toList();
        int line = 1;
        int announcedLine = 0;
        for (int i = 0; i < givens.size(); i++) {
            int start = givens.get(i).start();
            int end = i + 1 < givens.size() ? givens.get(i + 1).start() : text.length();
            line += ExampleReader.lineEnds(text, i == 0 ? 0 : givens.get(i - 1).start(), start);
            if (ANNOUNCED.matcher(text).region(Math.max(0, start - 20), start).find()) {
                announcedLine = line;
            }
            String[] parts = RETURN.split(text.substring(givens.get(i).end(), end), 2);
            if (parts.length == 2 && (announcedLine == line || isSetApart.test(line))) {
                examples.add(ExampleReader.example(parts[0], parts[1], line));
            }
        }
        examples.removeIf(example -> ExampleValues.of(example) instanceof ExampleValues.Unreadable);
        return examples;
    }
}
