package io.patterndocs.cli;

import io.patterndocs.pipeline.WarmUp;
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
        if (args.length > 1 && args[0].equals("site") && args[1].equals("build")) {
            WarmUp.start();
        }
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
            return new ExceptionHandler(terminal).crashed(e);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static CommandLine configure(CommandLine line, Terminal terminal) {
        ExceptionHandler failures = new ExceptionHandler(terminal);
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
    }
}
