package io.patterndocs.diagnostic;

import java.util.Collection;

/**
 * A finding: an error, warning or note at a place in a file. Create one with {@link Code#at}.
 *
 * @param hint what to do about it, or empty
 */
public record Diagnostic(Severity severity, Code code, Place place, String message, String hint) {
    public Diagnostic withHint(String newHint) {
        return new Diagnostic(severity, code, place, message, newHint);
    }

    public Diagnostic withSeverity(Severity newSeverity) {
        return new Diagnostic(newSeverity, code, place, message, hint);
    }

    /** Adds a "did you mean" hint if one of the known names is close to the misspelt one. */
    public Diagnostic suggesting(String misspelt, Collection<String> known) {
        return Spelling.nearest(misspelt, known)
                .map(name -> withHint("did you mean \"" + name + "\"?"))
                .orElse(this);
    }
}
