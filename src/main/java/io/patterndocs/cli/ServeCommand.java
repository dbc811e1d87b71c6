package io.patterndocs.cli;

import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.pipeline.Preview;
import io.patterndocs.serve.Server;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Preview the site on this machine, reloading the browser at each save. Writes nothing.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  site serve                    on port 8000",
            "  site serve --port 0 --verify  on any free port, re-running edited samples"
        })
final class ServeCommand extends ProjectCommand {
    @Option(names = "--port", paramLabel = "N", description = "The port; 0 picks a free one. Default: 8000.")
    int port = 8000;

    @Option(names = "--verify", description = "Run the samples and solutions, and again when they change.")
    boolean verify;

    private Set<String> reported = Set.of();

    ServeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() {
        if (port < 0 || port > 65_535) {
            throw usage("--port must be from 0 to 65535");
        }
        try (Server server = new Server(sources(), port)) {
            server.run(
                    new Preview(sources(), verify, cache("site", false), cache("tests", !verify)), this::built, () -> {
                        terminal.out().println(server.url());
                        terminal.err().println("Watching for changes; Ctrl-C stops.");
                    });
        }
    }

    /** Prints a build's findings: errors every time, and each warning only the first time that it appears. */
    private void built(List<Diagnostic> findings, Duration time) {
        printText(
                findings.stream()
                        .filter(finding ->
                                finding.severity() == Severity.ERROR || !reported.contains(identity(finding)))
                        .toList(),
                TextReport.Detail.SUMMARY);
        reported = findings.stream().map(ServeCommand::identity).collect(Collectors.toSet());
        String tally = TextReport.tally(findings);
        terminal.err()
                .println((time.isZero() ? "Not built" : "Built in " + time.toMillis() + " ms")
                        + (tally.isEmpty() ? "." : ": " + tally + "."));
    }

    /** Identifies a finding across builds. It leaves out the line number, which changes as the author edits. */
    private static String identity(Diagnostic finding) {
        return finding.place().file() + "\n" + finding.message();
    }
}
