package io.patterndocs.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells prose from headings and code, line by line. The composer must keep every other byte as it is and start fast,
 * which a full parse would allow neither of.
 */
final class Scanner {
    private static final Pattern VERBATIM = Pattern.compile("(?i)<(pre|script|style|textarea)(?:[\\s>].*)?");
    private static final Pattern HTML_BLOCK = Pattern.compile(
            "(?i)</?(?:address|article|aside|blockquote|center|dd|details|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hr|iframe|li|main|nav|ol|p|section|summary|table|tbody|td|tfoot|th|thead|tr|ul)(?:[\\s>/].*)?");
    private static final Pattern LONE_TAG = Pattern.compile("</?[A-Za-z][A-Za-z0-9-]*+(?:\\s[^<>]*+)?/?>\\s*");

    enum Role {
        PROSE,
        HEADING,
        /** The line of {@code =} or {@code -} under a heading. */
        UNDERLINE,
        FENCE,
        FENCED,
        FENCE_END,
        /** Indented code, an HTML comment, or the inside of {@code <pre>} and its like. */
        LITERAL
    }

    /**
     * @param start the index after the markers and indentation of its containers
     * @param level a heading's, else 0
     * @param nested whether it is in a quote, list, admonition or tab
     */
    record Mark(Role role, int start, int level, boolean nested) {
        /** Whether inline Markdown is read on this line. */
        boolean isText() {
            return role == Role.PROSE || role == Role.HEADING;
        }
    }

    /**
     * @param marks one a line
     * @param closer what would close the top-level fence, comment or element left open at the end, or empty
     * @param opener the index of the line that opened it
     */
    record Scan(List<Mark> marks, String closer, int opener) {}

    private final Containers containers = new Containers();
    private final List<Mark> marks = new ArrayList<>();
    private String closer = "";
    private int opener;
    private boolean inHtml;
    private int paragraphLines;
    private boolean inTable;

    private Scanner() {}

    static Scan scan(List<Line> lines) {
        Scanner scanner = new Scanner();
        for (Line line : lines) {
            scanner.marks.add(scanner.classify(line.text()));
        }
        return new Scan(scanner.marks, scanner.containers.isTopLevel() ? scanner.closer : "", scanner.opener);
    }

    /** How many times a text repeats its first character at its start. */
    static int run(String text) {
        int length = 0;
        while (length < text.length() && text.charAt(length) == text.charAt(0)) {
            length++;
        }
        return length;
    }

    private Mark classify(String text) {
        boolean continued = containers.next(text);
        if (continued && !closer.isEmpty()) {
            return mark(inside(containers.rest()), 0);
        }
        closer = "";
        inHtml &= continued && !containers.isBlank();
        if (inHtml) {
            return mark(Role.PROSE, 0);
        }
        if (continued && paragraphLines > 0 && containers.indent() < 4 && isUnderline(containers.rest())) {
            return underline(containers.rest());
        }
        if (containers.openNew(paragraphLines > 0 && !inTable)) {
            paragraphLines = 0;
        }
        int before = paragraphLines;
        paragraphLines = 0;
        String rest = containers.rest();
        int level = containers.indent() < 4 ? headingLevel(rest) : 0;
        Role role = level > 0 ? Role.HEADING : leaf(rest, before, continued);
        // A paragraph may go on lazily, without its containers' markers.
        if (paragraphLines <= 1 || inTable) {
            containers.closeUnmatched();
        }
        return mark(role, level);
    }

    private Role leaf(String rest, int paragraphSoFar, boolean continued) {
        if (rest.isEmpty()) {
            return Role.PROSE;
        }
        if (containers.indent() >= 4 && paragraphSoFar == 0) {
            return Role.LITERAL;
        }
        if (containers.indent() < 4) {
            char first = rest.charAt(0);
            int run = run(rest);
            if (run >= 3 && (first == '~' || (first == '`' && rest.indexOf('`', run) < 0))) {
                opener = marks.size();
                closer = rest.substring(0, run);
                return Role.FENCE;
            }
            if (first == '<' && opensHtml(rest, continued && paragraphSoFar > 0 && !inTable)) {
                return inHtml ? Role.PROSE : inside(rest);
            }
            if (Containers.isRule(rest)) {
                return Role.PROSE;
            }
        }
        inTable = paragraphSoFar > 0 && (inTable || (continued && isTableRule(rest)));
        paragraphLines = paragraphSoFar + 1;
        return Role.PROSE;
    }

    private boolean opensHtml(String rest, boolean inParagraph) {
        Matcher verbatim = VERBATIM.matcher(rest);
        opener = marks.size();
        if (rest.startsWith("<!--")) {
            closer = "-->";
        } else if (verbatim.matches()) {
            closer = "</" + verbatim.group(1).toLowerCase(Locale.ROOT) + ">";
        } else {
            inHtml = HTML_BLOCK.matcher(rest).matches()
                    || (!inParagraph && LONE_TAG.matcher(rest).matches());
        }
        return inHtml || !closer.isEmpty();
    }

    private Role inside(String rest) {
        if (closer.endsWith(">")) {
            closer = rest.toLowerCase(Locale.ROOT).contains(closer) ? "" : closer;
            return Role.LITERAL;
        }
        if (containers.indent() < 4
                && rest.startsWith(closer)
                && rest.substring(run(rest)).isBlank()) {
            closer = "";
            return Role.FENCE_END;
        }
        return Role.FENCED;
    }

    private static int headingLevel(String rest) {
        int level = rest.startsWith("#") ? run(rest) : 0;
        return level <= 6 && (level == rest.length() || rest.charAt(level) == ' ' || rest.charAt(level) == '\t')
                ? level
                : 0;
    }

    private static boolean isTableRule(String rest) {
        return rest.contains("|") && rest.contains("-") && rest.chars().allMatch(c -> "|-: \t".indexOf(c) >= 0);
    }

    private static boolean isUnderline(String rest) {
        return (rest.startsWith("-") || rest.startsWith("="))
                && rest.substring(run(rest)).isBlank();
    }

    /** Only a one-line paragraph becomes a heading here: under a longer one, the dashes were meant as a rule. */
    private Mark underline(String rest) {
        boolean heading = paragraphLines == 1;
        paragraphLines = 0;
        if (heading) {
            Mark above = marks.get(marks.size() - 1);
            marks.set(
                    marks.size() - 1,
                    new Mark(Role.HEADING, above.start(), rest.startsWith("=") ? 1 : 2, above.nested()));
        }
        return mark(heading ? Role.UNDERLINE : Role.PROSE, 0);
    }

    private Mark mark(Role role, int level) {
        return new Mark(role, containers.index(), level, !containers.isTopLevel());
    }
}
