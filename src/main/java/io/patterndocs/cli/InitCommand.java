package io.patterndocs.cli;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.scaffold.NewSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Start a small working site, with a GitHub Pages workflow and VS Code tasks. Overwrites nothing.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  site init              in this folder", "  site init my-guides    in a new one"})
final class InitCommand extends ScaffoldCommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Where. Default: the working folder.")
    @Nullable
    Path folder;

    InitCommand(Terminal terminal) {
        super(terminal);
    }

    /** Never a folder above: a new site may be started inside another project. */
    @Override
    Path rootFolder() {
        Path base = root == null
                ? terminal.workingFolder()
                : terminal.workingFolder().resolve(root);
        return folder == null ? base : base.resolve(folder);
    }

    @Override
    void run() {
        try {
            Files.createDirectories(rootFolder());
        } catch (IOException e) {
            throw new Fault(Code.WRITE_FAILED.at(
                    Place.of(terminal.show(rootFolder())), "cannot make this folder: " + Fault.reason(e)));
        }
        list(NewSite.write(sources()));
        compose(Optional.empty());
        String where = folder == null && root == null ? "" : ", in " + terminal.show(rootFolder());
        terminal.out()
                .println(
                        "\nNext" + where + ": `site serve` previews the site, and `site new pattern NAME` adds to it.");
    }
}
