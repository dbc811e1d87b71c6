package io.patterndocs.publish;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.DocsFolder;
import io.patterndocs.source.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A folder that a site may be written to. */
public final class OutputFolder {
    /** What a checkout of a pages branch, or the system, may have put in a folder that is otherwise empty. */
    private static final Set<String> HARMLESS = Set.of(
            ".git",
            ".gitignore",
            ".gitattributes",
            ".gitkeep",
            ".nojekyll",
            "CNAME",
            ".DS_Store",
            "Thumbs.db",
            "desktop.ini",
            "lost+found",
            DocsFolder.SITE_MARK);

    private final Path path;
    private final String name;

    private OutputFolder(Path path, String name) {
        this.path = path;
        this.name = name;
    }

    /** A fault if the folder overlaps the project's sources or holds someone else's files. */
    public static OutputFolder claim(Path wanted, Project project) {
        Path root = project.sources().root();
        Path path = QuietFiles.real(wanted);
        OutputFolder folder = new OutputFolder(
                path,
                path.startsWith(root) && !path.equals(root)
                        ? root.relativize(path).toString().replace('\\', '/')
                        : path.toString());
        if (root.startsWith(path)) {
            throw folder.refusal("", "the output folder holds the project itself");
        }
        List<String> sources = new ArrayList<>(project.folders().sources());
        sources.add(".git");
        for (String source : sources) {
            Path real = QuietFiles.real(root.resolve(source));
            if (!source.isEmpty() && (real.startsWith(path) || path.startsWith(real))) {
                throw folder.refusal("", "the output folder overlaps the source folder " + source);
            }
        }
        folder.requireOurs();
        return folder;
    }

    public Path path() {
        return path;
    }

    private void requireOurs() {
        if (!Files.exists(path)) {
            return;
        }
        if (!Files.isDirectory(path)) {
            throw refusal("", "the output folder is a file");
        }
        try (Stream<Path> entries = Files.list(path)) {
            Optional<String> foreign = entries.map(entry -> entry.getFileName().toString())
                    .filter(entry -> !HARMLESS.contains(entry))
                    .sorted()
                    .findFirst();
            // Asked after the listing: a build that is running writes its manifest before any page.
            if (foreign.isPresent() && !Manifest.exists(path)) {
                throw refusal(
                        "", "the output folder holds files that patterndocs did not write, such as " + foreign.get());
            }
        } catch (IOException e) {
            throw failure("", e);
        }
    }

    Fault refusal(String file, String message) {
        return new Fault(Code.UNSAFE_OUTPUT
                .at(place(file), message)
                .withHint(
                        file.isEmpty()
                                ? "choose a new or empty folder with --out or [paths] output; nothing was changed"
                                : "move it away, or choose another folder with --out; nothing was changed"));
    }

    Fault failure(String file, IOException cause) {
        return new Fault(Code.WRITE_FAILED.at(place(file), "cannot write the site: " + Fault.reason(cause)));
    }

    private Place place(String file) {
        return Place.of(file.isEmpty() ? name : name + "/" + file);
    }
}
