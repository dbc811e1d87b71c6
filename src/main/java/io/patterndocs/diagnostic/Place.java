package io.patterndocs.diagnostic;

/**
 * A position in a file that an author edits.
 *
 * @param file relative to the project's root, with forward slashes
 * @param line counted from 1
 * @param column counted from 1
 */
public record Place(String file, int line, int column) implements Comparable<Place> {
    /** The start of a file, for a fault of the file as a whole. */
    public static Place of(String file) {
        return new Place(file, 1, 1);
    }

    /** The place that follows the text with which a file opens. */
    public static Place after(String file, String before) {
        int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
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
        return file + ":" + line + ":" + column;
    }
}
