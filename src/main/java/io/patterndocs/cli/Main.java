package io.patterndocs.cli;

import io.patterndocs.diagnostic.Code;
import java.util.Arrays;
import java.util.Locale;
import picocli.CommandLine;

/** The entry point. The first argument names the program, {@code site} or {@code patterndocs}. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // picocli would load these types for converters that no option here needs.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        Locale.setDefault(Locale.ROOT);
        System.exit(run(Terminal.system(), args));
    }

    static int run(Terminal terminal, String... args) {
        boolean composer = args.length > 0 && args[0].equals("patterndocs");
        boolean named = composer || (args.length > 0 && args[0].equals("site"));
        String[] rest = named ? Arrays.copyOfRange(args, 1, args.length) : args;
        try {
            CommandLine line = composer
                    ? new CommandLine(new PatterndocsCommand(terminal))
                    : SiteCommand.commandLine(terminal, rest);
            return configure(line, terminal).execute(rest);
        } catch (OutOfMemoryError | StackOverflowError e) {
            return crashed(terminal, e);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static CommandLine configure(CommandLine line, Terminal terminal) {
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((wrong, args) -> {
                    String name = wrong.getCommandLine().getCommandSpec().qualifiedName();
                    terminal.err().println(name + ": " + wrong.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
                    terminal.err().println("See `" + name + " --help`.");
                    return 2;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> crashed(terminal, failure));
    }

    private static int crashed(Terminal terminal, Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            terminal.err()
                    .println("error: out of memory; allow more, for example with PATTERNDOCS_JAVA_OPTS=-Xmx4g ["
                            + Code.OVER_LIMIT.id() + "]");
            return 1;
        }
        terminal.err()
                .println("error: a fault in patterndocs itself: " + failure + " [" + Code.INTERNAL_ERROR.id() + "]");
        if (System.getenv("PATTERNDOCS_DEBUG") == null) {
            terminal.err().println("  hint: set PATTERNDOCS_DEBUG=1 for the details that a bug report needs");
        } else {
            failure.printStackTrace(terminal.err());
        }
        return 1;
    }
}
