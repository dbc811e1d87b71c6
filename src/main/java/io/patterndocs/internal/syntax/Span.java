package io.patterndocs.internal.syntax;

/** A range of characters. Spans sort by their start, and the longer first. */
public record Span(int start, int end) implements Comparable<Span> {
    boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    String of(String text) {
        return text.substring(start, end);
    }

    @Override
    public int compareTo(Span other) {
        return start != other.start ? start - other.start : other.end - end;
    }
}
