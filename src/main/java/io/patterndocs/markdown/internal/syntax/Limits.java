package io.patterndocs.markdown.internal.syntax;

/** The limits on one text. A text that exceeds one is refused at once, before time or memory runs out. */
public final class Limits {
    /** How deep blocks may nest, where a list and its item count as two. Inline nodes may nest as deep again. */
    public static final int DEPTH = 64;

    public static final int LINES = 250_000;
    public static final int BLOCKS = 250_000;
    public static final int ELEMENTS = 250_000;
    public static final int MARKS_IN_PARAGRAPH = 100_000;

    private long effortLeft;
    private int offset;

    public Limits(int length) {
        effortLeft = 2_000_000 + 16L * length;
    }

    /** Records the offset that is being worked on, which is where an error will be reported. */
    public void at(int offset) {
        this.offset = offset;
    }

    public int offset() {
        return offset;
    }

    /** Charges steps to the text's budget. It is called wherever hostile input could cause quadratic work. */
    public void spend(int steps, String what) {
        effortLeft -= steps;
        check(effortLeft >= 0, what);
    }

    public static void check(boolean within, String what) {
        if (!within) {
            throw new Exceeded(what);
        }
    }

    /** Its message says what there is too much of. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exceeded(String message) {
            super(message, null, false, false);
        }
    }
}
