package io.patterndocs.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "new",
        description = "Start a pattern or a problem. Overwrites nothing.",
        synopsisSubcommandLabel = "(pattern | problem)",
        footerHeading = "%nExamples:%n",
        footer = {"  site new pattern line_sweep --problems 253:meeting_rooms_ii", "  site new problem 78 subsets"})
final class NewCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    static CommandLine commandLine(Terminal terminal) {
        return new CommandLine(new NewCommand())
                .addSubcommand(new NewPatternCommand(terminal))
                .addSubcommand(new NewProblemCommand(terminal));
    }
}
