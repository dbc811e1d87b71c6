package io.patterndocs.internal.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the examples in plain text by their {@code Input} and {@code Output} labels, in English or Chinese. */
public final class ExampleReader {
    /** What may precede a label on its line: punctuation, and a caption such as "Example 1:". */
    private static final String CAPTION =
            "(?:[^\\p{L}\\d\\n\"']{0,40}+(?:(?:example|sample|expected|示例|範例|范例|[样樣]例|例)[ \\d]*+[^\\p{L}\\d\\n]{0,9}+)?)";

    private static final Pattern INPUT = label("Input|输入|輸入");
    private static final Pattern OUTPUT = label("Output|Expected|输出|輸出");
    private static final Pattern EXPLANATION = label("Explanation|解释|解釋");
    private static final Pattern OPENING = Pattern.compile("(?i)\\s*+(?!#|//|/\\*)" + CAPTION + "\\s*+");
    private static final Pattern CODE = Pattern.compile("(?m)^[ \\t]*+(?:def|class|function)\\s++\\w++\\s*+[({:]");
    private static final Pattern PARAGRAPH_END =
            Pattern.compile("\\n[ \\t]*+(?:\\n|(?:Example|Constraints|示例|範例)[ \\d]*+[:：])");
    private static final Pattern STRAY = Pattern.compile(
            "(?im)^" + CAPTION
                    + "(?:(?:Input|[输輸]入) ?[:：]|\\p{L}++ ?[:：] ?[-\\w\\[{\"].*+\\n++[ \\t]*+(?=(?:Output|[输輸]出) ?[:：]))|\\bInput ?: ?\\w++ ?=");

    private ExampleReader() {}

    /**
     * Matches a label with a colon, such as {@code **Input 2:**}, {@code Input (sorted):} or {@code 输入：}. Without a
     * colon, the label must start its line and be followed by a list or by nothing.
     */
    private static Pattern label(String words) {
        String word = "(?:" + words + ")[*_`]*+[ \\t]*+";
        return Pattern.compile("(?im)(?<![A-Za-z0-9\"'])" + word
                + "(?:(?:#?\\d{1,2}|[(（][^()（）\\n]{1,30}[)）])[*_` ]*+)?[:：](?:\\*\\*|__)?|^" + CAPTION + word
                + "(?:$|(?<= )(?=\\[))");
    }

    /** The examples in order. An input with no output before the next input is not an example. */
    public static List<Example> read(String text) {
        List<Example> examples = new ArrayList<>();
        List<MatchResult> inputs = INPUT.matcher(text).results().toList();
        int line = 1;
        int counted = 0;
        for (int i = 0; i < inputs.size(); i++) {
            MatchResult input = inputs.get(i);
            int end = i + 1 < inputs.size() ? inputs.get(i + 1).start() : text.length();
            Matcher output = OUTPUT.matcher(text).region(input.end(), end);
            line += lineEnds(text, counted, input.start());
            counted = input.start();
            if (output.find()) {
                examples.add(
                        example(text.substring(input.end(), output.start()), text.substring(output.end(), end), line));
            }
        }
        return examples;
    }

    /** The lines that look like the start of an example, including a misspelt label right above {@code Output:}. */
    public static List<Integer> labelledLines(String text) {
        List<Integer> lines = new ArrayList<>();
        int line = 1;
        int counted = 0;
        for (MatchResult label : STRAY.matcher(text).results().toList()) {
            line += lineEnds(text, counted, label.start());
            counted = label.start();
            lines.add(line);
        }
        return lines;
    }

    /** Whether a fence's text opens with an example and is not code. */
    public static boolean holdsOnlyExamples(String text) {
        Matcher input =
                INPUT.matcher(text).region(0, Math.min(text.length(), 80)).useAnchoringBounds(false);
        return input.find()
                && OPENING.matcher(text)
                        .region(0, input.start())
                        .useTransparentBounds(true)
                        .matches()
                && OUTPUT.matcher(text).find()
                && !CODE.matcher(text).find();
    }

    /** Whether a fence's text is only the input or the output of an example. */
    public static boolean holdsOnlyValues(String text) {
        return Notation.input(TreeDrawing.in(text).rest()).isPresent();
    }

    /** Whether a line ends with a label, so that the value follows on the next lines. */
    public static boolean endsWithLabel(String line) {
        return List.of(INPUT, OUTPUT).stream()
                .flatMap(label -> label.matcher(line).results())
                .anyMatch(found -> trim(line.substring(found.end())).isEmpty());
    }

    /** Whether a line has any label of an example. */
    public static boolean hasLabel(String line) {
        return List.of(INPUT, OUTPUT, EXPLANATION).stream()
                .anyMatch(label -> label.matcher(line).find());
    }

    /** @param rest the text after the output's label */
    static Example example(String input, String rest, int line) {
        Matcher explanation = EXPLANATION.matcher(rest);
        boolean explained = explanation.find();
        String output = OutputText.in(explained ? rest.substring(0, explanation.start()) : rest);
        String why = explained ? PARAGRAPH_END.split(trim(rest.substring(explanation.end())), 2)[0] : "";
        return new Example(trim(input), trim(output), why.strip(), line);
    }

    static int lineEnds(String text, int from, int to) {
        return (int) text.substring(from, to).chars().filter(c -> c == '\n').count();
    }

    /** Removes the white space, and the marks of bold text and code spans, from both ends. */
    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && (isPadding(text.charAt(end - 1)) || text.charAt(end - 1) == '_')) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '*' || c == '`';
    }
}
