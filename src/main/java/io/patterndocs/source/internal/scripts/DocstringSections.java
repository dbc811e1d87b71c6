package io.patterndocs.source.internal.scripts;

import io.patterndocs.diagnostic.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a docstring at its unindented labels, such as {@code Example 1:} and {@code Constraints:}. */
final class DocstringSections {
    private static final int LONGEST_LABEL = 40;
    private static final Pattern TITLE = Pattern.compile(
            "(?i)(?:Problem|LeetCode|LC|题目|題目)[ #\\d]*+[:：–-].*|(?:Problem|LeetCode) ?#?\\d+\\b.*|\\d+\\. .*|.*\\(LeetCode #?\\d+\\)\\.?");
    private static final Pattern SENTENCE = Pattern.compile("[^)][.,]$|(?: [a-z]+,?){4}");
    private static final Pattern URL = Pattern.compile("https?://\\S+");
    private static final Pattern INPUT = Pattern.compile("(?i)(?:Input|输入|輸入) ?[:：]");

    private DocstringSections() {}

    /** What a section holds, and the labels that open one. */
    enum Part {
        TITLE("Title"),
        /** One line that repeats the problem's metadata. */
        TAGS("Link|URL|Topics?|Tags|Difficulty|(?:Sub-?)?Patterns?|API Kernel|Family"),
        TASK("Notes?"),
        EXAMPLE("Examples?|示例|範例|范例"),
        CONSTRAINTS("(?:\\w+ )?Constraints|提示|限制|约束|約束"),
        FOLLOW_UP("Follow[ -]?up|进阶|進階"),
        HINT("Hints?|Key (?:insight|idea|observation)s?"),
        APPROACH(
                "(?:[\\w-]+ ){0,2}(?:approach(?:es)?|complexity)|Algorithm|Optimi[sz]ation|Intuition|Solutions?|Strategy|Usage|思路");

        private final Pattern label;

        Part(String labels) {
            label = Pattern.compile("(?:" + labels + ")[ \\d]*+(?:[:：]|$)", Pattern.CASE_INSENSITIVE);
        }
    }

    /** A label, which may be empty, and the text from there to the next label. */
    record Section(Part part, String label, String body, Place place) {
        String text() {
            return (label + body).strip();
        }
    }

    private record Opening(Part part, int labelLength, int line) {}

    static List<Section> split(String docstring, Place place) {
        List<String> lines = docstring.lines().toList();
        List<Opening> openings = openings(lines);
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < openings.size(); i++) {
            Opening opening = openings.get(i);
            int end = i + 1 < openings.size() ? openings.get(i + 1).line() : lines.size();
            String text = String.join("\n", lines.subList(opening.line(), end));
            sections.add(new Section(
                    opening.part(),
                    text.substring(0, opening.labelLength()),
                    text.substring(opening.labelLength()),
                    new Place(place.file(), place.line() + opening.line(), 1)));
        }
        return sections;
    }

    private static List<Opening> openings(List<String> lines) {
        List<Opening> openings = new ArrayList<>();
        Part current = Part.TITLE;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.isBlank()) {
                continue;
            }
            Opening opening = labelled(line, i);
            if (openings.isEmpty() && isTitle(line)) {
                opening = new Opening(Part.TITLE, 0, i);
            } else if (opening == null) {
                Part part = unlabelled(line, current, i > 0 && lines.get(i - 1).isBlank());
                opening = part == current ? null : new Opening(part, 0, i);
            } else if (opening.part() == Part.TASK && (current == Part.HINT || current == Part.APPROACH)) {
                // A note below the approach is about the approach.
                opening = null;
            }
            if (opening != null) {
                openings.add(opening);
                current = opening.part();
            }
        }
        return openings;
    }

    /** {@code Problem: Two Sum} is a title, but {@code Problem: Add up the values.} already states the task. */
    private static boolean isTitle(String line) {
        return TITLE.matcher(line).matches() && !SENTENCE.matcher(line).find();
    }

    private static @Nullable Opening labelled(String line, int index) {
        // Most lines are indented, bullets or long prose, and trying every label on them is slow.
        String start = line.substring(0, Math.min(line.length(), LONGEST_LABEL));
        boolean mayEnd = line.length() < LONGEST_LABEL || start.contains(":") || start.contains("：");
        if (!Character.isLetter(line.charAt(0)) || !mayEnd) {
            return null;
        }
        for (Part part : Part.values()) {
            Matcher label = part.label.matcher(line);
            if (label.lookingAt()) {
                return new Opening(part, label.end(), index);
            }
        }
        return null;
    }

    /** The part that a line without a label belongs to. */
    private static Part unlabelled(String line, Part current, boolean opensParagraph) {
        if (current == Part.TITLE && URL.matcher(line).matches()) {
            return Part.TITLE;
        }
        if (INPUT.matcher(line).lookingAt() && current != Part.HINT && current != Part.APPROACH) {
            return Part.EXAMPLE;
        }
        boolean isProse = opensParagraph && Character.isLetter(line.charAt(0));
        boolean ended = current == Part.TITLE || current == Part.TAGS || (current == Part.CONSTRAINTS && isProse);
        return ended ? Part.TASK : current;
    }
}
