package io.patterndocs.internal.constraints;

/** Why no inputs can be made for a problem. */
public final class NotStressed extends Exception {
    private static final long serialVersionUID = 1;
    private static final int LONGEST = 160;

    public NotStressed(String why) {
        super(why, null, false, false);
    }

    /** @param line the constraint, sentence or name that is the cause */
    NotStressed(String why, String line) {
        this(why + ": " + (line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line).strip());
    }

    public String why() {
        return String.valueOf(getMessage());
    }
}
