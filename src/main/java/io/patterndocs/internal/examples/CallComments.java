package io.patterndocs.internal.examples;

import java.util.Optional;
import java.util.regex.Pattern;

/** Reads an example that is written as a call, with its result in a comment: {@code twice(5) // 10}. */
public final class CallComments {
    private static final Pattern MARKERS = Pattern.compile("(?m)^[ \\t]*+(?://++|#++|/\\*++|\\*(?!/))|\\*/\\s*+\\z");
    private static final Pattern LEAD_IN = Pattern.compile("(?i)\\A\\s*+(?:[-=]{1,2}>|→|(?:expected |should )?"
            + "(?:output|result|answer|expected|returns?|prints?|[输輸]出|返回)[ \\t]*+[:：=]?)?\\s*+");
    private static final Pattern NUMBERED_STEP = Pattern.compile("\\d++(?:[.:] | - )\\s*+\\S");
    /** What typed languages put around a list or a string. */
    private static final Pattern NEW_ARRAY = Pattern.compile(
            "(?:\\bnew \\w++(?:\\[])++|(?:\\[])++\\w++) ?(?=\\{)|&?\\bvec!(?=\\[)|&(?=\\[)|(?<=\")\\.to_(?:string|owned)\\(\\)");

    /** Operators, indexing, and escapes whose meaning depends on the language. */
    private static final Pattern COMPUTED =
            Pattern.compile("[^\\w\\s,.:=\\[\\]{}()+-]|[\\w\\])]\\s*+[\\[(]|\\b(?:and|is)\\b");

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
