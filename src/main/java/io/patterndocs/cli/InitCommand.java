package io.patterndocs.cli;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.scaffold.NewSite;
import io.patterndocs.source.Projects;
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

    /** The chosen folder itself. Other commands look upward for a project, but this one starts a new one. */
    @Override
    Path rootFolder() {
        Path base = root == null
                ? terminal.workingFolder()
                : terminal.workingFolder().resolve(root);
        return folder == null ? base : base.resolve(folder);
    }

    @Override
    void run() {
        Path target = rootFolder().toAbsolutePath().normalize();
        Path enclosing = Projects.findRoot(target);
        boolean nested = !enclosing.equals(target);
        if (nested && folder == null && root == null) {
            throw new Fault(Code.WOULD_OVERWRITE
                    .at(Place.of("."), "this folder is inside the site in " + enclosing + "; nothing was written")
                    .withHint(
                            "`site new pattern NAME` adds to that site, and `site init .` starts a separate one here"));
        }
        try {
            Files.createDirectories(rootFolder());
        } catch (IOException e) {
            throw new Fault(Code.WRITE_FAILED.at(
                    Place.of(terminal.show(rootFolder())), "cannot make this folder: " + Fault.reason(e)));
        }
        list(NewSite.write(sources()));
        compose(Optional.empty());
        if (nested) {
            terminal.out().println("\nThis is a separate site, inside the one in " + enclosing + ".");
        }
        String where = folder == null && root == null ? "" : ", in " + terminal.show(rootFolder());
        terminal.out()
                .println(
                        "\nNext" + where + ": `site serve` previews the site, and `site new pattern NAME` adds to it.");
    }
}
