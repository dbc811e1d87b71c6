package io.patterndocs.runner;

import io.patterndocs.internal.checker.Checker;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** Describes in one line how an output differs from the expected one. */
public final class Mismatch {
    private static final int WIDTH = 70;
    private static final int LEAD = 20;

    private Mismatch() {}

    /** Why an outcome is a failure. */
    public static String explain(Outcome outcome, Optional<String> expected) {
        if (outcome.verdict() != Verdict.FAIL || !outcome.message().isEmpty()) {
            return outcome.message();
        }
        String actual = normalize(outcome.stdout());
        Optional<String> different = expected.map(Mismatch::normalize).filter(text -> !text.equals(actual));
        Optional<String> reason = outcome.fact("rejected")
                .map(why -> why.isEmpty() ? "" : ": " + printable(why).replace("\n", " "));
        if (different.isPresent()) {
            return between(different.get(), actual)
                    + reason.map(why -> ", which the judge rejects" + why).orElse("");
        }
        return "the judge rejects " + excerpt(actual)
                + (expected.isPresent() ? ", though that is the expected output" : "") + reason.orElse("");
    }

    /** The hint for JSON that a judge refused or crashed on, if Python does not read it as a literal; otherwise empty. */
    static String literalHint(String actual) {
        String text = normalize(actual);
        return text.matches("(?s)(?:[\\[{].*)?\\b(?:true|false|null)\\b(?:.*[\\]}])?")
                ? "the judge received the string '" + excerpt(text) + "', because the output is not a Python literal;"
                        + " let the judge parse it with json.loads, or print True, False and None"
                : "";
    }

    /** The hint for two outputs that differ only in how their values are written; otherwise empty. */
    public static String spellingHint(String expected, String actual) {
        return Checker.isSameValue(expected, actual, BigDecimal.ZERO)
                ? "the values are equal but written differently, and outputs are compared as text"
                : "";
    }

    /** Both outputs, from a little before their first difference if they are long. */
    public static String between(String expected, String actual) {
        String left = normalize(expected);
        String right = normalize(actual);
        int first = Arrays.mismatch(left.toCharArray(), right.toCharArray());
        int from = first < WIDTH - LEAD ? 0 : first - LEAD;
        return "expected " + cut(left, from) + ", got " + cut(right, from);
    }

    public static String excerpt(String text) {
        return cut(normalize(text), 0);
    }

    /** Strips the text and the end of each line. Outputs are compared in this form. */
    public static String normalize(String output) {
        return output.strip().lines().map(String::stripTrailing).collect(Collectors.joining("\n"));
    }

    /** Without the control characters that would act on a terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
    }

    private static String cut(String text, int from) {
        if (text.isEmpty()) {
            return "nothing";
        }
        int start = from > 0 && from < text.length() && Character.isLowSurrogate(text.charAt(from)) ? from - 1 : from;
        int end = Math.min(text.length(), start + WIDTH);
        if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
            end++;
        }
        String shown = printable(text.substring(start, end)).replace("\n", "\\n");
        return (start > 0 ? "..." : "") + shown + (end < text.length() ? "..." : "");
    }
}
