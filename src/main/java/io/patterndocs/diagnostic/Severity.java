package io.patterndocs.diagnostic;

import java.util.Locale;

/** An error fails a command, a warning fails it under {@code --strict}, and a note never does. */
public enum Severity {
    NOTE,
    WARNING,
    ERROR;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
