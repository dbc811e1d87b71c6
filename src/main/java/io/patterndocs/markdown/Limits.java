package io.patterndocs.markdown;

/** What one text may ask of the parser. Past a limit it is refused at once, before time or memory runs out. */
final class Limits {
    /** Blocks in blocks, where a list and its item count as two; and, apart from that, spans in spans. */
    static final int DEPTH = 64;

    static final int LINES = 250_000;
    static final int BLOCKS = 250_000;
    static final int ELEMENTS = 250_000;
    static final int MARKS_IN_PARAGRAPH = 100_000;

    private long effortLeft;
    private int place;

    Limits(int length) {
        effortLeft = 2_000_000 + 16L * length;
    }

    /** Notes the offset of the text that is being worked on. */
    void at(int offset) {
        place = offset;
    }

    int place() {
        return place;
    }

    /** Counts steps that hostile input could repeat with the square of its length. */
    void spend(int steps, String what) {
        effortLeft -= steps;
        check(effortLeft >= 0, what);
    }

    static void check(boolean within, String what) {
        if (!within) {
            throw new Exceeded(what);
        }
    }

    /** Its message says what there is too much of. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exceeded(String message) {
            super(message, null, false, false);
        }
    }
}
