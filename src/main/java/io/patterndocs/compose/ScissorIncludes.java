package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.model.internal.ExtensionOptions;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands the {@code --8<--} lines of pymdownx.snippets. They are read line by line, inside fences too. */
final class ScissorIncludes {
    private static final String EXTENSION = "pymdownx.snippets";

    /** A marker with a quoted path, or a bare one that opens or closes a block of paths. Semicolons escape it. */
    private static final Pattern MARKER = Pattern.compile("([ \\t]*+)(;*+)-++8<-++(?:[ \\t]++([\"'])(.+)\\3)?");

    private final IncludedFiles files;
    private final Project project;
    private final Diagnostics diagnostics;
    private final ExtensionOptions options;

    /** Without the extension in mkdocs.yml, a marker that names no file may be meant as text, and is kept. */
    private final boolean listed;

    ScissorIncludes(IncludedFiles files, Project project, Diagnostics diagnostics) {
        this.files = files;
        this.project = project;
        this.diagnostics = diagnostics;
        this.options = project.settings().mkdocs().extension(EXTENSION);
        this.listed = project.settings().mkdocs().extensions().containsKey(EXTENSION);
    }

    static List<String> appended(Project project) {
        return project.settings().mkdocs().extension(EXTENSION).texts("auto_append");
    }

    List<Line> expand(List<Line> lines, boolean append) {
        List<Line> out = expandLines(lines, listed);
        for (String path : append ? appended(project) : List.<String>of()) {
            Line blank = new Line("", files.page(), 1, 0);
            out.add(blank);
            include(path, "", options.place()).ifPresent(out::addAll);
        }
        return out;
    }

    /** @param dropSections whether the lines that mark sections are left out */
    private List<Line> expandLines(List<Line> lines, boolean dropSections) {
        List<Line> out = new ArrayList<>();
        boolean inBlock = false;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            String next = i + 1 < lines.size() ? lines.get(i + 1).text().strip() : "";
            if (!inBlock && !(line.text().contains("-8<-") && files.ask())) {
                out.add(line);
                continue;
            }
            Matcher marker = MARKER.matcher(line.text());
            if (!marker.matches()) {
                if (inBlock) {
                    replace(line, line.text().strip(), next, out);
                } else {
                    (dropSections ? FilePart.withoutSectionMarker(line) : Optional.of(line)).ifPresent(out::add);
                }
            } else if (!marker.group(2).isEmpty()) {
                out.add(line.withStart(marker.start(2) + 1, marker.group(1)));
            } else if (marker.group(4) != null) {
                replace(line, marker.group(4).strip(), next, out);
            } else if (inBlock
                    || listed
                    || next.startsWith(";")
                    || locate(FilePart.parse(next).path()).isPresent()) {
                inBlock = !inBlock;
            } else {
                out.add(line);
            }
        }
        return out;
    }

    /** Adds what a path stands for, indented as its line is. A path after a semicolon is commented out. */
    private void replace(Line line, String path, String next, List<Line> out) {
        if (path.isEmpty()) {
            out.add(line);
        } else if (!path.startsWith(";") && files.ask()) {
            int start = Chars.skipSpace(line.text(), 0);
            String indentation = line.text().substring(0, start).replace("\t", "    ");
            List<Line> lines = include(path, indentation, line.place(start)).orElse(listed ? List.of() : List.of(line));
            // A file's final line end becomes a blank line, which is of no use before another or at the end of a fence.
            boolean spare = next.matches("|`{3,}|~{3,}")
                    && !lines.isEmpty()
                    && lines.get(lines.size() - 1).text().isEmpty();
            out.addAll(lines.subList(0, lines.size() - (spare ? 1 : 0)));
        }
    }

    private Optional<List<Line>> include(String written, String indentation, Place place) {
        try {
            FilePart part = FilePart.parse(written);
            String file = locate(part.path()).orElseThrow(() -> missing(part.path(), place));
            String text = files.read(file, options.text("encoding", ""), place);
            files.pasted(file, text, place);
            List<Line> lines = files.charged(part.select(file, text, place), place);
            List<Line> chosen =
                    !part.isWhole() && options.flag("dedent_subsections", false) ? Line.dedent(lines) : lines;
            List<Line> expanded =
                    files.inside(file + part.selector(), place, () -> expandLines(chosen, !part.isSection()));
            return Optional.of(files.ask() ? files.indented(expanded, 0, indentation, place) : List.of());
        } catch (Fault fault) {
            Diagnostic found = fault.diagnostic();
            boolean forgiven = found.code() == Code.BAD_INCLUDE && !options.flag("check_paths", false);
            diagnostics.add(forgiven ? found.withSeverity(Severity.WARNING) : found);
            return Optional.empty();
        }
    }

    /** An entry of {@code base_path} is a folder to look in, or one file that may be named. */
    private Optional<String> locate(String path) {
        for (String base : bases()) {
            Optional<String> found = project.sources().isFile(base)
                    ? files.first(path, List.of(Names.parent(base))).filter(base::equals)
                    : files.first(path, List.of(base)).filter(file -> isAllowed(base, file));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean isAllowed(String base, String file) {
        return Names.within(base, file) || !options.flag("restrict_base_path", true);
    }

    private Fault missing(String path, Place place) {
        String file = Names.join(bases().get(0), path);
        return files.first(path, bases().subList(0, 1)).isPresent()
                ? new Fault(Code.BAD_INCLUDE
                        .at(place, "cannot include \"" + path + "\": it is outside base_path")
                        .withHint("add its folder to base_path in mkdocs.yml"))
                : files.notFound(path, file, place);
    }

    /** With no settings to say where files are, one that is not found from the root is sought beside the page. */
    private List<String> bases() {
        List<String> written = options.texts("base_path");
        if (written.isEmpty()) {
            return listed
                    ? List.of("")
                    : List.of("", Names.parent(files.page()), project.folders().docs());
        }
        return written.stream()
                .map(base -> base.replace("$config_dir", ".")
                        .replace("$docs_dir", "./" + project.folders().docs())
                        .replace("$page_dir", "./" + Names.parent(files.page())))
                .map(base -> Names.join("", base))
                .toList();
    }
}
