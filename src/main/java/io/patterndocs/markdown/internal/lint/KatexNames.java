package io.patterndocs.markdown.internal.lint;

import io.patterndocs.markdown.internal.syntax.Chars;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** The commands and environments of the KaTeX that sites are given. They are read from its script, and so match its version. */
final class KatexNames {
    private static final String SCRIPT = script();
    private static final Set<String> COMMANDS = commands();

    private KatexNames() {}

    /** @param name without its backslash */
    static boolean isCommand(String name) {
        return COMMANDS.contains(name);
    }

    static boolean isEnvironment(String name) {
        return SCRIPT.contains('"' + name + '"');
    }

    private static String script() {
        try (InputStream in =
                Objects.requireNonNull(KatexNames.class.getResourceAsStream("/vendor/katex/katex.min.js"))) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each is defined by a string such as {@code "\\frac"}. */
    private static Set<String> commands() {
        Set<String> commands = new HashSet<>();
        for (int at = SCRIPT.indexOf("\"\\\\"); at >= 0; at = SCRIPT.indexOf("\"\\\\", at + 1)) {
            int end = at + 3;
            while (Chars.isLetter(SCRIPT.charAt(end))) {
                end++;
            }
            commands.add(SCRIPT.substring(at + 3, end));
        }
        return Set.copyOf(commands);
    }
}
