package io.patterndocs.diagnostic;

/**
 * A position in a file that an author edits.
 *
 * @param file relative to the project's root, with forward slashes
 * @param line counted from 1
 * @param column counted from 1
 * @param wholeFile whether this stands for a file or folder as a whole; line and column are then 1
 */
public record Place(String file, int line, int column, boolean wholeFile) implements Comparable<Place> {
    public Place(String file, int line, int column) {
        this(file, line, column, false);
    }

    /** A file or folder as a whole, for a finding that has no line. */
    public static Place of(String file) {
        return new Place(file, 1, 1, true);
    }

    /** The position just after {@code before}, which is the text from the start of the file. */
    public static Place after(String file, String before) {
        int line = 1;
        for (int at = before.indexOf('\n'); at >= 0; at = before.indexOf('\n', at + 1)) {
            line++;
        }
        return new Place(file, line, before.length() - before.lastIndexOf('\n'));
    }

    @Override
    public int compareTo(Place other) {
        int byFile = file.compareTo(other.file);
        if (byFile != 0) {
            return byFile;
        }
        return line != other.line ? Integer.compare(line, other.line) : Integer.compare(column, other.column);
    }

    @Override
    public String toString() {
        return wholeFile ? file : file + ":" + line + ":" + column;
    }

    /** How a message about that file names this line: "line 3" in the same file, and otherwise "a.md:3". */
    public String seenFrom(String other) {
        return (file.equals(other) ? "line " : file + ":") + line;
    }
}
