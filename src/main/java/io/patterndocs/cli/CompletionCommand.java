package io.patterndocs.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "completion",
        description = "Print a bash and zsh completion script for site and patterndocs.",
        footerHeading = "%nExamples:%n",
        footer = "  source <(site completion)")
final class CompletionCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.out().print(AutoComplete.bash("site", SiteCommand.commandLine(terminal)));
        terminal.out().print(AutoComplete.bash("patterndocs", new CommandLine(new PatterndocsCommand(terminal))));
    }
}
