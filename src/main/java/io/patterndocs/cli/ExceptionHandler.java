package io.patterndocs.cli;

import io.patterndocs.diagnostic.Code;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;

/**
 * Prints a usage error or an unexpected exception, and returns the exit status. It is a class because lambdas of
 * picocli's interfaces cannot go into the class-data archive.
 */
record ExceptionHandler(Terminal terminal)
        implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    @Override
    public int handleParseException(CommandLine.ParameterException wrong, String[] args) {
        String name = wrong.getCommandLine().getCommandSpec().qualifiedName();
        terminal.err().println(name + ": " + wrong.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
        terminal.err().println("See `" + name + " --help`.");
        return 2;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
        return crashed(failure);
    }

    int crashed(Throwable failure) {
        if (failure instanceof CancellationException) {
            return 130; // The run was stopped, as by Ctrl-C.
        }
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
