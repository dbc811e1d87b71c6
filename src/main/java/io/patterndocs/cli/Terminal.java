package io.patterndocs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The output streams and working folder of a command. Tests pass their own.
 *
 * @param out for results
 * @param err for diagnostics and progress
 * @param interactive whether {@code err} is a terminal
 * @param colour whether {@code err} takes colour
 */
record Terminal(PrintWriter out, PrintWriter err, Path workingFolder, boolean interactive, boolean colour) {

    /** The process's own streams. Java cannot tell whether stderr is a terminal, so the launcher sets a property. */
    static Terminal system() {
        boolean interactive = Boolean.getBoolean("patterndocs.terminal") && !"dumb".equals(System.getenv("TERM"));
        boolean colour = interactive
                && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
        return new Terminal(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Path.of("").toAbsolutePath(),
                interactive,
                colour);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(descriptor), UTF_8), true);
    }

    /** Formats a path for a message, relative to the working folder where that is shorter. */
    String show(Path path) {
        return path.startsWith(workingFolder) && !path.equals(workingFolder)
                ? workingFolder.relativize(path).toString()
                : path.toString();
    }
}
