package io.patterndocs.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The block quotes, list items, admonitions, tabs and footnotes that are open at a line of Markdown. */
final class Containers {
    private static final int QUOTE = -1;
    private static final int MAX_DEPTH = 200;
    private static final Pattern INDENTED_BLOCK =
            Pattern.compile("(?:!!!|\\?\\?\\?\\+?) *[\\w\"].*|===[!+]{0,2} +\".*");

    /** Each is {@link #QUOTE} or the indentation that its content needs. */
    private final List<Integer> open = new ArrayList<>();

    private String line = "";
    private int matched;
    private int index;
    private int column;
    private int base;

    /** Moves to a new line and past the markers of the containers that it continues; true if it continues all. */
    boolean next(String text) {
        line = text;
        index = 0;
        column = 0;
        base = 0;
        skipBlanks();
        for (matched = 0; matched < open.size(); matched++) {
            int needed = open.get(matched);
            if (needed == QUOTE ? !enterQuote() : !isBlank() && indent() < needed) {
                return false;
            }
            base += Math.max(0, needed);
        }
        return true;
    }

    /** Opens the containers that start on this line; true if any did. */
    boolean openNew(boolean inParagraph) {
        boolean opened = false;
        while (!isBlank() && indent() < 4 && matched < MAX_DEPTH) {
            int outer = base;
            if (enterQuote()) {
                push(QUOTE);
            } else if (enterItem(inParagraph && !opened && matched == open.size())) {
                push(base - outer);
            } else if ("!?=".indexOf(line.charAt(index)) >= 0
                    && INDENTED_BLOCK.matcher(rest()).matches()) {
                push(indent() + 4);
                index = line.length();
            } else {
                break;
            }
            opened = true;
        }
        return opened;
    }

    /** Closes the containers that this line does not continue. */
    void closeUnmatched() {
        open.subList(matched, open.size()).clear();
    }

    boolean isTopLevel() {
        return open.isEmpty();
    }

    boolean isBlank() {
        return index >= line.length();
    }

    /** Columns between the innermost container's edge and the line's content. */
    int indent() {
        return column - base;
    }

    /** Where the line's content starts. */
    int index() {
        return index;
    }

    String rest() {
        return line.substring(index);
    }

    /** Whether a text is a thematic break. */
    static boolean isRule(String text) {
        int marks = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == text.charAt(0) && "-*_".indexOf(c) >= 0) {
                marks++;
            } else if (c != ' ' && c != '\t') {
                return false;
            }
        }
        return marks >= 3;
    }

    private void push(int container) {
        closeUnmatched();
        open.add(container);
        matched++;
    }

    private boolean enterQuote() {
        if (isBlank() || indent() > 3 || line.charAt(index) != '>') {
            return false;
        }
        advance(1);
        base += indent() > 0 ? 1 : 0;
        return true;
    }

    private boolean enterItem(boolean interrupts) {
        int end = index;
        while (end < line.length() && end - index < 9 && line.charAt(end) >= '0' && line.charAt(end) <= '9') {
            end++;
        }
        if (end == line.length() || (end == index ? "-+*" : ".)").indexOf(line.charAt(end)) < 0) {
            return false;
        }
        boolean spaced = end + 1 == line.length() || line.charAt(end + 1) == ' ' || line.charAt(end + 1) == '\t';
        if (!spaced || isRule(rest())) {
            return false;
        }
        if (interrupts
                && (line.substring(end + 1).isBlank()
                        || (end > index && !line.substring(index, end).equals("1")))) {
            return false;
        }
        advance(end + 1 - index);
        base += isBlank() || indent() > 4 ? 1 : indent();
        return true;
    }

    private void advance(int marker) {
        index += marker;
        column += marker;
        base = column;
        skipBlanks();
    }

    private void skipBlanks() {
        while (index < line.length() && (line.charAt(index) == ' ' || line.charAt(index) == '\t')) {
            column += line.charAt(index) == '\t' ? 4 - column % 4 : 1;
            index++;
        }
    }
}
