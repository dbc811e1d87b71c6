package io.patterndocs.runner;

import java.util.Optional;

/**
 * An input to try.
 *
 * @param input ends with a newline, unless it is empty
 * @param generated whether a generator made it, in which case {@code number} is its place in that series
 */
public record Case(String name, int number, String input, Optional<String> expected, boolean generated) {
    public Case {
        input = input.isEmpty() || input.endsWith("\n") ? input : input + "\n";
    }

    /** Whether its expected output is only what the reference method printed. */
    public boolean expectsOwnOutput() {
        return generated && expected.isPresent();
    }

    Case expecting(String output) {
        return new Case(name, number, input, Optional.of(output), generated);
    }
}
