package io.patterndocs.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs a command in this process, as if typed in a folder. */
public final class Cli {
    private Cli() {}

    public record Result(int status, String out, String err) {}

    public static Result site(Path folder, String... args) {
        return run(folder, "site", args);
    }

    public static Result patterndocs(Path folder, String... args) {
        return run(folder, "patterndocs", args);
    }

    /** A whole command line, whose words have no spaces in them. */
    public static Result line(Path folder, String line) {
        String[] words = line.split(" +", -1);
        return run(folder, words[0], Arrays.copyOfRange(words, 1, words.length));
    }

    private static Result run(Path folder, String program, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), folder, false, false);
        int status = Main.run(
                terminal, Stream.concat(Stream.of(program), Arrays.stream(args)).toArray(String[]::new));
        return new Result(
                status, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
    }
}
