package io.patterndocs.internal.examples;

import java.util.Optional;
import java.util.regex.Pattern;

/** Reads an example that is written as a call, with its result in a comment: {@code twice(5) // 10}. */
public final class CallComments {
    private static final Pattern MARKERS = Pattern.compile("(?m)^[ \\t]*+(?://++|#++|/\\*++|\\*(?!/))|\\*/\\s*+\\z");
    private static final Pattern LEAD_IN = Pattern.compile("(?i)\\A\\s*+(?:[-=]{1,2}>|→|(?:expected |should )?"
            + "(?:output|result|answer|expected|returns?|prints?|[输輸]出|返回)[ \\t]*+[:：=]?)?\\s*+");
    /** In "1. Sort the list", the number is not a result. */
    private static final Pattern NUMBERED_STEP = Pattern.compile("\\d++(?:[.:] | - )\\s*+\\S");
    /**
     * Syntax around a literal that is dropped, such as {@code new int[]}, {@code []int}, {@code vec!} and {@code
     * .to_string()}.
     */
    private static final Pattern NEW_ARRAY = Pattern.compile(
            "(?:\\bnew \\w++(?:\\[])++|(?:\\[])++\\w++) ?(?=\\{)|&?\\bvec!(?=\\[)|&(?=\\[)|(?<=\")\\.to_(?:string|owned)\\(\\)");

    /** An operator, an index or a nested call, which shows that an argument is not a plain literal. */
    private static final Pattern COMPUTED =
            Pattern.compile("[^\\w\\s,.:=\\[\\]{}()+-]|[\\w\\])]\\s*+[\\[(]|\\b(?:and|is)\\b");

    /** An escape whose meaning depends on the language, such as {@code \0}. */
    private static final Pattern ODD_ESCAPE = Pattern.compile("\\\\[^ntru\"'\\\\]");

    private CallComments() {}

    /**
     * Empty unless the arguments are plain literals and the comment leads with a value.
     *
     * @param call the text between the call's parentheses
     * @param comment with its markers
     */
    public static Optional<Example> read(String call, String comment, int line) {
        String input = NEW_ARRAY.matcher(call).replaceAll("").strip();
        String said = LEAD_IN.matcher(MARKERS.matcher(comment).replaceAll("")).replaceFirst("");
        Example example = ExampleReader.example(input, said, line);
        boolean plain = !COMPUTED.matcher(OutputText.STRING.matcher(input).replaceAll("0"))
                        .find()
                && !ODD_ESCAPE.matcher(input).find()
                && !NUMBERED_STEP.matcher(said).lookingAt();
        return Optional.of(example).filter(it -> plain && ExampleValues.of(it) instanceof ExampleValues.Read);
    }
}
