package io.patterndocs.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "site",
        description = "Build, preview, check and test a site of algorithm pattern guides.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  site init my-guides    start a site",
            "  site serve             preview it while you write",
            "  site build --verify    test its code, then publish it to site/"
        })
final class SiteCommand {
    private static final List<String> NAMES =
            List.of("build", "serve", "check", "test", "run", "init", "new", "completion");

    private SiteCommand() {}

    /** Builds the parser. If the arguments name a subcommand, only that one is added, since reflection is slow. */
    static CommandLine commandLine(Terminal terminal, String... args) {
        CommandLine line = new CommandLine(new SiteCommand());
        for (String name : args.length > 0 && NAMES.contains(args[0]) ? List.of(args[0]) : NAMES) {
            line.addSubcommand(name, command(name, terminal));
        }
        return line;
    }

    private static Object command(String name, Terminal terminal) {
        return switch (name) {
            case "check" -> new CheckCommand(terminal);
            case "test" -> new TestCommand(terminal);
            case "run" -> new RunCommand(terminal);
            case "build" -> new BuildCommand(terminal);
            case "serve" -> new ServeCommand(terminal);
            case "init" -> new InitCommand(terminal);
            case "new" -> NewCommand.commandLine(terminal);
            case "completion" -> new CompletionCommand(terminal);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
