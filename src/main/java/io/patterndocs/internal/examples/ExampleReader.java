package io.patterndocs.internal.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the examples in plain text by their {@code Input} and {@code Output} labels, in English or Chinese. */
public final class ExampleReader {
    private static final Pattern INPUT = label("Input|输入|輸入");
    private static final Pattern OUTPUT = label("Output|输出|輸出");
    private static final Pattern EXPLANATION = label("Explanation|解释|解釋");
    private static final Pattern CAPTION = Pattern.compile("(?i)\\W*(?:(?:example|示例|範例|范例|例)[\\s\\d]*[:：]?\\W*)?");
    private static final Pattern CODE = Pattern.compile("(?m)^\\s*(?:def|class|function)\\s+\\w+\\s*[({:]");
    private static final Pattern PARAGRAPH_END =
            Pattern.compile("\\n[ \\t]*(?:\\n|(?:Example|Constraints|示例|範例)[ \\d]*[:：])");

    private ExampleReader() {}

    /** A label is followed by a colon of either width or ends its line, and may be bold or in a code span. */
    private static Pattern label(String words) {
        return Pattern.compile(
                "(?<![A-Za-z0-9\"'])(?:" + words + ")[*_`]*+[ \\t]*+(?:[:：](?:\\*\\*|__)?|$)",
                Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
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
            for (; counted < input.start(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            if (output.find()) {
                examples.add(
                        example(text.substring(input.end(), output.start()), text.substring(output.end(), end), line));
            }
        }
        return examples;
    }

    /** Whether a fence's text opens with an example and is not code. */
    public static boolean holdsOnlyExamples(String text) {
        Matcher input =
                INPUT.matcher(text).region(0, Math.min(text.length(), 80)).useAnchoringBounds(false);
        return input.find()
                && CAPTION.matcher(text.substring(0, input.start())).matches()
                && !text.stripLeading().matches("(?s)(?:#|//|/\\*|\"\"\"|''').*")
                && OUTPUT.matcher(text).find()
                && !CODE.matcher(text).find();
    }

    /** Whether a fence's text is only the input or the output of an example. */
    public static boolean holdsOnlyValues(String text) {
        return Literals.arguments(text).isPresent();
    }

    /** Whether a line ends with a label, so that the value follows on the next lines. */
    public static boolean endsWithLabel(String line) {
        return List.of(INPUT, OUTPUT).stream()
                .flatMap(label -> label.matcher(line).results())
                .anyMatch(found -> trim(line.substring(found.end())).isEmpty());
    }

    private static Example example(String input, String rest, int line) {
        Matcher explanation = EXPLANATION.matcher(rest);
        boolean explained = explanation.find();
        String output = firstValue(trim(explained ? rest.substring(0, explanation.start()) : rest));
        String why = explained ? PARAGRAPH_END.split(trim(rest.substring(explanation.end())), 2)[0] : "";
        return new Example(trim(input), trim(output), why.strip(), line);
    }

    /** The first line, and the following ones for as long as a bracket is open. */
    private static String firstValue(String text) {
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' && depth <= 0) {
                return text.substring(0, i);
            } else if (c == '"' || c == '\n') {
                quoted = c == '"' && !quoted;
            } else if (quoted) {
                i += c == '\\' ? 1 : 0;
            } else {
                depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
            }
        }
        return text.lines().findFirst().filter(first -> text.contains("\n\n")).orElse(text);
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
